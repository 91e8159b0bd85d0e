import type { Role } from '../../contract/data/import-choices';
import { sum } from '../../core/stats/basics/moments';

type DatedAmounts = readonly (readonly [day: number, amount: number])[];

/**
 * The usual sign of such amounts: the most common one, or else that of the earliest. The other sign marks a reversal.
 */
export function usualSign(written: DatedAmounts): number {
  const signs = written.toSorted(([a], [b]) => a - b).map(([, amount]) => Math.sign(amount) || 0);
  return Math.sign(sum(signs)) || (signs.find(Boolean) ?? 1);
}

/** What makes a column's amounts positive inwards, given their usual sign. */
export function inwardSign(role: Role, usual: number): number {
  if (role === 'deposit' || role === 'withdrawal') return role === 'deposit' ? usual : -usual;
  return role === 'outflow' ? -1 : 1;
}
