import type { BookedRow, Booking, BookingContent, RepeatedRows, RowVersion } from '../../contract/accounts/booking';
import type { ReadAccount, StatedPositions } from '../../contract/accounts/read-books';
import type { Transaction } from '../../contract/accounts/transaction';
import { parseIsoDay } from '../../contract/basics/calendar';
import { openingRows, unitsMoved } from './balances';

/** A row's description is left out: a custodian may reword a row without changing what it books. */
function cellsOf({ date, type, instrument, units, price, amount, currency, fee, tax }: Transaction): string {
  const figure = (value = '0'): string => (value === '0' ? '' : value);
  return `${date}|${type}|${figure(units)}|${figure(price)}|${amount}|${currency}|${figure(fee)}|${figure(tax)}|${instrument ?? ''}`;
}

/** One reference may stand on both legs of an exchange, or on a dividend and its tax. Those are different rows. */
function partOf({ type, currency }: Transaction): string {
  return type === 'exchange' ? currency : type === 'fee' || type === 'tax' ? type : '';
}

/** Gives each row of one file its key. Identical rows are numbered, since two in one file are two transactions. */
function keyer(): (row: Transaction) => string {
  const seen = new Map<string, number>();
  return (row) => {
    const key = row.reference === undefined ? cellsOf(row) : `#${partOf(row)}|${row.reference}`;
    const count = seen.get(key) ?? 0;
    seen.set(key, count + 1);
    return count === 0 ? key : `${count + 1}*${key}`;
  };
}

interface Version {
  row: RowVersion;
  booking: Booking;
  place: number;
  /** Its own booking, or if that is undone, the first that repeats it. */
  source: Booking;
}

const OPENING = 'opening|';
export const BY_HAND = 'hand|';
/** A custodian states positions at least once a quarter. */
const DAYS_BETWEEN_POSITIONS = 92;

export function isByHand({ key }: Transaction & { key?: string }): boolean {
  return key?.startsWith(BY_HAND) ?? false;
}

/**
 * An account begins from its first positions if no file has a row up to their date. Those opening rows are not stored,
 * so they disappear when the earlier history arrives.
 */
function withOpening(bookings: readonly Booking[], currency: string): Map<string, Version[]> {
  const [versions, [first]] = [liveVersions(bookings), statedPositions(bookings)];
  const source = bookings.find(({ positions }) => positions.includes(first));
  const hasHistory =
    !source || [...versions.values()].some(([{ row, booking }]) => booking.file !== null && row.date <= first.date);
  const opening = (hasHistory ? [] : openingRows(first, currency)).map((row, place): [string, Version[]] => {
    const key = `${OPENING}${first.date}|${place}|${row.instrument ?? row.currency}`;
    const own = source ? [{ row: { ...row, key }, booking: source, place, source }] : [];
    return [key, [...own, ...(versions.get(key) ?? [])]];
  });
  for (const key of versions.keys()) if (key.startsWith(OPENING)) versions.delete(key);
  return opening.length > 0 ? new Map([...opening, ...versions]) : versions;
}

/** The versions of each row that no undo has taken back, the oldest first. */
function liveVersions(bookings: readonly Booking[]): Map<string, Version[]> {
  const undone = new Map(bookings.filter(({ isUndone }) => isUndone).map((each) => [each.id, each]));
  const versions = new Map<string, Version[]>();
  const add = (booking: Booking, place: number, source: Booking): void => {
    const row = booking.rows[place];
    const known = versions.get(row.key);
    if (!known) versions.set(row.key, [{ row, booking, place, source }]);
    else if (!known.some((each) => each.row === row)) known.push({ row, booking, place, source });
  };
  for (const source of bookings.filter(({ isUndone }) => !isUndone)) {
    for (const [id, first, count] of source.repeats) {
      const holder = undone.get(id);
      if (holder) for (let place = first; place < first + count; place++) add(holder, place, source);
    }
    source.rows.forEach((_, place) => add(source, place, source));
  }
  // A file that only repeats a row must not take back a correction that was made between the two.
  if (undone.size > 0) for (const own of versions.values()) own.sort((a, b) => a.booking.id - b.booking.id);
  return versions;
}

/** Every row with its history, in the order in which they were first booked. Removed rows are among them. */
export function bookedRows(bookings: readonly Booking[], currency: string): BookedRow[] {
  return Array.from(withOpening(bookings, currency).values(), (versions) => {
    const all = versions.map(({ row, source: { file, at, batch } }) => ({ row, origin: { file, at, batch } }));
    return { ...all[all.length - 1], earlier: all.slice(0, -1) };
  });
}

export function currentRows(bookings: readonly Booking[], currency: string): RowVersion[] {
  const latest = Array.from(withOpening(bookings, currency).values(), (versions) => versions[versions.length - 1].row);
  return latest.filter(({ isRemoved }) => !isRemoved);
}

