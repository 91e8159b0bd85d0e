import { isoDay } from '../../../contract/basics/calendar';
import { hasReturns, isByMonth, isoDate, type Column, type Table } from '../../../contract/data/dataset';
import type { SeriesUpdate, UpdateStatus } from '../../../contract/data/update';
import { LONGEST_USUAL_STEP_IN_DAYS } from '../checks/stale-and-gaps';
import { isGrave } from '../../series/grave-moves';
import { stopsShort } from '../../series/partial-months';
import { isPresent, presentSpan } from '../../stats/basics/missing';
import type { JoinedSeries } from './join-series';

const UNUSUAL = { timesTheLargest: 2, least: 0.05, fewestKnown: 24 };
const DAYS_IN_A_MONTH = 31;

type Calendar = Pick<Table, 'dates' | 'frequency'>;

function lastRowOf({ kind, values }: Column): number {
  return values.findLastIndex((value) => (kind === 'prices' ? value > 0 : isPresent(value)));
}

/** The day itself for an unfinished month. */
export function lastDateOf({ dates, frequency }: Calendar, column: Column): string | null {
  const row = lastRowOf(column);
  if (row < 0) return null;
  return stopsShort(dates[row], frequency) ? isoDay(dates[row]) : isoDate(dates[row], frequency);
}

/** How a series that is in the file fares, and its return over the new dates. `rescale` is a factor on its earlier prices. */
export function statusOf(
  { dates, frequency }: Calendar,
  old: Column,
  joined: JoinedSeries,
  rescale = 1,
): Pick<SeriesUpdate, 'status' | 'newReturn'> {
  const { column, before, after, addedRows, changedRows } = joined;
  const lastOld = lastRowOf(old);
  const later = addedRows.filter((row) => row > lastOld);
  const moves = hasReturns(old.kind) ? later.map((row) => after[row]).filter(isPresent) : [];
  const newReturn = moves.length > 0 ? moves.reduce((growth, move) => growth * (1 + move), 1) / rescale - 1 : null;
  const known = before.filter(isPresent);
  const largest = known.reduce((most, move) => Math.max(most, Math.abs(move)), 0);
  const isUnusual = (move: number): boolean =>
    Math.abs(move) > Math.max(UNUSUAL.least, largest * UNUSUAL.timesTheLargest);
  // A mistyped date lies far from the rest, at either end.
  const firstOld = presentSpan(old.values)[0];
  const isFar = (rows: readonly number[], longest: number): boolean =>
    rows.some((row, place) => dates[row] - dates[rows[place - 1]] > longest);
  const longest = LONGEST_USUAL_STEP_IN_DAYS[frequency];
  const leavesGap =
    isFar([lastOld, ...later.slice(0, 1)], longest) ||
    isFar(later, longest + DAYS_IN_A_MONTH) ||
    isFar([...addedRows.filter((row) => row < firstOld), firstOld], longest + DAYS_IN_A_MONTH);
  const tests: [UpdateStatus, boolean][] = [
    ['grave', rescale === 1 && moves.some(isGrave)],
    ['unusual', rescale === 1 && known.length >= UNUSUAL.fewestKnown && moves.some(isUnusual)],
    ['gap', leavesGap],
    ['restated', changedRows.length > 0],
    ['partial', later.length > 0 && isByMonth(frequency) && stopsShort(dates[lastRowOf(column)], frequency)],
    ['updated', addedRows.length > 0],
  ];
  return { status: tests.find(([, holds]) => holds)?.[0] ?? 'unchanged', newReturn };
}
