import { MONTHS_PER_YEAR, monthOfDay } from '../../contract/basics/calendar';
import { isByMonth, type Frequency } from '../../contract/data/dataset';
import { isDistributionRole } from '../../contract/data/import-choices';
import { countUpTo } from '../../core/stats/basics/range';
import { NO_DAY, type RawEvents, type RawSeries } from '../layout/raw-series';
import { currencyIn } from '../vocabulary/currencies';
import { isInCents } from '../vocabulary/hints';

const DAYS_PER_YEAR = 365.25;

/** Each row's amounts: those dated after the row before, up to its own day. */
function amountsByRow(days: Int32Array, { days: own, values }: RawEvents): Float64Array {
  const amounts = new Float64Array(days.length + 1);
  // A row that the file repeats pays once.
  const byDay = new Map(
    Array.from(own, (day, index) => [day, values[index]] as const).filter(([, amount]) => amount > 0),
  );
  for (const [day, amount] of byDay) if (day !== NO_DAY) amounts[countUpTo(days, day - 1)] += amount;
  return amounts;
}

/** What one unit was paid on each row, in the unit of its price. */
function paidByRow({ days, values: prices, hints }: RawSeries, events: RawEvents, frequency: Frequency): Float64Array {
  const amounts = amountsByRow(days, events);
  if (events.role === 'distribution-cents') return amounts.map((amount) => amount / 100);
  if (events.role === 'distribution') {
    const isPoundsBesidePence =
      isInCents(hints) && !isInCents(events.heading) && currencyIn(events.heading) !== undefined;
    return isPoundsBesidePence ? amounts.map((amount) => amount * 100) : amounts;
  }
  const yearsTo = (row: number): number =>
    isByMonth(frequency)
      ? (monthOfDay(days[row]) - monthOfDay(days[row - 1])) / MONTHS_PER_YEAR
      : (days[row] - days[row - 1]) / DAYS_PER_YEAR;
  const perUnit = (row: number): number =>
    events.role === 'distribution-yield' ? (prices[row] || 0) / (events.isPercent ? 1 : 100) : 1;
  return amounts.map((yearly, row) => (row > 0 && row < days.length ? yearly * yearsTo(row) * perUnit(row) : 0));
}

/** Prices with each distribution reinvested at the first price on or after its date. Null where none was paid. */
export function reinvested(series: RawSeries, frequency: Frequency): Float64Array | null {
  const payments = series.events
    .filter(({ role }) => isDistributionRole(role))
    .map((events) => paidByRow(series, events, frequency));
  if (!payments.some((paid) => paid.some((amount) => amount > 0))) return null;
  let [units, owed, hasStarted] = [1, 0, false];
  return series.values.map((price, row) => {
    if (hasStarted) for (const paid of payments) owed += paid[row];
    if (!(price > 0)) return price;
    units *= 1 + owed / price;
    [owed, hasStarted] = [0, true];
    return price * units;
  });
}
