import type { Column, Frequency, Table } from '../../../contract/data/dataset';
import { compact, type DailySeries } from '../../series/daily';
import { countUpTo } from '../../stats/basics/range';
import type { Suspicion } from './suspicion';

const SHORTEST_STALE_RUN: Record<Frequency, number> = { daily: 5, weekly: 4, monthly: 3, quarterly: 3, yearly: 3 };
export const LONGEST_USUAL_STEP_IN_DAYS: Record<Frequency, number> = {
  daily: 12,
  weekly: 15,
  monthly: 35,
  quarterly: 95,
  yearly: 370,
};

export function stalePrices({ frequency }: Table, { name }: Column, { days, values }: DailySeries): Suspicion[] {
  const runs: { start: number; length: number }[] = [];
  let rises = 0;
  let falls = 0;
  for (let row = 0; row < values.length; row++) {
    rises += Number(values[row] > 0);
    falls += Number(values[row] < 0);
  }
  // Cash earns the same, or nothing, for years on end.
  if (falls < values.length / 20 && rises > 0) return [];
  for (let row = 0, length = 0; row <= values.length; row++) {
    if (row < values.length && values[row] === 0) length++;
    else {
      if (length >= SHORTEST_STALE_RUN[frequency]) runs.push({ start: row - length, length });
      length = 0;
    }
  }
  if (runs.length === 0) return [];
  const { start, length } = runs.reduce((longest, run) => (run.length > longest.length ? run : longest));
  return [
    { check: 'stale', series: name, first: days[start], last: days[start + length - 1], length, count: runs.length },
  ];
}

function gapsIn(
  days: Int32Array,
  frequency: Frequency,
  series: string | null,
  counts: (from: number, to: number) => boolean,
): Suspicion[] {
  const usual = LONGEST_USUAL_STEP_IN_DAYS[frequency];
  const ends: number[] = [];
  for (let row = 1; row < days.length; row++)
    if (days[row] - days[row - 1] > usual && counts(days[row - 1], days[row])) ends.push(row);
  if (ends.length === 0) return [];
  const end = ends.reduce((longest, row) =>
    days[row] - days[row - 1] > days[longest] - days[longest - 1] ? row : longest,
  );
  return [{ check: 'gap', series, before: days[end - 1], after: days[end], count: ends.length }];
}

/** Dates that the whole table lacks. */
export function tableGaps({ dates, frequency }: Table): Suspicion[] {
  return gapsIn(dates, frequency, null, () => true);
}

/** Stretches in which the table has dates but this series has no value. */
export function seriesGaps({ dates, frequency }: Table, { name, values }: Column): Suspicion[] {
  return gapsIn(
    compact(dates, values).days,
    frequency,
    name,
    (from, to) => countUpTo(dates, to) - countUpTo(dates, from) > 1,
  );
}
