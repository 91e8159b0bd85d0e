import { LIMITS, requireWithin } from '../limits';

const [SPACE, QUOTE, MINUS, POINT, SLASH, ZERO, LESS, GREATER] = Buffer.from(' "-./0<>');
const [LETTER_A, LETTER_C, LETTER_F, LETTER_R, LETTER_S, LETTER_T, LETTER_V, EQUALS] = Buffer.from('Acfrstv=');
const [MOST_ROWS, MOST_COLUMNS, MOST_STYLES] = [2 ** 20, 2 ** 14, 2 ** 16];
const MOST_EXACT_DIGITS = 15;
const BYTES_IN_A_CELL = 24;
const LONGEST_ROW_BYTES = 1 << 26;

/** The sheet is written in a way that only the full reader knows. */
export class UnusualSheet extends Error {}

/**
 * Reads the numbers of a worksheet's XML from its bytes, a piece at a time. It interprets nothing else. Each style of number,
 * and each other cell that differs from those before, is kept as a specimen for the full reader to say what it means.
 */
export class SheetScanner {
  /** Each is a cell's XML after its address, in Latin-1. */
  readonly specimens: string[] = [];
  /** Where each row's cells end in `kinds` and `values`. */
  readonly rowEnds: number[] = [];
  /** 0 for no cell, and otherwise 1 more than the place of its specimen. */
  kinds: Uint32Array;
  /** NaN where the cell is just like its specimen. */
  values: Float64Array;
  /** What stands before each tag's name: nothing, or a namespace such as `x:`. */
  prefix = '';
  isComplete = false;

  private readonly kindOfText = new Map<string, number>();
  private readonly kindOfStyle = new Uint32Array(MOST_STYLES);
  /** Holds what is `waiting` for the end of its row, and then the newest piece. */
  private window = Buffer.alloc(0);
  private waiting = this.window;
  private hasBegun = false;
  private rowStart = 0;
  private nextColumn = 0;
  private count = 0;

  constructor(sizeInBytes: number) {
    // Room that is never written to takes no memory.
    const room = Math.ceil(sizeInBytes / BYTES_IN_A_CELL);
    [this.kinds, this.values] = [new Uint32Array(room), new Float64Array(room)];
  }

  add(piece: Buffer): void {
    if (this.isComplete) return;
    const length = this.waiting.length + piece.length;
    if (length > LONGEST_ROW_BYTES) throw new UnusualSheet();
    if (length > this.window.length) this.window = Buffer.allocUnsafe(2 * length);
    piece.copy(this.window, this.waiting.copy(this.window));
    let bytes = this.window.subarray(0, length);
    const opening = this.hasBegun ? null : /<(\w+:)?sheetData>/.exec(bytes.toString('latin1'));
    if (opening) {
      [this.hasBegun, this.prefix] = [true, opening[1] ?? ''];
      bytes = bytes.subarray(opening.index + opening[0].length);
    }
    const end = this.hasBegun ? Math.max(0, bytes.lastIndexOf(`</${this.prefix}row>`)) : 0;
    if (end > 0) this.scan(bytes, end);
    this.waiting = bytes.subarray(end);
    const { prefix, waiting } = this;
    if (!this.hasBegun || !waiting.includes(`</${prefix}sheetData>`)) return;
    const ending = new RegExp(`^</${prefix}row>\\s*(<${prefix}row\\b[^<>]*/>\\s*)*</${prefix}sheetData>`);
    if (!ending.test(waiting.toString('latin1'))) throw new UnusualSheet();
    this.isComplete = true;
  }

  private scan(bytes: Buffer, end: number): void {
    const skip = this.prefix.length + 1;
    for (let at = 0; at < end;) {
      if (bytes[at] <= SPACE) at++;
      else if (bytes[at] !== LESS) throw new UnusualSheet();
      else if (bytes[at + skip] === LETTER_C && endsName(bytes[at + skip + 1]))
        at = this.readCell(bytes, at + skip + 1);
      else at = this.readRowTag(bytes, at);
    }
  }

  private readRowTag(bytes: Buffer, start: number): number {
    const end = bytes.indexOf(GREATER, start) + 1;
    const tag = bytes.toString('latin1', start, end);
    if (tag === `</${this.prefix}row>`) return end;
    if (!tag.startsWith(`<${this.prefix}row`) || tag.includes("'")) throw new UnusualSheet();
    const number = Number(/\sr="(.*?)"/.exec(tag)?.[1] ?? this.rowEnds.length + 1);
    // Readers differ on whether an empty row with no number counts.
    const isDoubtful = tag.endsWith('/>') && !tag.includes('r=');
    if (!(number > this.rowEnds.length && number <= MOST_ROWS) || isDoubtful) throw new UnusualSheet();
    while (this.rowEnds.length < number) this.rowEnds.push(this.count);
    this.rowStart = this.count;
    this.nextColumn = 0;
    return end;
  }

