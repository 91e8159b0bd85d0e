import { InputError } from '../../contract/basics/errors';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { PeerGroup } from './fund';

export interface FactGroup extends PeerGroup {
  /** Empty for the funds that lack the fact. */
  value: string;
}

export function requireFact({ factFields }: Pick<PeerGroup, 'factFields'>, field: string): void {
  if (factFields.includes(field)) return;
  throw new InputError(
    `The funds have no fact ${quoted(field)}.`,
    factFields.length > 0 ? suggestion(field, factFields) : 'Give them a table of facts, with a row for each fund.',
  );
}

/** A group for each value of a fact, in the order of the values. The funds that lack it come last. */
export function groupedBy(group: PeerGroup, field: string): FactGroup[] {
  requireFact(group, field);
  return Array.from(
    Map.groupBy(group.funds, ({ fact }) => fact(field) ?? ''),
    ([value, funds]) => ({ ...group, value, funds }),
  ).sort((a, b) => Number(!a.value) - Number(!b.value) || a.value.localeCompare(b.value, 'en', { numeric: true }));
}
