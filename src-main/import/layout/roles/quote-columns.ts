import { InputError } from '../../../contract/basics/errors';
import { correlation } from '../../../core/stats/basics/covariance';
import { mean } from '../../../core/stats/basics/moments';
import { median } from '../../../core/stats/basics/quantile';
import { mentions } from '../../vocabulary/matching';
import type { Candidate } from './candidates';

const ROWS_JUDGED = 300;
const FEWEST_ROWS = 10;
/** Over fewer rows, one fund stays between two others by chance about once in a hundred files. */
const FEWEST_ROWS_WITH_NO_OPEN = 20;
const WIDEST_USUAL_RANGE = 0.25;
const mentionsFund = mentions('funds?|fond[so]?|etf|trust|portfolio');

function rowsWithAll(columns: readonly Candidate[]): number[] {
  const rows: number[] = [];
  for (let row = 0; row < columns[0].values.length && rows.length < ROWS_JUDGED; row++)
    if (columns.every(({ values }) => values[row] > 0)) rows.push(row);
  return rows;
}

/** A day's price falls anywhere between its low and its high, while a share class keeps its place among the others. */
function roamsBetween(inner: Candidate, low: Candidate, high: Candidate): boolean {
  const rows = rowsWithAll([inner, low, high]);
  const isInside = (row: number): boolean =>
    inner.values[row] >= low.values[row] && inner.values[row] <= high.values[row];
  if (rows.length < FEWEST_ROWS || rows.filter(isInside).length < rows.length * 0.95) return false;
  const ranges = rows.map((row) => high.values[row] - low.values[row]);
  const places = rows
    .map((row, index) => (inner.values[row] - low.values[row]) / ranges[index])
    .filter(Number.isFinite);
  const shift = mean(places.slice(1).map((place, index) => Math.abs(place - places[index])));
  const movesOf = ({ values }: Candidate): Float64Array =>
    Float64Array.from(rows.slice(1), (row, index) => values[row] - values[rows[index]]);
  // Funds that stay near each other by chance do not rise and fall together, as a day's high and low do.
  const areTogether = correlation(movesOf(low), movesOf(high)) > 0.2;
  return (
    areTogether && median(ranges) > 4 * inner.tick && median(ranges) < inner.level * WIDEST_USUAL_RANGE && shift > 0.15
  );
}

/** How far one column's next price usually is from another's. A close is near the next open, but not the other way round. */
function overnightGap(close: Candidate, open: Candidate): number {
  const rows = rowsWithAll([close, open]);
  return mean(rows.slice(1).map((row, index) => Math.abs(Math.log(open.values[row] / close.values[rows[index]]))));
}

function closeAmong(inner: readonly Candidate[], withChange: readonly Candidate[]): Candidate {
  const known = inner.find(({ isWanted }) => isWanted) ?? inner.find((each) => withChange.includes(each));
  if (known || inner.length === 1) return known ?? inner[0];
  const [best, next] = inner
    .map((close) => ({
      close,
      gap: Math.min(...inner.filter((open) => open !== close).map((open) => overnightGap(close, open))),
    }))
    .sort((a, b) => a.gap - b.gap);
  if (best.gap < next.gap * 0.75) return best.close;
  throw new InputError(
    'The columns are one instrument’s prices within each day, and it is not clear which is the close.',
    'Say which column to read.',
    { choice: 'role', options: inner.map(({ column, label }) => ({ value: `${column + 1}=value`, label })) },
  );
}

/**
 * The close, where no label names it but the table is of opens, highs and lows, by their labels or by their numbers.
 * `withChange` are the columns whose change another column gives.
 */
export function findClose(candidates: readonly Candidate[], withChange: readonly Candidate[]): Candidate | undefined {
  const prices = candidates.filter(({ isPriceLike, amounts }) => isPriceLike && amounts.length > 0);
  const quotes = prices.filter(({ field }) => field === 'quote');
  if (
    quotes.length >= 2 &&
    Math.max(...quotes.map(({ level }) => level)) < Math.min(...quotes.map(({ level }) => level)) * 1.3
  ) {
    const near = prices.filter(
      ({ field, level }) => !field && Math.abs(level / quotes[0].level - 1) < WIDEST_USUAL_RANGE,
    );
    if (near.length > 0) return closeAmong(near, withChange);
  }
  if (prices.some(({ label }) => mentionsFund(label))) return undefined;
  for (const low of prices) {
    const above = prices.filter(({ level }) => level >= low.level && level < low.level * (1 + WIDEST_USUAL_RANGE));
    for (const high of above.filter((each) => each !== low)) {
      const inner = above.filter((each) => each !== low && each !== high && roamsBetween(each, low, high));
      const needed = low.amounts.length < FEWEST_ROWS_WITH_NO_OPEN ? 2 : 1;
      if (inner.length >= needed && inner.length + 2 >= prices.length / 2) return closeAmong(inner, withChange);
    }
  }
  return undefined;
}
