// While the screen is shown to one client, every call passes through here. The screens then have nothing else to show.
import { InputError, ProblemError } from '../../contract/basics/errors';
import { CALL_INPUTS, type CallInput, type CallName, type CallOutputs } from '../../contract/calls/calls';
import { CLOSED_IN_A_MEETING } from '../../contract/calls/meeting';
import { itemIn } from '../../contract/portfolios/contents';
import type { Library } from '../../store/library/library';
import { textsIn } from '../../store/references/texts';
import { masker } from '../stored-work/mentions';
import { Blind } from './blind';
import { HARMLESS_CALLS, OPEN_CALLS, type Rule } from './open-calls';

/** It stands for a name in what is otherwise the client's own, such as the note on a transaction. */
const MASK = '[hidden]';

/**
 * These are not masked: files, a report's copies of its studies, and Ballast's own words, since a client may be called
 * "Price". No screen prints these.
 */
const UNMASKED = new Set(['base64', 'logo', 'jpeg', 'views', 'type', 'kind', 'unit', 'id', 'is', 'look', 'part']);

function masked(value: unknown, mask: (text: string) => string): unknown {
  if (typeof value === 'string') return mask(value);
  if (Array.isArray(value)) return value.map((each) => masked(each, mask));
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, UNMASKED.has(key) ? inner : masked(inner, mask)]),
  );
}

/** It lasts until it is ended, or Ballast is closed. */
export class Meeting {
  private attending: number | null = null;
  private last?: { library: Library; changeMark: string; blind: Blind; mask: (text: string) => string };

  constructor(private readonly library: () => Library) {}

  get client(): number | null {
    return this.attending;
  }

  set(client: number | null): void {
    if (client !== null && !itemIn(this.library().plainItems.list('client'), client))
      throw new InputError('That client has been deleted.', 'Restore it from the bin.');
    [this.attending, this.last] = [client, undefined];
  }

  admit<Name extends CallName>(
    name: Name,
    input: CallInput<Name>,
    handle: () => CallOutputs[Name] | Promise<CallOutputs[Name]>,
  ): CallOutputs[Name] | Promise<CallOutputs[Name]> {
    return this.attending === null || HARMLESS_CALLS.includes(name)
      ? handle()
      : this.filtered(name, input, handle, this.attending);
  }

  private async filtered<Name extends CallName>(
    name: Name,
    input: CallInput<Name>,
    handle: () => CallOutputs[Name] | Promise<CallOutputs[Name]>,
    client: number,
  ): Promise<CallOutputs[Name]> {
    const rule: Rule<Name> | undefined = OPEN_CALLS[name];
    const { blind, mask } = this.blindOf(client);
    const isRefused =
      !rule ||
      rule.allows?.(input, blind) === false ||
      blind.covers(CALL_INPUTS[name], input) ||
      (rule.stores && textsIn(input).some((text) => text.includes(MASK)));
    if (isRefused) throw new InputError(CLOSED_IN_A_MEETING.message, CLOSED_IN_A_MEETING.remedy);
    try {
      const answer = rule.answer ? rule.answer(input, blind, this.library()) : await handle();
      return masked(rule.shown?.(answer, this.blindOf(client).blind, input) ?? answer, mask) as CallOutputs[Name];
    } catch (error) {
      if (error instanceof ProblemError) Object.assign(error.problem, masked(error.problem, mask));
      throw error;
    }
  }

  private blindOf(client: number): NonNullable<Meeting['last']> {
    const library = this.library();
    const { changeMark } = library;
    if (this.last?.library === library && this.last.changeMark === changeMark) return this.last;
    const blind = new Blind(library, client);
    const last = { library, changeMark, blind, mask: masker(blind.names, MASK) };
    if (client === this.attending) this.last = last;
    return last;
  }
}
