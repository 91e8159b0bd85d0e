import { dateLabel, isoDay, lastDayOf, monthOfDay, parseIsoDay, type Day } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { quoted } from '../../../contract/basics/wording';
import {
  importedName,
  type Adjustments,
  type Exclusion,
  type Repair,
  type Rescale,
} from '../../../contract/data/adjustments';
import { isoDate, type Column, type Dataset, type Table } from '../../../contract/data/dataset';
import { memoised } from '../../caching';
import { applyAdjustments } from '../../series/adjustments';
import { datedReturns, findColumn } from '../../series/columns';
import { compact } from '../../series/daily';
import { isGrave } from '../../series/grave-moves';
import { presentSpan } from '../../stats/basics/missing';
import { countUpTo } from '../../stats/basics/range';
import { suddenMoves } from './sudden-moves';
import { movesOf, type BadStretch, type SuddenMove } from './suspicion';

/**
 * If fewer prices than this come before a bad stretch, they are left out too. Keeping them would only leave a long gap.
 */
const FEWEST_PRICES_KEPT = 20;

/** One change to the adjustments. Its series goes by the name that the user sees. */
export type RepairMade =
  | { type: 'exclusion'; entry: Exclusion }
  | { type: 'rescale'; entry: Rescale }
  | { type: 'confirmation' | 'total-loss' | 'month-end'; entry: { series: string; date: string } };

function withRepair(adjustments: Adjustments, made: RepairMade): Adjustments {
  const series = importedName(adjustments, made.entry.series);
  const { exclusions, rescales = [], confirmations = [], totalLosses = [], monthEnds = [] } = adjustments;
  if (made.type === 'exclusion') return { ...adjustments, exclusions: [...exclusions, { ...made.entry, series }] };
  if (made.type === 'rescale') return { ...adjustments, rescales: [...rescales, { ...made.entry, series }] };
  if (made.type === 'total-loss') return { ...adjustments, totalLosses: [...totalLosses, series] };
  if (made.type === 'month-end') return { ...adjustments, monthEnds: [...monthEnds, { ...made.entry, series }] };
  return { ...adjustments, confirmations: [...confirmations, { ...made.entry, series }] };
}

/** Leaves out the values from `first` to `last`, and the move across them too if that would be grave. */
function withoutBadValues(table: Table, column: Column, first: Day, last: Day, isStretch: boolean): RepairMade[] {
  const { days, values } = compact(table.dates, column.values);
  const [start, end] = [countUpTo(days, first - 1), countUpTo(days, last)];
  const from = isStretch && start < FEWEST_PRICES_KEPT ? 0 : start;
  const [series, dateAt] = [column.name, (row: number): string => isoDate(days[row], table.frequency)];
  const exclusions: Exclusion[] = [{ series, date: dateAt(from), until: dateAt(end - 1) }];
  if (column.kind !== 'returns' && isGrave(values[end] / values[from - 1] - 1))
    exclusions.push({ series, date: dateAt(end), returnOnly: true });
  return exclusions.map((entry) => ({ type: 'exclusion', entry }));
}

function fittingRepair(table: Table, column: Column, date: string, found?: SuddenMove | BadStretch): RepairMade[] {
  const series = column.name;
  if (found?.check === 'stretch') return withoutBadValues(table, column, found.first, found.last, true);
  if (found?.check === 'spike') return withoutBadValues(table, column, found.move.day, found.lastBadDay, false);
  if (found?.check === 'split' && found.factor)
    return [{ type: 'rescale', entry: { series, date, factor: found.factor } }];
  return [{ type: 'exclusion', entry: { series, date, returnOnly: true } }];
}

function monthEndAt(table: Table, { name: series, values, monthEnds, earlyDays }: Column, date: string): RepairMade[] {
  const day = parseIsoDay(date);
  const { days } = compact(table.dates, values);
  if (days[countUpTo(days, lastDayOf(monthOfDay(day))) - 1] !== day && !earlyDays?.includes(day))
    throw new InputError(
      `${dateLabel(date)} is not the last day of its month on which ${quoted(series)} has a value.`,
      'The data may have been updated since. Check the document again.',
    );
  return monthEnds?.includes(day) ? [] : [{ type: 'month-end', entry: { series, date } }];
}

function repairsOf(table: Table, column: Column, repairs: readonly Repair[]): RepairMade[] {
  const series = column.name;
  if (repairs.some(({ action }) => action === 'exclude-series')) return [{ type: 'exclusion', entry: { series } }];
  const dateOf = memoised((day: Day): string => isoDate(day, table.frequency));
  const returns = datedReturns(table, column);
  const hasMoveOn = (date: string): boolean => {
    const row = countUpTo(returns.days, parseIsoDay(date)) - 1;
    return row >= 0 && dateOf(returns.days[row]) === date;
  };
  const suspects = new Map(
    suddenMoves(table, column, returns).flatMap((found) => movesOf(found).map(({ day }) => [dateOf(day), found])),
  );
  const lastPriced = table.dates[presentSpan(column.values)[1]];
  const lastZeros = column.zeroDays?.filter((day) => day > lastPriced).map(dateOf) ?? [];
  const settled = new Set<unknown>();
  return repairs.flatMap(({ date: given, action }): RepairMade[] => {
    const date = dateOf(parseIsoDay(given));
    if (action === 'end-month') return monthEndAt(table, column, isoDay(parseIsoDay(given)));
    if (action === 'confirm' && lastZeros.includes(date)) return [{ type: 'total-loss', entry: { series, date } }];
    if (!hasMoveOn(date))
      throw new InputError(
        `${quoted(series)} has no move on ${date}.`,
        'It may have been repaired already. Look under Data.',
      );
    // Several moves of one spike or stretch need one repair between them.
    const subject = (action === 'repair' && suspects.get(date)) || date;
    if (settled.has(subject)) return [];
    settled.add(subject);
    return action === 'confirm'
      ? [{ type: 'confirmation', entry: { series, date } }]
      : fittingRepair(table, column, date, suspects.get(date));
  });
}

/** The adjustments after the repairs, and what each of them came to. */
export function makeRepairs(
  imported: Dataset,
  before: Adjustments,
  repairs: readonly Repair[],
): { adjustments: Adjustments; made: RepairMade[] } {
  const { table } = applyAdjustments(imported, before);
  const byColumn = Map.groupBy(repairs, ({ series }) => findColumn(table, series));
  const made = [...byColumn].flatMap(([column, own]) => repairsOf(table, column, own));
  return { adjustments: made.reduce(withRepair, before), made };
}
