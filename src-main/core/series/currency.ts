import { lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed } from '../../contract/basics/wording';
import type { Basis, Column, Table } from '../../contract/data/dataset';
import { compound } from '../stats/returns/compound';
import { isPresent, presentSpan } from '../stats/basics/missing';
import { countUpTo } from '../stats/basics/range';
import { compact } from './daily';
import { lastMonthOf, presentMonths, tabulate, valueAt, type MonthlySeries } from './monthly';

/** What one unit of a currency is worth in another on a day; NaN where that is not known. */
export type Rate = (day: Day) => number;

const OLDEST_RATE_IN_DAYS = 7;

/**
 * The rate from a pair's own column, such as EURUSD, or else from the columns that price each currency against `base`.
 * A column named `USD/base` is the price of a dollar in `base`, and a plain `USD` is the other way round. Failing that,
 * it crosses through a currency that both are paired with.
 */
export function rateBetween(table: Table, base: string, from: string, to: string): Rate {
  const codeOf = (name: string): string => name.toUpperCase().replace(/=X$| CURNCY$|[^A-Z]/g, '');
  /** The currencies that a column pairs with `code`: NOK for USD in USDNOK. */
  const against = ({ name, aliases = [] }: Column, code: string): string[] =>
    [name, ...aliases]
      .map(codeOf)
      .filter((own) => own.length === 2 * code.length && (own.startsWith(code) || own.endsWith(code)))
      .map((own) => (own.startsWith(code) ? own.slice(code.length) : own.slice(0, code.length)));
  const named = (code: string): Rate | undefined => {
    const isIt = (name: string): boolean => codeOf(name) === code;
    // A column whose pair is stated is not also a plain code's rate against the base.
    const columns = table.columns.filter((column) => against(column, code).length === 0);
    // Among a column's other names are the pair that its file states, and its code if the user has renamed it.
    const byOtherName = columns.find(({ aliases }) => aliases?.some(isIt));
    const byName = columns.find(({ name }) => isIt(name));
    const column = code.length > from.length ? (byOtherName ?? byName) : (byName ?? byOtherName);
    if (!column) return undefined;
    const { days, values } = compact(table.dates, column.values);
    return (day) => {
      const latest = countUpTo(days, day) - 1;
      return latest >= 0 && day - days[latest] <= OLDEST_RATE_IN_DAYS ? values[latest] : NaN;
    };
  };
  const pair = (unit: string, price: string): Rate | undefined => {
    const inverse = named(price + unit);
    return named(unit + price) ?? (inverse && ((day) => 1 / inverse(day)));
  };
  const perBase = (code: string): Rate | undefined =>
    code === base ? () => 1 : (pair('BASE', code) ?? named(code) ?? pair(base, code));
  const [direct, source, target] = [pair(from, to), perBase(from), perBase(to)];
  if (direct) return direct;
  if (source && target) return (day) => target(day) / source(day);
  for (const shared of table.columns.flatMap((column) => against(column, from))) {
    const [first, second] = [pair(from, shared), pair(shared, to)];
    if (first && second) return (day) => first(day) * second(day);
  }
  throw new InputError(
    `There is no exchange rate from ${from} to ${to}. The rates have ${listed(
      table.columns.map(({ name }) => name),
      8,
    )}.`,
    `Import a column named ${from}${to}, or one for ${source ? to : from} in units per ${base}.`,
  );
}

/** How to turn one currency's returns into another's, without hedging. */
export interface Conversion {
  to: string;
  rate: Rate;
  /** Daily returns cannot be converted at weekly or monthly rates. */
  isDaily: boolean;
}

/** An excess return has no principal, so only the gain itself is converted. */
function atRates(value: number, basis: Basis, before: number, after: number): number {
  return basis === 'excess' ? (value * after) / before : ((1 + value) * after) / before - 1;
}

/**
 * Months at either end that have no rate are dropped. A month in between that has no rate is marked as stale, so that
 * its move is not lost. A last month that the rates have not finished either is converted at the rate of the series'
 * `lastDay`.
 */
export function convertMonths(
  own: MonthlySeries,
  basis: Basis,
  rate: Rate,
  lastDay: Day,
): { monthly: MonthlySeries; stale: Month[]; monthsWithoutRate: Month[] } {
  const rates = tabulate(own.start - 1, lastMonthOf(own), (month) => {
    const atEnd = rate(lastDayOf(month));
    return isPresent(atEnd) || month !== monthOfDay(lastDay) ? atEnd : rate(lastDay);
  });
  const [opening, last] = presentSpan(rates.values).map((place) => rates.start + place);
  const stale: Month[] = [];
  let [before, waiting] = [valueAt(rates, opening), 0];
  const monthly = tabulate(opening + 1, last, (month) => {
    const [value, after] = [valueAt(own, month), valueAt(rates, month)];
    if (isPresent(value) && !isPresent(after)) {
      stale.push(month);
      waiting = compound([waiting, value]);
      return 0;
    }
    const converted = atRates(isPresent(value) ? compound([waiting, value]) : NaN, basis, before, after);
    if (isPresent(after)) [before, waiting] = [after, 0];
    return converted;
  });
  return { monthly, stale, monthsWithoutRate: presentMonths(own).filter((month) => month <= opening || month > last) };
}

/** Each row's return, at the latest rates on or before its own day and that of the value before it. */
export function convertRows(
  { dates }: Table,
  { values, basis }: Column,
  returns: Float64Array,
  rate: Rate,
): Float64Array {
  const converted = new Float64Array(returns.length).fill(NaN);
  const [first] = presentSpan(values);
  for (
    let row = Math.max(first, 0), before = rate(first > 0 ? dates[first - 1] : dates[0] - 1);
    row < returns.length;
    row++
  ) {
    if (!isPresent(values[row])) continue;
    const after = rate(dates[row]);
    converted[row] = atRates(returns[row], basis, before, after);
    before = after;
  }
  return converted;
}
