import { dateLabel, isoMonth, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { byCodePoint, quoted } from '../../contract/basics/wording';
import type { DatedHoldings, Portfolio } from '../../contract/portfolios/saved-portfolios';

// Weights that add up to a little over 100%, as three of 33.34% do, are not treated as borrowing.
const ROUNDING = 5e-4;

export function totalWeight(holdings: readonly { weight: number }[]): number {
  return holdings.reduce((total, { weight }) => total + weight, 0);
}

/** Whether it borrows more than the user has agreed to. */
export function needsConfirming({ holdings, confirmedTotal = 1 }: DatedHoldings): boolean {
  return totalWeight(holdings) > Math.max(1, confirmedTotal) + ROUNDING;
}

export function monthAfter(month: string): string {
  return isoMonth(parseIsoMonth(month) + 1);
}

/** An undated allocation comes first. */
export function inOrderOfDate(allocations: readonly DatedHoldings[]): DatedHoldings[] {
  return allocations.toSorted((a, b) => byCodePoint(a.from ?? '', b.from ?? ''));
}

export function latestAllocation({ allocations }: Pick<Portfolio, 'allocations'>): DatedHoldings {
  return inOrderOfDate(allocations)[allocations.length - 1];
}

/** Refuses allocations that cannot be run as they stand. */
export function requireSoundAllocations({ name, allocations }: Portfolio): void {
  if (allocations.every(({ holdings }) => holdings.every(({ weight }) => weight === 0)))
    throw new InputError(`${quoted(name)} holds nothing yet.`, 'Add a holding, and give it a weight.');
  for (const allocation of allocations) {
    const { from, holdings } = allocation;
    const when = from ? ` from ${dateLabel(from)}` : '';
    if (allocations.some((other) => other !== allocation && other.from === from))
      throw new InputError(
        `${quoted(name)} has two allocations${when || ' with no month'}.`,
        'Give each a month of its own.',
      );
    if (needsConfirming(allocation))
      throw new InputError(
        `The holdings of ${quoted(name)}${when} add up to ${Number((totalWeight(holdings) * 100).toFixed(2))}%.`,
        'Lower a weight, or confirm under the total that the rest is borrowed.',
      );
  }
}
