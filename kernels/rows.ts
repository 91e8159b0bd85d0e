// AssemblyScript. Reads the plain numbers of a row of delimited text into columns, for `BlockScanner`.

const QUOTE = 34;
const MINUS = 45;
const POINT = 46;
const ZERO: i8 = 48;
// A whole number of this many digits, divided by a power of ten, is rounded just as `Number` rounds the text.
const MOST_EXACT_DIGITS = 15;
const LANES = 16;

// These match CELL_FORMS.
const EMPTY = 1;
const NIL = 2;
const WHOLE = 4;
const NIL_WITH_POINT = 8;
const DECIMAL = 16;
const DOUBTFUL = 32;
const OTHER = 64;

// `prepare` leaves its tables in the first 256 bytes. A vector is loaded from there faster than the engine builds one.
const POWERS_OF_TEN = 0;
const MASKS = 128;
const ZEROS = 160;
const TEN_TO_TOP_BIT = 176;
const PAIR_WEIGHTS = 192;
const FOUR_WEIGHTS = 208;
const EIGHT_WEIGHTS = 224;

export function prepare(): void {
  for (let power = 0, value: f64 = 1; power <= MOST_EXACT_DIGITS; power++, value *= 10)
    store<f64>(power << 3, value, POWERS_OF_TEN);
  v128.store(MASKS + LANES, i8x16.splat(-1));
  v128.store(ZEROS, i8x16.splat(ZERO));
  v128.store(TEN_TO_TOP_BIT, i8x16.splat(i8(128 - 10)));
  v128.store(PAIR_WEIGHTS, i16x8.splat((10 << 8) | 1));
  v128.store(FOUR_WEIGHTS, i32x4.splat((1 << 16) | 100));
  v128.store(EIGHT_WEIGHTS, i32x4.splat((1 << 16) | 10_000));
}

/** Ones in the last `count` lanes. */
function lastLanes(count: i32): v128 {
  return v128.load(count, MASKS);
}

function marksIn(at: usize, marks: v128): u64 {
  return u64(i8x16.bitmask(i8x16.eq(v128.load(at), marks)));
}

/** Writes where each cell ends, and gives their number, or any number over `most`. It may write 64 ends too many. */
function findEnds(start: usize, end: usize, mark: i32, ends: usize, most: usize): usize {
  const marks = i8x16.splat(i8(mark));
  let count: usize = 0;
  for (let at = start; at < end && count < most; at += 64) {
    let found =
      marksIn(at, marks) |
      (marksIn(at + 16, marks) << 16) |
      (marksIn(at + 32, marks) << 32) |
      (marksIn(at + 48, marks) << 48);
    if (end - at < 64) found &= (u64(1) << u64(end - at)) - 1;
    for (; found != 0; found &= found - 1) store<u32>(ends + (count++ << 2), u32(at - start) + u32(ctz(found)));
  }
  store<u32>(ends + (count << 2), u32(end - start));
  return count + 1;
}

/** The whole number whose digits, 0 to 9, are the sixteen lanes. */
function wholeNumber(digits: v128): f64 {
  const pairs = i16x8.shr_u(i16x8.mul(digits, v128.load(PAIR_WEIGHTS)), 8);
  const fours = i32x4.dot_i16x8_s(pairs, v128.load(FOUR_WEIGHTS));
  const eights = f64x2.convert_low_i32x4_s(
    i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(fours, fours), v128.load(EIGHT_WEIGHTS)),
  );
  return f64x2.extract_lane(eights, 0) * 1e8 + f64x2.extract_lane(eights, 1);
}

/** The sixteen bytes before `end`, with each digit as its value. */
function digitsBefore(end: usize): v128 {
  return i8x16.sub(v128.load(end - LANES), v128.load(ZEROS));
}

/** Stores the value of a plain number, and gives its form; for any other text `OTHER`. */
function readNumber(start: usize, end: usize, target: usize): i32 {
  const isNegative = i32(load<u8>(start) == MINUS);
  const length = i32(end - start) - isNegative;
  if (u32(length - 1) >= u32(LANES)) return OTHER;
  const last = v128.and(digitsBefore(end), lastLanes(length));
  const nonDigits = i8x16.bitmask(i8x16.add_sat_u(last, v128.load(TEN_TO_TOP_BIT)));
  if (nonDigits == 0) {
    if (length > MOST_EXACT_DIGITS) return OTHER;
    const size = wholeNumber(last);
    store<f64>(target, isNegative ? -size : size);
    return size == 0 ? NIL : WHOLE;
  }
  const decimals = LANES - 1 - ctz(nonDigits);
  const oddities = (nonDigits & (nonDigits - 1)) | (i32(load<u8>(end - 1 - decimals)) ^ POINT);
  if (oddities != 0 || u32(decimals - 1) >= u32(length - 2) || length == 1) return OTHER;
  const movedOverThePoint = v128.and(digitsBefore(end - 1), lastLanes(length - 1));
  const digits = v128.bitselect(last, movedOverThePoint, lastLanes(decimals));
  const size = wholeNumber(digits) / load<f64>(decimals << 3, POWERS_OF_TEN);
  // Returns have either sign at random, so a branch would be mispredicted.
  store<u64>(target, reinterpret<u64>(size) | (u64(isNegative) << 63));
  if (!v128.any_true(digits)) return NIL_WITH_POINT;
  // As `doubtfulMark` has it: one to three digits with no leading zero, the point, and three more.
  return decimals == 3 && length <= 7 && load<i8>(start + isNegative) != ZERO ? DOUBTFUL : DECIMAL;
}

/** Any quotes but a pair around the cell need the full reader. */
function hasOddQuotes(start: usize, end: usize): bool {
  let quotes = 0;
  for (let at = start; at < end; at++) quotes += i32(load<u8>(at) == QUOTE);
  return quotes != 0 && !(quotes == 2 && load<u8>(start) == QUOTE && load<u8>(end - 1) == QUOTE);
}

/**
 * Reads the text from `start` up to `end` as `width` cells. Their values are stored `stride` bytes apart, their forms
 * and their ends side by side, and `formsOfColumns` gathers the forms that each column has.
 * False if the row has more cells, or quotes that need the full reader.
 */
export function readRow(
  start: usize,
  end: usize,
  mark: i32,
  width: usize,
  stride: usize,
  values: usize,
  forms: usize,
  ends: usize,
  formsOfColumns: usize,
): bool {
  const count = findEnds(start, end, mark, ends, width);
  if (count > width) return false;
  let column: usize = 0;
  for (let from = start; column < count; column++, values += stride) {
    const to = start + load<u32>(ends + (column << 2));
    const form = from == to ? EMPTY : readNumber(from, to, values);
    if (form & (EMPTY | OTHER)) {
      if (hasOddQuotes(from, to)) return false;
      store<f64>(values, NaN);
    }
    store<u8>(forms + column, form);
    from = to + 1;
  }
  for (; column < width; column++, values += stride) {
    store<f64>(values, NaN);
    store<u8>(forms + column, EMPTY);
  }
  for (column = 0; column + LANES <= width; column += LANES)
    v128.store(formsOfColumns + column, v128.or(v128.load(formsOfColumns + column), v128.load(forms + column)));
  for (; column < width; column++)
    store<u8>(formsOfColumns + column, load<u8>(formsOfColumns + column) | load<u8>(forms + column));
  return true;
}
