import { isoDay, isoMonth, parseIsoDay, parseIsoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { byCodePoint } from '../../contract/basics/wording';
import type { DatedHoldings, Measurement } from '../../contract/portfolios/saved-portfolios';
import type { PastedHolding } from '../../contract/portfolios/pasted-holdings';
import { itemKey } from '../../contract/strategies/library-item';
import { inOrderOfDate, monthAfter, totalWeight } from './allocations';

/**
 * The first whole month for which holdings of this date are held, so that nothing earns a return before it was bought.
 */
export function firstMonthHeld(date: string): string {
  return isoMonth(parseIsoMonth(date) + Number(date.length > 7 && !date.endsWith('-01')));
}

export type ValueDate = Pick<Measurement, 'valuedIn' | 'valuedOn'>;

/** The date to which pasted values apply. Values on a month's first day count as the end of the month before. */
export function valueDateOf(date: string): ValueDate {
  if (date.length === 7) return { valuedIn: date };
  const month = date.slice(0, 7);
  if (date.endsWith('-01')) return { valuedIn: isoMonth(parseIsoMonth(date) - 1) };
  return parseIsoDay(date) === parseIsoDay(month) ? { valuedIn: month } : { valuedIn: month, valuedOn: date };
}

/** Where to put today's holdings among dated ones without changing the past: after the last month that has prices. */
export function placeOfToday(lastPriced: string): Pick<DatedHoldings, 'from' | 'statedOn'> {
  return { from: monthAfter(lastPriced), statedOn: isoDay(parseIsoDay(lastPriced)) };
}

/** Each pasted allocation replaces that of its month. */
export function withPasted(allocations: readonly DatedHoldings[], pasted: readonly DatedHoldings[]): DatedHoldings[] {
  const kept = allocations.filter(
    ({ from, holdings }) => holdings.length > 0 && !pasted.some((each) => each.from === from),
  );
  return inOrderOfDate([...kept, ...pasted]);
}

/** Whether values of this date are too old to be today's, because their prices run on for more than a month. */
export function isOutdated(date: string | undefined, lastPriced: readonly string[]): boolean {
  return date !== undefined && lastPriced.some((last) => parseIsoMonth(last) > parseIsoMonth(date) + 1);
}

/**
 * An allocation for each month that the lines name, from their latest date in it, and the value of the last.
 * The amounts are weights in percent, or money. A line with no item counts as cash.
 */
export function allocationsFrom(
  lines: readonly PastedHolding[],
  areWeights: boolean,
): { allocations: DatedHoldings[]; value?: number } {
  const byDate = [...Map.groupBy(lines, ({ date }) => date)].sort(([a = ''], [b = '']) => byCodePoint(a, b));
  const byMonth = new Map(byDate.map(([date, own]) => [date && firstMonthHeld(date), own]));
  let value: number | undefined;
  const allocations = Array.from(byMonth, ([from, own]): DatedHoldings => {
    const whole = areWeights ? 100 : own.reduce((total, { amount }) => total + amount, 0);
    if (!(whole > 0)) throw new InputError('The values add up to nothing, or less.', 'Check their signs.');
    value = areWeights ? undefined : Math.round(whole * 100) / 100;
    const held = own.flatMap(({ item, amount }) => (item ? { item, weight: amount / whole } : []));
    const holdings = Array.from(Map.groupBy(held, ({ item }) => itemKey(item)).values(), (same) => ({
      item: same[0].item,
      weight: totalWeight(same),
    }));
    const { date = '' } = own[0];
    return { from, ...(date.length > 7 && { statedOn: date }), holdings };
  });
  return { allocations, value };
}
