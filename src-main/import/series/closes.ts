import type { RawSeries } from '../layout/raw-series';
import type { ReadContext } from '../read-context';
import { countUpTo } from '../../core/stats/basics/range';
import { firstRowAsQuoted } from './splits';

/**
 * The file's column of closes, on the series' own rows. If a day appears twice, it takes the same row as the series
 * does.
 */
function closesOn({ days, closes }: RawSeries, { choices }: ReadContext): Float64Array | null {
  if (!closes) return null;
  const placed = new Float64Array(days.length).fill(NaN);
  closes.days.forEach((day, index) => {
    const row = countUpTo(days, day) - 1;
    const isTaken = placed[row] > 0 && choices.duplicates !== 'last';
    if (days[row] === day && closes.values[index] > 0 && !isTaken) placed[row] = closes.values[index];
  });
  return placed;
}

/**
 * The closes as they were quoted: those beside the series, or else the `prices` that it was worked out from. Those that the
 * vendor has plainly adjusted for a later split are left out.
 */
export function quotedCloses(
  series: RawSeries,
  prices: Float64Array | null,
  context: ReadContext,
): Float64Array | null {
  const closes = closesOn(series, context) ?? prices;
  const first = closes ? firstRowAsQuoted({ ...series, values: closes }) : 0;
  return closes && first > 0 ? closes.slice().fill(NaN, 0, first) : closes;
}
