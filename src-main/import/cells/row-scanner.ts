const QUOTE = 34;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
// A whole number of this many digits, divided by a power of ten, is rounded just as `Number` rounds the text.
const MOST_EXACT_DIGITS = 15;
// These fit in 32 bits, where arithmetic is fastest.
const MOST_INTEGER_DIGITS = 9;
export const POWERS_OF_TEN = Float64Array.from({ length: MOST_EXACT_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** Cells of one form say the same about a file's decimal mark. `doubtful` is such as 2.345, which could be thousands. */
export const CELL_FORMS = { empty: 1, zero: 2, whole: 4, zeroWithPoint: 8, decimal: 16, doubtful: 32, other: 64 };

/** Splits one row of delimited text and reads its plain numbers, without making a string of any cell. */
export class RowScanner {
  /** Of the cells in the row last scanned. */
  count = 0;
  /** NaN unless the cell's form is that of a number. */
  values = new Float64Array(0);
  forms = new Uint8Array(0);
  private ends = new Uint32Array(0);
  private start = 0;

  constructor(
    private readonly bytes: Buffer,
    readonly mark: number,
    private readonly boundsOf: (row: number) => [start: number, end: number],
  ) {}

  lengthOf(row: number): number {
    const bounds = this.boundsOf(row);
    return bounds[1] - bounds[0];
  }

  bytesOf(row: number): Uint8Array {
    const bounds = this.boundsOf(row);
    return new Uint8Array(this.bytes.buffer, this.bytes.byteOffset + bounds[0], bounds[1] - bounds[0]);
  }

  /** Reads up to `width` cells. False if the row has quotes that need the full reader. */
  scan(row: number, width: number): boolean {
    if (width > this.ends.length)
      [this.values, this.forms, this.ends] = [new Float64Array(width), new Uint8Array(width), new Uint32Array(width)];
    const { bytes, mark, values, forms, ends } = this;
    const [start, end] = this.boundsOf(row);
    let count = 0;
    for (let at = start; at <= end && count < width; at++, count++) {
      const opening = at;
      if (bytes[at] === MINUS) at++;
      const first = at;
      let digits = 0;
      let point = -1;
      for (; at < end; at++) {
        const digit = bytes[at] - ZERO;
        if (digit >= 0 && digit < 10) digits = (digits * 10 + digit) | 0;
        else if (digit === POINT - ZERO && point < 0) point = at;
        else break;
      }
      const decimals = point < 0 ? -1 : at - point - 1;
      const length = at - first - (point < 0 ? 0 : 1);
      const isEnded = at === end || bytes[at] === mark;
      if (isEnded && length > 0 && length <= MOST_EXACT_DIGITS && point !== first && decimals !== 0) {
        const whole = length <= MOST_INTEGER_DIGITS ? digits : this.longDigits(first, at);
        const size = decimals < 0 ? whole : whole / POWERS_OF_TEN[decimals];
        values[count] = first > opening ? -size : size;
        forms[count] = formOf(size, decimals);
      } else {
        values[count] = NaN;
        forms[count] = isEnded && at === opening ? CELL_FORMS.empty : CELL_FORMS.other;
        if (!isEnded && (at = this.endOfText(opening, end)) < 0) return false;
      }
      ends[count] = at;
    }
    this.start = start;
    this.count = count;
    return true;
  }

  text(column: number): string {
    if (column >= this.count) return '';
    const start = column === 0 ? this.start : this.ends[column - 1] + 1;
    if (start === this.ends[column]) return '';
    const quotes = Number(this.bytes[start] === QUOTE);
    return this.bytes.toString('utf8', start + quotes, this.ends[column] - quotes);
  }

  private longDigits(start: number, end: number): number {
    let digits = 0;
    for (let at = start; at < end; at++) if (this.bytes[at] !== POINT) digits = digits * 10 + (this.bytes[at] - ZERO);
    return digits;
  }

  /** −1 if the cell has any quotes but a pair around it. */
  private endOfText(start: number, rowEnd: number): number {
    const { bytes, mark } = this;
    let quotes = 0;
    let at = start;
    for (; at < rowEnd && bytes[at] !== mark; at++) if (bytes[at] === QUOTE) quotes++;
    return quotes === 0 || (quotes === 2 && bytes[start] === QUOTE && bytes[at - 1] === QUOTE) ? at : -1;
  }
}

function formOf(size: number, decimals: number): number {
  if (decimals < 0) return size === 0 ? CELL_FORMS.zero : CELL_FORMS.whole;
  if (size === 0) return CELL_FORMS.zeroWithPoint;
  return decimals === 3 && size >= 1 && size < 1000 ? CELL_FORMS.doubtful : CELL_FORMS.decimal;
}
