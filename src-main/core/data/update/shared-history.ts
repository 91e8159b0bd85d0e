import type { Column, Table } from '../../../contract/data/dataset';
import { earlyDayOf } from '../../series/early-days';
import { isPresent } from '../../stats/basics/missing';
import { median } from '../../stats/basics/quantile';
import { countUpTo } from '../../stats/basics/range';
import type { IncomingSeries } from './incoming';

const LATEST_ROWS_COMPARED = 260;
const FEWEST_TELLING_MOVES = 3;

type Pair = [stored: number, read: number];

const ROW_PAIRS = new WeakMap<Table, { stored: Table; rows: Pair[] }>();

function sharedRows(stored: Table, read: Table): Pair[] {
  const known = ROW_PAIRS.get(read);
  if (known?.stored === stored) return known.rows;
  // A month that is unfinished in either series proves nothing.
  const rows = Array.from(read.dates, (day, row): Pair => [countUpTo(stored.dates, day) - 1, row]).filter(
    ([own, row]) => stored.dates[own] === read.dates[row],
  );
  ROW_PAIRS.set(read, { stored, rows });
  return rows;
}

/** The latest values that a stored series and a file's both have, in order of date. */
export function sharedValues(stored: Table, { values }: Column, incoming: IncomingSeries): Pair[] {
  const rows = sharedRows(stored, incoming.table);
  const pairs: Pair[] = [];
  for (let place = rows.length - 1; place >= 0 && pairs.length < LATEST_ROWS_COMPARED; place--) {
    const [own, read] = [values[rows[place][0]], incoming.column.values[rows[place][1]]];
    if (isPresent(own + read)) pairs.push([own, read]);
  }
  return pairs.reverse();
}

/** The typical difference, as a share of the typical size. */
function mismatchOf(pairs: Pair[], scale = 1): number {
  const moving = pairs.filter(([own, read]) => own !== 0 || read !== 0);
  return (
    median(moving.map(([own, read]) => Math.abs(own - read / scale))) / median(moving.map(([own]) => Math.abs(own)))
  );
}

/** Whether two series have one history, whatever the scale of the prices or the unit of the returns. */
export function compareHistory(
  stored: Table,
  column: Column,
  incoming: IncomingSeries,
): 'same' | 'different' | 'unknown' {
  const pairs = sharedValues(stored, column, incoming);
  if (pairs.length === 0) return 'unknown';
  // Many funds start at 10 or 100, or earn a round return.
  if (pairs.every(([own, read]) => own === read) && (pairs.length > 1 || pairs[0][0] % 1 !== 0)) return 'same';
  const isCompounded = column.kind !== 'returns' && column.kind !== 'yield';
  const moves = isCompounded
    ? pairs.slice(1).map(([own, read], place): Pair => [own / pairs[place][0] - 1, read / pairs[place][1] - 1])
    : pairs;
  if (moves.length < FEWEST_TELLING_MOVES) return 'unknown';
  const mismatch = Math.min(...(isCompounded ? [1] : [1, 100, 0.01]).map((scale) => mismatchOf(moves, scale)));
  return mismatch < 0.1 ? 'same' : mismatch > 0.3 ? 'different' : 'unknown';
}

/** Whether it repeats some of the stored values and changes others, as a vendor's correction does. */
export function correctsHistory(stored: Table, column: Column, incoming: IncomingSeries): boolean {
  const pairs = sharedValues(stored, column, incoming);
  const repeated = pairs.filter(([own, read]) => own === read).length;
  return repeated >= pairs.length / 2 && repeated < pairs.length;
}

/** Whether it has a value that the stored series lacks, between that one's first and last. */
export function fillsGap(stored: Table, column: Column, { table, column: read }: IncomingSeries): boolean {
  const days = stored.dates.filter((_, row) => isPresent(column.values[row]));
  return table.dates.some((day, row) => {
    const count = countUpTo(days, day);
    const isLacking = days[count - 1] !== day || earlyDayOf(column, day) !== earlyDayOf(read, day);
    return isPresent(read.values[row]) && count > 0 && count < days.length && isLacking;
  });
}
