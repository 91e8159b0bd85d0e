// AssemblyScript. Reads the plain numbers of rows of delimited text into columns. It is `RowScanner` of
// src-main/import/cells/row-scanner.ts for many rows at once, and is tested against it.

const QUOTE = 34;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const MOST_EXACT_DIGITS = 15;

// These match CELL_FORMS.
const OTHER = 64;
const EMPTY = 1;
const NIL = 2;
const WHOLE = 4;
const NIL_WITH_POINT = 8;
const DECIMAL = 16;
const DOUBTFUL = 32;

function formOf(size: f64, decimals: i32): i32 {
  if (decimals == 0) return size == 0 ? NIL : WHOLE;
  if (size == 0) return NIL_WITH_POINT;
  return decimals == 3 && size >= 1 && size < 1000 ? DOUBTFUL : DECIMAL;
}

/** Where a cell of text ends; 0 if it has any quotes but a pair around it. */
function endOfText(start: usize, rowEnd: usize, mark: i32): usize {
  let quotes = 0;
  let at = start;
  for (; at < rowEnd && i32(load<u8>(at)) != mark; at++) quotes += i32(load<u8>(at) == QUOTE);
  return quotes == 0 || (quotes == 2 && load<u8>(start) == QUOTE && load<u8>(at - 1) == QUOTE) ? at : 0;
}

/**
 * Reads the text from `start` up to `end`, where there is a line break, as row `row` of a block of `width` columns and
 * `height` rows. `values` and `forms` hold the block column by column, and `formsOfColumns` gathers the forms that each has.
 * `powers` holds those of ten. False if the row has more cells than `width`, or quotes that need the full reader.
 */
export function readRow(
  start: usize,
  end: usize,
  mark: i32,
  row: usize,
  width: usize,
  height: usize,
  powers: usize,
  values: usize,
  forms: usize,
  formsOfColumns: usize,
): bool {
  let at = start;
  for (let column: usize = 0, place = row; column < width; column++, place += height, at++) {
    let value: f64 = NaN;
    let form = EMPTY;
    if (at < end && i32(load<u8>(at)) != mark) {
      const opening = at;
      at += usize(load<u8>(at) == MINUS);
      const first = at;
      let digits: u64 = 0;
      let digit: u32;
      for (; (digit = u32(load<u8>(at)) - ZERO) < 10; at++) digits = digits * 10 + digit;
      const wholeDigits = i32(at - first);
      let decimals = 0;
      if (load<u8>(at) == POINT && u32(load<u8>(at, 1)) - ZERO < 10) {
        const point = ++at;
        for (; (digit = u32(load<u8>(at)) - ZERO) < 10; at++) digits = digits * 10 + digit;
        decimals = i32(at - point);
      }
      const isEnded = at == end || i32(load<u8>(at)) == mark;
      if (isEnded && wholeDigits > 0 && wholeDigits + decimals <= MOST_EXACT_DIGITS) {
        // A whole number of this many digits, divided by a power of ten, is rounded just as `Number` rounds the text.
        const size = f64(i64(digits)) / load<f64>(powers + (usize(decimals) << 3));
        value = first > opening ? -size : size;
        form = formOf(size, decimals);
      } else {
        form = OTHER;
        at = endOfText(opening, end, mark);
        if (at == 0) return false;
      }
    }
    store<f64>(values + (place << 3), value);
    store<u8>(forms + place, form);
    store<u8>(formsOfColumns + column, load<u8>(formsOfColumns + column) | form);
  }
  return at > end;
}
