import { lastDayOf, weekOf, weekdayOf, type Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import { spanOf, type Window } from '../../../contract/strategies/signal';
import { compoundBetween } from '../../series/daily';
import { valuesAt } from '../../series/monthly';
import { hasWeeks, type Panel } from '../../series/panel';
import type { ReturnSeries } from '../../series/return-series';
import { compound } from '../../stats/returns/compound';
import { isPresent } from '../../stats/basics/missing';
import { countUpTo, range } from '../../stats/basics/range';

const LEAST_SHARE_OF_DAYS = 0.9;

/** A universe's returns by day, week or month, and the stretch of them that a month's end looks back on. */
export interface Windows {
  returnsOf: (asset: number) => Float64Array;
  /** Another series over the same periods. */
  aligned: (series: ReturnSeries) => Float64Array;
  /** As `[start, end)`. */
  rowsAt: (month: Month) => [number, number];
  /** Whether `count` returns, which are those present in the rows, are enough. */
  isEnough: (count: number, returns: Float64Array, rows: [number, number]) => boolean;
}

function dailyOf(series: ReturnSeries): NonNullable<ReturnType<ReturnSeries['daily']>> {
  const daily = series.daily();
  if (daily) return daily;
  throw new InputError(
    `${quoted(series.name)} has no daily returns.`,
    'Give the window in months, or import daily data for it.',
  );
}

function byWeeks({
  table: { dates },
  rows,
}: Panel): Omit<Windows, 'rowsAt' | 'isEnough'> & { endAt: (month: Month) => number } {
  // A week in which the whole market was shut is not counted.
  const weeks = Int32Array.from(new Set(dates.map(weekOf)));
  const inWeeks = (days: Int32Array): Int32Array[] => {
    const own = days.map(weekOf);
    return [weeks.map((week) => countUpTo(own, week - 1)), weeks.map((week) => countUpTo(own, week))];
  };
  const compounded = (values: Float64Array, [starts, ends]: Int32Array[]): Float64Array =>
    Float64Array.from(starts, (start, index) => compound(values, start, ends[index]));
  const bounds = inWeeks(dates);
  return {
    returnsOf: (asset) => compounded(rows[asset], bounds),
    aligned: (series) => compounded(dailyOf(series).values, inWeeks(dailyOf(series).days)),
    endAt: (month) => countUpTo(weeks, weekOf(lastDayOf(month) + 1) - 1),
  };
}

/**
 * Requires 90% of the days. In a table with weekend rows, those on which an asset does not trade are not counted as
 * missing.
 */
function enoughOfDays(dates: Int32Array, days: number): Windows['isEnough'] {
  const weekends = Int32Array.from(range(0, dates.length - 1).filter((row) => weekdayOf(dates[row]) >= 5));
  const least = (open: number): number => Math.max(2, open * LEAST_SHARE_OF_DAYS - 1e-9);
  const [plenty, tooFew] = [least(days), weekends.length > 0 ? least(days / 2) : least(days)];
  return (count, returns, rows) => {
    if (count >= plenty) return true;
    if (count < tooFew) return false;
    const [start, end] = rows;
    let shut = 0;
    for (let place = countUpTo(weekends, start - 1); weekends[place] < end; place++)
      shut += Number(!isPresent(returns[weekends[place]]));
    return count >= least(days - shut);
  };
}

export function windowsOf(panel: Panel, window: Window): Windows {
  const { unit, count } = spanOf(window);
  const back = (end: number): [number, number] => [Math.max(0, end - count), end];
  const isEnough = (present: number): boolean => present >= count;
  if (unit === 'months') {
    const months = range(panel.first, panel.last);
    const aligned = ({ monthly }: ReturnSeries): Float64Array => valuesAt(monthly, months);
    return {
      returnsOf: (asset) => aligned(panel.assets[asset]),
      aligned,
      rowsAt: (month) => back(month - panel.first + 1),
      isEnough,
    };
  }
  if (unit === 'weeks' ? !hasWeeks(panel) : panel.table.frequency !== 'daily') {
    throw new InputError(
      `A window in ${unit} needs daily data, and the universe is ${panel.table.frequency}.`,
      'Give the window in months.',
    );
  }
  if (unit === 'weeks') {
    const { endAt, ...weekly } = byWeeks(panel);
    return { ...weekly, rowsAt: (month) => back(endAt(month)), isEnough };
  }
  const { dates } = panel.table;
  return {
    returnsOf: (asset) => panel.rows[asset],
    aligned: (series) => compoundBetween(dailyOf(series), dates),
    rowsAt: (month) => back(panel.rowsIn(month)[1]),
    isEnough: enoughOfDays(dates, count),
  };
}

/** The periods that an asset has, with the market over the same spans: a return after a holiday covers the holiday too. */
export function pairedReturns(own: Float64Array, market: Float64Array): [own: Float64Array, market: Float64Array] {
  const pairs = [new Float64Array(own.length), new Float64Array(own.length)];
  let count = 0;
  for (let row = 0, from = own.findIndex(isPresent); row < own.length; row++) {
    if (!isPresent(own[row])) continue;
    if (isPresent(market[row])) [pairs[0][count], pairs[1][count++]] = [own[row], compound(market, from, row + 1)];
    from = row + 1;
  }
  return [pairs[0].subarray(0, count), pairs[1].subarray(0, count)];
}
