// AssemblyScript. Sorting and selection, written so that few branches depend on the values.
import { numberAt, setNumber } from './lanes';

// An entry is 8 bytes: a row, and then four bytes that sort as its value does when rounded to a 32-bit float.
const TALLY_BYTES = 1024;

function sortableBits(value: f64): u32 {
  const bits = reinterpret<i32>(f32(value));
  return bits ^ ((bits >> 31) | (1 << 31));
}

/** Moves the entries from `source` to `target` in the order of one of their bytes. Equal ones keep their order. */
function orderByByte(source: usize, target: usize, count: i32, byte: usize, tallies: usize): void {
  const end = source + (usize(count) << 3);
  memory.fill(tallies, 0, TALLY_BYTES);
  for (let at = source; at < end; at += 8) {
    const tally = tallies + (usize(load<u8>(at + byte)) << 2);
    store<u32>(tally, load<u32>(tally) + 8);
  }
  for (let tally = tallies, next = target; tally < tallies + TALLY_BYTES; tally += 4) {
    const size = load<u32>(tally);
    store<u32>(tally, next);
    next += size;
  }
  for (let at = source; at < end; at += 8) {
    const tally = tallies + (usize(load<u8>(at + byte)) << 2);
    store<u64>(load<u32>(tally), load<u64>(at));
    store<u32>(tally, load<u32>(tally) + 8);
  }
}

export function rowOfRank(entries: usize, rank: i32): i32 {
  return load<i32>(entries + (usize(rank) << 3));
}

/**
 * Puts the rows whose value is not NaN in ascending order for `rowOfRank`, and gives their number. `entries` is room
 * for twice the values and 1 kB. A radix sort does nearly all, and insertion orders the values that round alike.
 */
export function orderRows(values: usize, length: i32, entries: usize): i32 {
  let count = 0;
  for (let row = 0; row < length; row++) {
    store<u64>(entries + (usize(count) << 3), (u64(sortableBits(numberAt(values, row))) << 32) | u64(row));
    count += i32(!isNaN(numberAt(values, row)));
  }
  const spare = entries + (usize(length) << 3);
  const tallies = spare + (usize(length) << 3);
  for (let byte: usize = 4; byte < 8; byte += 2) {
    orderByByte(entries, spare, count, byte, tallies);
    orderByByte(spare, entries, count, byte + 1, tallies);
  }
  for (let next = 1; next < count; next++) {
    const row = rowOfRank(entries, next);
    let rank = next;
    for (; rank > 0 && numberAt(values, rowOfRank(entries, rank - 1)) > numberAt(values, row); rank--)
      store<i32>(entries + (usize(rank) << 3), rowOfRank(entries, rank - 1));
    store<i32>(entries + (usize(rank) << 3), row);
  }
  return count;
}

/** Sets a byte to 1 for each of the `count` lowest values, and to 0 for the rest. Of equal values, the earlier is the lower. */
export function flagLowest(values: usize, length: i32, count: i32, room: usize, flags: usize): void {
  if (count <= 0 || count >= length) {
    memory.fill(flags, u8(count > 0), length);
    return;
  }
  memory.copy(room, values, usize(length) << 3);
  const limit = valueOfRank(room, length, count - 1);
  let left = count;
  for (let place = 0; place < length; place++) {
    const isLower = i32(numberAt(values, place) < limit);
    store<u8>(flags + place, isLower);
    left -= isLower;
  }
  for (let place = 0; left > 0 && place < length; place++) {
    if (numberAt(values, place) != limit) continue;
    store<u8>(flags + place, 1);
    left--;
  }
}

/** Hoare's selection. It reorders the values, of which none is NaN. */
export function valueOfRank(values: usize, count: i32, rank: i32): f64 {
  let low = 0;
  let high = count;
  while (true) {
    const pivot = numberAt(values, (low + high) >> 1);
    const lower = moveToFront(values, low, high, pivot, false);
    if (rank < lower) high = lower;
    else {
      low = moveToFront(values, lower, high, pivot, true);
      if (rank < low || low == lower) return pivot;
    }
  }
}

/** Moves the values under the pivot, or with `takesEqual` up to it, before the others, and gives where those start. */
function moveToFront(values: usize, low: i32, high: i32, pivot: f64, takesEqual: bool): i32 {
  let front = low;
  for (let at = low; at < high; at++) {
    const value = numberAt(values, at);
    setNumber(values, at, numberAt(values, front));
    setNumber(values, front, value);
    front += i32(value < pivot) | (i32(takesEqual) & i32(value == pivot));
  }
  return front;
}
