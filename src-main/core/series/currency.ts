import { lastDayOf, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed } from '../../contract/basics/wording';
import type { Table } from '../../contract/data/dataset';
import { lazy } from '../caching';
import { countUpTo } from '../stats/range';
import { compact } from './daily';
import { mapMonths } from './monthly';
import type { ReturnSeries } from './return-series';

/** What one unit of a currency is worth in another on a day; NaN where that is not known. */
export type Rate = (day: Day) => number;

const OLDEST_RATE_IN_DAYS = 7;

/** From a pair's own column, such as EURUSD, or else through the columns that price each currency against `base`. */
export function rateBetween(table: Table, base: string, from: string, to: string): Rate {
  const named = (code: string): Rate | undefined => {
    const column = table.columns.find(({ name }) => name.toUpperCase().replace(/=X$| CURNCY$|[^A-Z]/g, '') === code);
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
  const perBase = (code: string): Rate | undefined => (code === base ? () => 1 : (named(code) ?? pair(base, code)));
  const [direct, source, target] = [pair(from, to), perBase(from), perBase(to)];
  if (direct) return direct;
  if (source && target) return (day) => target(day) / source(day);
  throw new InputError(
    `There is no exchange rate from ${from} to ${to}. The rates have ${listed(
      table.columns.map(({ name }) => name),
      8,
    )}.`,
    `Import a column named ${from}${to}, or one for ${source ? to : from} in units per ${base}.`,
  );
}

/** A total return as an unhedged investor in another currency earns it. */
export function converted(series: ReturnSeries, rate: Rate, { frequency }: Table): ReturnSeries {
  const monthly = mapMonths(
    series.monthly,
    (value, month) => ((1 + value) * rate(lastDayOf(month))) / rate(lastDayOf(month - 1)) - 1,
  );
  const daily = lazy(() => {
    const own = series.daily();
    if (!own || frequency !== 'daily') return null;
    const { days, values } = own;
    return compact(
      days,
      values.map((value, row) => ((1 + value) * rate(days[row])) / rate(row > 0 ? days[row - 1] : days[0] - 1) - 1),
    );
  });
  return { ...series, monthly, daily };
}
