import type { Day } from '../../contract/basics/calendar';
import { quoted } from '../../contract/basics/wording';
import { sum } from '../../core/stats/basics/moments';
import { median } from '../../core/stats/basics/quantile';
import { countUpTo } from '../../core/stats/basics/range';
import { NO_DAY, type RawEvents, type RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';

/** The evidence must be this many times a day's usual move to overturn what the column's convention suggests. */
const DOUBT_IN_MOVES = 3;

interface Split {
  /** The row of the first price on or after it. */
  row: number;
  logFactor: number;
  logMove: number;
}

/** Each day's factor. A column whose factors stay from one row to the next is their running product. */
function factorsByDay({ days, values }: RawEvents): [Day, number][] {
  const stated = [...new Map(Array.from(days, (day, index) => [day, values[index]] as const))]
    .filter(([day, factor]) => day !== NO_DAY && factor > 0)
    .sort(([a], [b]) => a - b);
  const isRunning =
    stated.length > new Set(days).size / 2 &&
    stated.some(([, factor], index) => factor !== 1 && factor === stated[index + 1]?.[1]);
  return stated
    .map(([day, factor], index): [Day, number] => [
      day,
      isRunning ? factor / stated[Math.max(0, index - 1)][1] : factor,
    ])
    .filter(([, factor]) => factor !== 1);
}

function splitsOf({ days, values: prices }: RawSeries, events: RawEvents): Split[] {
  return factorsByDay(events).flatMap(([day, factor]) => {
    let row = countUpTo(days, day - 1);
    let before = row - 1;
    while (row < prices.length && !(prices[row] > 0)) row++;
    while (before >= 0 && !(prices[before] > 0)) before--;
    if (before < 0 || row === prices.length) return [];
    return [{ row, logFactor: Math.log(factor), logMove: Math.log(prices[row] / prices[before]) }];
  });
}

/** 1 where prices fall by the factors, −1 where vendors write them upside down, and 0 where prices are already adjusted. */
function directionOf(splits: readonly Split[], { values: prices }: RawSeries, events: RawEvents): number {
  const misfit = (direction: number): number =>
    sum(splits.map(({ logMove, logFactor }) => Math.abs(logMove + direction * logFactor)));
  const present = prices.filter((price) => price > 0);
  const doubt =
    DOUBT_IN_MOVES * median(present.slice(1).map((price, index) => Math.abs(Math.log(price / present[index]))));
  const falling = Math.sign(sum(splits.map(({ logFactor }) => Math.sign(logFactor)))) || 1;
  const direction = misfit(-falling) + doubt < misfit(falling) ? -falling : falling;
  // Downloads that write 0 for "no split" have adjusted their prices; those that write 1 have not.
  const leaning = events.values.includes(0) ? doubt : -doubt;
  return misfit(direction) + Math.max(leaning, -misfit(direction) * 0.75) < misfit(0) ? direction : 0;
}

/** Null for a series with no split. */
function splitHistory(series: RawSeries): { heading: string; splits: Split[]; direction: number } | null {
  const events = series.events.find(({ role }) => role === 'split');
  const splits = events ? splitsOf(series, events) : [];
  if (!events || splits.length === 0) return null;
  return { heading: events.heading, splits, direction: directionOf(splits, series, events) };
}

/** The row after the last split that the prices do not move by, and so have been adjusted for. 0 if there is none. */
export function firstRowAsQuoted(series: RawSeries): number {
  const history = splitHistory(series);
  return history?.direction === 0 ? history.splits[history.splits.length - 1].row : 0;
}

/** `prices`, which stand on the series' rows, with those before each split put on the scale of the last. */
export function adjustedForSplits(prices: Float64Array, series: RawSeries, context: ReadContext): Float64Array {
  const history = splitHistory(series);
  if (!history) return prices;
  const { heading, splits, direction } = history;
  if (direction === 0) {
    context.note(`Prices that do not move by the factors in ${quoted(heading)} were taken as already adjusted.`);
    return prices;
  }
  context.note(`Prices before each split in ${quoted(heading)} were adjusted for it.`);
  const adjusted = prices.slice();
  for (const { row, logFactor } of splits)
    for (let earlier = 0; earlier < row; earlier++) adjusted[earlier] /= Math.exp(direction * logFactor);
  return adjusted;
}