  /** From just after the tag's name. Gives the place after the cell. */
  private readCell(bytes: Buffer, start: number): number {
    let at = start;
    let column = this.nextColumn;
    let style = 0;
    let type = '';
    while (bytes[at] !== GREATER && bytes[at] !== SLASH) {
      if (bytes[at] <= SPACE) {
        at++;
        continue;
      }
      const name = bytes[at + 1] === EQUALS ? bytes[at] : 0;
      while (bytes[at] > SPACE && bytes[at] !== EQUALS) at++;
      if (bytes[at] !== EQUALS || bytes[at + 1] !== QUOTE) throw new UnusualSheet();
      const from = (at += 2);
      if (name === LETTER_R)
        for (column = -1; bytes[at] >= LETTER_A; at++) column = 26 * (column + 1) + bytes[at] - LETTER_A;
      else if (name === LETTER_S) for (; bytes[at] >= ZERO; at++) style = 10 * style + bytes[at] - ZERO;
      while (at < bytes.length && bytes[at] !== QUOTE) at++;
      if (name === LETTER_T)
        type = at === from + 1 ? String.fromCharCode(bytes[from]) : bytes.toString('latin1', from, at);
      at++;
    }
    if (column < this.nextColumn || column >= MOST_COLUMNS || style >= MOST_STYLES) throw new UnusualSheet();
    this.nextColumn = column + 1;
    if (bytes[at] === SLASH) return at + 2;

    const content = this.afterFormula(bytes, at + 1);
    const end = type === '' || type === 'n' ? this.readNumber(bytes, content, column, style) : -1;
    return end < 0 ? this.readOther(bytes, content, column, ` s="${style}"${type && ` t="${type}"`}>`) : end;
  }

  private afterFormula(bytes: Buffer, at: number): number {
    const name = at + this.prefix.length + 1;
    if (bytes[name] !== LETTER_F || bytes[at] !== LESS || !endsName(bytes[name + 1])) return at;
    let end = name;
    while (end < bytes.length && bytes[end] !== GREATER) end++;
    if (bytes[end - 1] === SLASH) return end + 1;
    while (end < bytes.length && bytes[end] !== LESS) end++;
    if (bytes[end + 1] !== SLASH) throw new UnusualSheet();
    return end + this.prefix.length + '</f>'.length;
  }

  /** Reads `<v>number</v></c>`; −1 for anything else. */
  private readNumber(bytes: Buffer, tag: number, column: number, style: number): number {
    const skip = this.prefix.length + 1;
    if (bytes[tag] !== LESS || bytes[tag + skip] !== LETTER_V || bytes[tag + skip + 1] !== GREATER) return -1;
    const start = tag + skip + 2;
    const first = bytes[start] === MINUS ? start + 1 : start;
    let at = first;
    let digits = 0;
    let scale = 0;
    for (; ; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >= 0 && digit < 10) {
        digits = digits * 10 + digit;
        scale *= 10;
      } else if (bytes[at] === POINT && scale === 0) scale = 1;
      else break;
    }
    let value = (first > start ? -digits : digits) / (scale || 1);
    const length = at - first - Math.sign(scale);
    if (bytes[at] !== LESS || length === 0 || length > MOST_EXACT_DIGITS) {
      while (at < bytes.length && bytes[at] !== LESS) at++;
      const text = bytes.toString('latin1', start, at);
      value = /^-?[\d.]+(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
      if (Number.isNaN(value)) return -1;
    }
    const closing = at + skip + '/v>'.length;
    if (bytes[closing + 1] !== SLASH || bytes[closing + skip + 1] !== LETTER_C) return -1;
    this.kindOfStyle[style] ||= this.specimens.push(` s="${style}"><v>1</v></c>`);
    this.put(column, this.kindOfStyle[style], value);
    return closing + skip + '/c>'.length;
  }

  private readOther(bytes: Buffer, content: number, column: number, attributes: string): number {
    const closing = `</${this.prefix}c>`;
    const end = bytes.indexOf(closing, content, 'latin1') + closing.length;
    if (end < closing.length) throw new UnusualSheet();
    const text = attributes + bytes.toString('latin1', content, end);
    const kind = this.kindOfText.get(text) ?? this.specimens.push(text);
    if (kind > MOST_ROWS) throw new UnusualSheet();
    this.kindOfText.set(text, kind);
    this.put(column, kind, NaN);
    return end;
  }

  private put(column: number, kind: number, value: number): void {
    const place = this.rowStart + column;
    if (place >= this.kinds.length) this.grow(place + 1);
    this.kinds[place] = kind;
    this.values[place] = value;
    this.rowEnds[this.rowEnds.length - 1] = this.count = place + 1;
  }

  private grow(needed: number): void {
    requireWithin('cells', needed);
    const { kinds, values } = this;
    const room = Math.min(2 * needed, LIMITS.cells);
    [this.kinds, this.values] = [new Uint32Array(room), new Float64Array(room)];
    this.kinds.set(kinds);
    this.values.set(values);
  }
}

function endsName(byte: number): boolean {
  return byte <= SPACE || byte === GREATER || byte === SLASH;
}
