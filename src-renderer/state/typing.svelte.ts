import { flushSync, untrack } from 'svelte';
import { InputError, problemOf } from '$contract/basics/errors';
import { counted, quoted } from '$contract/basics/wording';
import { callsFinished } from '../host/service';
import { guarded } from './guards.svelte';
import { notices } from './notices.svelte';

type Box = HTMLInputElement | HTMLTextAreaElement;

export interface TypingRules {
  label: string;
  /** What the settings hold, as text. */
  value: string;
  /** Hands on the text, and throws to refuse it. */
  take: (text: string) => unknown;
  isRequired?: boolean;
  /** In characters. A longer text is refused, and never cut short. */
  longest?: number;
}

// Other work, such as a month end, may keep calls under way for much longer than a result takes.
const LONGEST_WAIT_MS = 15_000;
// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is drawn from it
const onShow = new Map<Typing, Box>();
/** Settles when what was last typed has been calculated with and stored. */
let lastTaken: Promise<unknown> = Promise.resolve();

/** The text of one box. It stays there until the settings have taken it, and the reason for a refusal stays with it. */
export class Typing {
  refusal = $state<string>();
  /** Null while the box shows what the settings hold. */
  private typed = $state<string | null>(null);

  /** Make it while a component starts. */
  constructor(private readonly rules: () => TypingRules) {
    const held = $derived(rules().value);
    // A change from elsewhere, such as an undo, takes the place of a refused text.
    $effect(() => {
      void held;
      untrack(() => this.refusal && this.drop());
    });
  }

  get text(): string {
    return this.typed ?? this.rules().value;
  }

  get isPending(): boolean {
    return this.typed !== null && this.refusal === undefined;
  }

  get label(): string {
    return this.rules().label;
  }

  type(text: string): void {
    [this.typed, this.refusal] = [text, undefined];
  }

  /** Shows what the settings hold again. */
  drop(): void {
    [this.typed, this.refusal] = [null, undefined];
  }

  commit(): void {
    if (this.typed === null || !this.offer(this.typed)) return;
    // Accepting this value may make another refused one valid, as with the two ends of a period.
    for (const other of onShow.keys()) if (other.refusal && other.typed !== null) other.offer(other.typed);
    lastTaken = callsFinished();
  }

  /** For a box that must not be left empty, and was never typed in. */
  requireFilled(): void {
    if (this.typed === null && this.rules().isRequired && this.text.trim() === '') this.offer(this.text);
  }

  /** An attachment for the box. */
  readonly attach = (box: Box): (() => void) => {
    const [dialog, label] = [box.closest('dialog'), untrack(() => this.label)];
    const restore = (event: Event): void => {
      if ((event as KeyboardEvent).key === 'Escape' && this.refusal && !dialog) this.drop();
    };
    box.addEventListener('keydown', restore);
    onShow.set(this, box);
    return () => {
      onShow.delete(this);
      const [typed, refusal] = [this.typed, this.refusal];
      if (!refusal || !typed) return;
      queueMicrotask(() => {
        const isCancelled = dialog && !(dialog.isConnected && dialog.open);
        if (!isCancelled) notices.tell({ text: `${quoted(typed)} was not taken for ${quoted(label)}. ${refusal}` });
      });
    };
  };

  private offer(text: string): boolean {
    const { label, value, take, isRequired, longest = Infinity } = this.rules();
    const refuse = (error: unknown): void => {
      const { message, remedy } = problemOf(error);
      [this.typed, this.refusal] = [text, `${message} ${remedy}`.trim()];
    };
    try {
      if (isRequired && text.trim() === '') throw new InputError(`${label} must be given.`, '');
      if (text.length > longest)
        throw new InputError(`${label} holds at most ${counted(longest, 'character')}.`, `This has ${text.length}.`);
      const outcome = text === value ? undefined : guarded(() => take(text));
      if (outcome instanceof Promise) outcome.catch(refuse);
      this.drop();
      return true;
    } catch (error) {
      refuse(error);
      return false;
    }
  }
}

function typingsWithin(part: Element): [Typing, Box][] {
  return [...onShow].filter(([, box]) => part.contains(box));
}

/**
 * Hands any text that is still being typed to the settings. Call it before leaving a screen in a way that does not move
 * the focus.
 */
export function takeTyping(): boolean {
  const pending = [...onShow.keys()].filter(({ isPending }) => isPending);
  for (const typing of pending) typing.commit();
  if (pending.length > 0) flushSync();
  return pending.length > 0;
}

export function hasRefusedTyping(): boolean {
  return [...onShow.keys()].some(({ refusal }) => refusal);
}

export function hasEditedDialog(): boolean {
  return document.querySelector('dialog[open][data-edited]') !== null;
}

/** Takes what is typed in a part of the page, and turns to the first box there that is refused. */
export function firstRefusedIn(part: Element): Typing | undefined {
  takeTyping();
  for (const [typing] of typingsWithin(part)) typing.requireFilled();
  const [typing, box] = typingsWithin(part).find(([{ refusal }]) => refusal) ?? [];
  box?.closest('details')?.setAttribute('open', '');
  box?.focus();
  return typing;
}

/** Call it before making anything from the settings on show, such as a document. */
export async function requireTypingTaken(): Promise<void> {
  const refused = firstRefusedIn(document.body);
  if (refused)
    throw new InputError(
      `What is typed under ${quoted(refused.label)} has not been taken.`,
      'Correct it, or press Escape there to go back to what it was.',
    );
  await Promise.race([lastTaken, new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
}
