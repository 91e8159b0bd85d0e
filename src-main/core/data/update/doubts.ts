import type { Column } from '../../../contract/data/dataset';
import { isGrave } from '../../series/grave-moves';
import { isPresent } from '../../stats/basics/missing';
import type { KnownSeries } from './incoming';
import { hasOwnScale, isAdjustedOnReading, type JoinedSeries } from './join-series';

const FEWEST_SHARED_FOR_A_STRANGER = 6;
const UNIT_RATIOS = [2, 3, 4, 5, 10, 20, 100, 1000];
/** A month's own move may be this large beside a change of unit. Beside a split it must be small, or any fall would fit. */
const OWN_MOVE = { unit: Math.log(1.25), split: Math.log(1.06) };
const YIELD = { leastTelling: 0.005, ratio: 50 };
/** A statement may round its balances to whole units. */
const ROUNDED_BALANCE = 0.5;
const ODD_STEP = { least: 0.1, timesTheLargest: 1.5 };

/** Why a series is held back. `before` and `after` are the values that the user should see. */
export type Doubt =
  | {
      type: 'move';
      row: number;
      earlierRow: number;
      before: number;
      after: number;
      move: number;
      factor: number | null;
      rows: number[];
    }
  | { type: 'scale' | 'history' | 'balance' | 'flow'; row: number; before: number; after: number }
  | { type: 'currency'; before: string; after: string }
  | { type: 'stranger' | 'unexplained'; row: number; before: number; after: number; move: number }
  | { type: 'income' };

/** Whether the user's permission to change history would settle this doubt. */
export function changesHistory({ type }: Doubt): boolean {
  return type === 'history' || type === 'balance' || type === 'flow';
}

/** What the earlier prices would be multiplied by, if the move is the size of a split or a change of unit. */
function roundFactor(move: number): number | null {
  const size = Math.log1p(move);
  const ratio = UNIT_RATIOS.find(
    (each) => Math.abs(Math.abs(size) - Math.log(each)) < (Math.log10(each) % 1 === 0 ? OWN_MOVE.unit : OWN_MOVE.split),
  );
  return ratio ? ratio ** Math.sign(size) : null;
}

function graveMove({ column, before, after, addedRows, changedRows }: JoinedSeries): Doubt | null {
  const { kind, values } = column;
  if (kind === 'levels') return null;
  const earlierThan = (row: number): number =>
    values.subarray(0, row).findLastIndex((value) => (kind === 'prices' ? value > 0 : isPresent(value)));
  const isOdd = (row: number): boolean => {
    if (kind !== 'yield') return isGrave(after[row]) && !isGrave(before[row]);
    const sizes = [values[earlierThan(row)], values[row]].map(Math.abs);
    return (
      Math.max(...sizes) > YIELD.leastTelling &&
      Math.max(...sizes) > Math.min(...sizes) * YIELD.ratio &&
      Math.min(...sizes) > 0
    );
  };
  const rows = [...addedRows, ...changedRows].filter(isOdd).sort((a, b) => a - b);
  if (rows.length === 0) return null;
  const [row, earlierRow] = [rows[0], earlierThan(rows[0])];
  const factor = kind === 'prices' && rows.length === 1 ? roundFactor(after[row]) : null;
  return {
    type: 'move',
    row,
    earlierRow,
    before: values[earlierRow],
    after: values[row],
    move: after[row],
    factor,
    rows,
  };
}

/** A balance is money, so it is never rescaled or adjusted. A file that continues the last one must agree with it. */
function doubtAboutAccount(
  old: Column,
  added: Column,
  { sharedRows, addedRows, before: known, after: moves, column }: JoinedSeries,
): Doubt | null {
  const [own, read] = [old.account?.values, added.account?.values];
  if (!own || !read) return null;
  const differing = sharedRows.findLast((row) => Math.abs(own[row] - read[row]) > ROUNDED_BALANCE);
  if (differing !== undefined)
    return { type: 'balance', row: differing, before: own[differing], after: read[differing] };
  const values = column.account?.values ?? own;
  const valuedBefore = (row: number): number => values.subarray(0, row).findLastIndex(isPresent);
  const [flows, newFlows] = [old, column].map(({ account }) => account?.flows ?? []);
  // A row that the file adds takes over some of the next one's flows.
  const reflowed = sharedRows.findLast(
    (row) => Math.abs(flows[row] - newFlows[row]) > ROUNDED_BALANCE && !addedRows.includes(valuedBefore(row)),
  );
  if (reflowed !== undefined)
    return { type: 'flow', row: reflowed, before: flows[reflowed], after: newFlows[reflowed] };
  const largest = known.filter(isPresent).reduce((most, move) => Math.max(most, Math.abs(move)), 0);
  const row = addedRows.find(
    (each) => Math.abs(moves[each]) > Math.max(ODD_STEP.least, ODD_STEP.timesTheLargest * largest),
  );
  if (row === undefined || isGrave(moves[row])) return null;
  const type = sharedRows.length > 1 ? 'unexplained' : 'stranger';
  return { type, row, before: values[valuedBefore(row)], after: read[row], move: moves[row] };
}

/** The first reason to think that the file's values are not this series', or not in its unit. */
export function doubtAbout(known: KnownSeries, old: Column, added: Column, joined: JoinedSeries): Doubt | null {
  if (known.currency && added.currency && added.currency !== known.currency && added.currency !== old.currency)
    return { type: 'currency', before: known.currency, after: added.currency };
  const isOtherColumn = old.source !== undefined && old.source.heading !== added.source?.heading;
  if (old.income === 'adjusted' && added.income === 'left-out' && isOtherColumn) return { type: 'income' };

  const { sharedRows, changedRows } = joined;
  const row = sharedRows.findLast((each) => old.values[each] !== added.values[each]) ?? sharedRows.at(-1) ?? -1;
  const [before, after] = [old, added].map(({ account, values }) => (account?.values ?? values)[row]);
  const isSplit = isAdjustedOnReading(added) && added.income !== 'reinvested';
  const isOffScale =
    old.kind === 'prices' &&
    isGrave(after / before - 1) &&
    (old.account !== undefined || !(hasOwnScale(old) || isSplit));
  if (isOffScale && sharedRows.length === 1) return { type: 'scale', row, before, after };
  const isMostlyChanged =
    changedRows.length >= sharedRows.length / 2 && (isOffScale || sharedRows.length >= FEWEST_SHARED_FOR_A_STRANGER);
  if (isMostlyChanged && changedRows.length > 0 && row >= 0) return { type: 'history', row, before, after };
  return doubtAboutAccount(old, added, joined) ?? graveMove(joined);
}
