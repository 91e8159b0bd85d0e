import { lastDayOf, monthOfDay, type Month } from '../../../contract/basics/calendar';
import type { DailySeries } from '../../series/daily';
import { LONGEST_DAILY_GAP_IN_DAYS } from '../../series/gaps';
import type { ReturnSeries } from '../../series/return-series';
import { compound } from '../../stats/returns/compound';
import { sum } from '../../stats/basics/moments';
import { countUpTo, range } from '../../stats/basics/range';
import { weighted } from '../accounting/books';

/**
 * The weighted sum on the days that all the parts held have. Each part's return is compounded since the last such day,
 * so that one which also trades at weekends loses none of its moves.
 */
export function mixedDays(
  parts: readonly ReturnSeries[],
  weightsIn: (month: Month) => Float64Array | undefined,
): DailySeries | null {
  const all = parts.map((part) => part.daily());
  const ends = all.flatMap((daily) => (daily?.days.length ? [daily.days[0], daily.days[daily.days.length - 1]] : []));
  if (ends.length === 0) return null;

  const [days, values]: number[][] = [[], []];
  let lacksDays = false;
  for (const month of range(monthOfDay(Math.min(...ends)), monthOfDay(Math.max(...ends)))) {
    const weights = weightsIn(month);
    if (!weights) continue;
    const held = weighted(all, weights, (daily, weight) => ({ daily, weight }));
    const dated = held.flatMap(({ daily, weight }) => (daily ? { ...daily, weight } : []));
    lacksDays = dated.length < held.length;
    if (lacksDays) continue;
    // A mix that is all in cash keeps the calendar of its parts.
    const own = dated.length > 0 ? dated : all.flatMap((daily) => (daily ? { ...daily, weight: 0 } : [])).slice(0, 1);
    const calendar = own[0].days;
    for (const day of calendar.subarray(
      countUpTo(calendar, lastDayOf(month - 1)),
      countUpTo(calendar, lastDayOf(month)),
    )) {
      const rows = own.map((part) => countUpTo(part.days, day));
      if (own.some((part, place) => part.days[rows[place] - 1] !== day)) continue;
      const previous = days.at(-1) ?? -Infinity;
      const since = day - previous > LONGEST_DAILY_GAP_IN_DAYS ? day - 1 : previous;
      days.push(day);
      values.push(
        sum(own.map((part, place) => part.weight * compound(part.values, countUpTo(part.days, since), rows[place]))),
      );
    }
  }
  // What it holds last decides whether its risk can be measured by the day.
  return lacksDays || days.length === 0 ? null : { days: Int32Array.from(days), values: Float64Array.from(values) };
}
