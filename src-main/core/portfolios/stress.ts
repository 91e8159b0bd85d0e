import { lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import { totalReturns, type Cash } from '../series/cash';
import { graveMoves } from '../series/grave-moves';
import { wholeWindow } from '../series/monthly';
import { cashLeftBy } from '../series/positions';
import type { ImportedSeries, Position, ReturnSeries } from '../series/return-series';
import { compound } from '../stats/returns/compound';
import { isPresent, orZero } from '../stats/basics/missing';
import { countUpTo, range } from '../stats/basics/range';

/** A long weekend. */
const OLDEST_PRICE_IN_DAYS = 4;

/** From the close of one day to the close of a later one. */
export interface DaySpan {
  from: Day;
  to: Day;
}

function isMonthEnd(day: Day): boolean {
  return day === lastDayOf(monthOfDay(day));
}

/** Month ends need monthly returns alone, and other days daily ones. NaN where the history does not cover the span. */
function returnOver(series: ReturnSeries | ImportedSeries, { from, to }: DaySpan, cash: Cash): number {
  if (isMonthEnd(from) && isMonthEnd(to)) {
    const [before, last] = [monthOfDay(from), monthOfDay(to)];
    const isCut =
      series.partial.has(before + 1) || series.partial.has(last) || series.stale.has(before) || series.stale.has(last);
    const window = isCut ? null : wholeWindow(totalReturns(series, cash), last, last - before);
    return window ? compound(window) : NaN;
  }
  const daily = 'dailyPath' in series ? series.dailyPath() : series.daily();
  if (!daily) return NaN;
  const [start, end] = [countUpTo(daily.days, from), countUpTo(daily.days, to)];
  const isPriced = (count: number, day: Day): boolean =>
    count > 0 && day - daily.days[count - 1] <= OLDEST_PRICE_IN_DAYS;
  return isPriced(start, from) && isPriced(end, to) ? compound([0, compound(daily.values, start, end) || 0]) : NaN;
}

/** Each month's rate for the share of its days that the span has. A month with no rate earns nothing. */
function cashOver({ from, to }: DaySpan, cash: Cash): number {
  const earned = range(monthOfDay(from + 1), monthOfDay(to)).map((month) => {
    const [eve, last] = [lastDayOf(month - 1), lastDayOf(month)];
    return (1 + orZero(cash(month))) ** ((Math.min(to, last) - Math.max(from, eve)) / (last - eve)) - 1;
  });
  return compound(earned);
}

export interface Stress {
  /** NaN unless every position has a history, or a proxy, for the span. */
  total: number;
  lacking: ImportedSeries[];
  /** Those for which a proxy stood in. */
  filledIn: ImportedSeries[];
  /**
   * The series with an open grave move in the span. The span may lie outside the period that the warning banner covers.
   */
  suspect: ImportedSeries[];
}

/** What the positions would have made, bought at the start of the span and left alone. */
export function stressOf(
  positions: readonly Position[],
  span: DaySpan,
  cash: Cash,
  withProxy: (series: ImportedSeries) => ReturnSeries | undefined,
): Stress {
  const stress: Stress = {
    total: cashLeftBy(positions) * cashOver(span, cash),
    lacking: [],
    filledIn: [],
    suspect: [],
  };
  for (const { series, weight } of positions) {
    const own = returnOver(series, span, cash);
    const joined = isPresent(own) ? undefined : withProxy(series);
    const value = joined ? returnOver(joined, span, cash) : own;
    if (!isPresent(value)) stress.lacking.push(series);
    else if (joined) stress.filledIn.push(series);
    else if (graveMoves(series.dataset.table, series.column).some(({ day }) => day > span.from && day <= span.to))
      stress.suspect.push(series);
    stress.total += weight * value;
  }
  return stress;
}