/** One for each date, in order. A later file for a date replaces an earlier one. */
export function statedPositions(bookings: readonly Booking[]): StatedPositions[] {
  const all = bookings.flatMap(({ isUndone, positions }) => (isUndone ? [] : positions));
  return [...new Map(all.map((each) => [each.date, each])).values()].sort((a, b) => (a.date < b.date ? -1 : 1));
}

export interface PlannedBooking {
  content: BookingContent;
  added: number;
  repeated: number;
  corrections: { before: Transaction; after: Transaction }[];
  /** New rows that may be corrections, though no reference says so. Both rows are booked. */
  lookalikes: PlannedBooking['corrections'];
}

/** Pairs each new row with a booked row of the same day, type and instrument that the file no longer has. */
function lookalikesOf(fresh: readonly RowVersion[], absent: readonly RowVersion[]): PlannedBooking['lookalikes'] {
  if (absent.length === 0) return [];
  const eventOf = ({ date, type, instrument, currency }: Transaction): string =>
    `${date}|${type}|${currency}|${instrument}`;
  const days = new Set(fresh.map(({ date }) => date));
  const events = Map.groupBy(
    absent.filter(({ date, isRemoved }) => days.has(date) && !isRemoved),
    eventOf,
  );
  return fresh.flatMap((after) => {
    const before = events.get(eventOf(after))?.shift();
    return before && !(before.reference && after.reference) ? { before, after } : [];
  });
}

/**
 * Pairs each new row with one that was typed by hand and moves the same units, or else the same cash. Such a row mends a break,
 * so it is often dated on the day of the positions, and its type may be a guess.
 */
function standInsFor(fresh: readonly RowVersion[], absent: readonly RowVersion[]): PlannedBooking['lookalikes'] {
  const moveOf = (row: Transaction): string =>
    row.units ? `${unitsMoved(row)}|${row.instrument}` : `${row.amount} ${row.currency}`;
  const typed = absent.filter((row) => isByHand(row) && !row.isRemoved);
  if (typed.length === 0) return [];
  const moves = Map.groupBy(fresh, moveOf);
  return typed.flatMap((before) => {
    const daysFrom = ({ date }: Transaction): number => Math.abs(parseIsoDay(date) - parseIsoDay(before.date));
    const [after] = moves.get(moveOf(before))?.toSorted((a, b) => daysFrom(a) - daysFrom(b)) ?? [];
    return after && daysFrom(after) <= DAYS_BETWEEN_POSITIONS ? { before, after } : [];
  });
}

function addToRuns(runs: RepeatedRows[], { booking, place }: Version): void {
  const last = runs.at(-1);
  if (last?.[0] === booking.id && last[1] + last[2] === place) last[2]++;
  else runs.push([booking.id, place, 1]);
}

/**
 * What a file adds to an account. A row that equals any version that was ever booked is not booked again. So an old
 * file neither undoes a correction nor brings back a row that the user removed.
 */
export function planBooking(
  bookings: readonly Booking[],
  file: string,
  { transactions, positions }: Pick<ReadAccount, 'transactions' | 'positions'>,
): PlannedBooking {
  const [versions, keyOf] = [liveVersions(bookings), keyer()];
  const unmatched = Map.groupBy([...versions.values()].flat(), ({ row }) => cellsOf(row));
  const claimed = new Set<string>();
  const content: BookingContent = { file, rows: [], repeats: [], positions };
  const rest = transactions.flatMap((read) => {
    // Spreading first and adding a field after is several times slower.
    const row = { key: '', ...read };
    row.key = keyOf(read);
    // A row with no reference, typed by hand or from another export, still matches the custodian's row that has one.
    const isSame = ({ row: known }: Version): boolean =>
      !claimed.has(known.key) && (!known.reference || !row.reference || known.reference === row.reference);
    const alike = unmatched.size > 0 ? unmatched.get(cellsOf(row))?.filter(isSame) : undefined;
    const same = alike?.find((each) => each.row.key === row.key) ?? alike?.at(0);
    if (!same) return row;
    claimed.add(same.row.key);
    addToRuns(content.repeats, same);
    return [];
  });
  const corrections: PlannedBooking['corrections'] = [];
  for (const row of rest) {
    // Its key may belong to a row that this file has already repeated. It does not correct that row, so it needs a new
    // key.
    while (claimed.has(row.key)) row.key = `+${row.key}`;
    claimed.add(row.key);
    const before = versions.get(row.key)?.at(-1)?.row;
    if (before) corrections.push({ before, after: row });
    content.rows.push(row);
  }
  const absent = [...versions].flatMap(([key, own]) => (claimed.has(key) ? [] : own[own.length - 1].row));
  const fresh = rest.filter(({ key }) => !versions.has(key));
  const sameDay = lookalikesOf(fresh, absent);
  const standIns = standInsFor(fresh, absent).filter((a) => !sameDay.some((b) => a.before === b.before));
  return {
    content,
    added: rest.length - corrections.length,
    repeated: transactions.length - rest.length,
    corrections,
    lookalikes: [...sameDay, ...standIns],
  };
}
