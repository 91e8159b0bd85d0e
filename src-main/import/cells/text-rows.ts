import type { Bytes } from '../large-file';
import { LINE_FEED, QUOTE, RETURN, recordStarts } from './records';

// Neighbouring rows are fetched together, since most passes go from one to the next.
const FETCHED_AT_ONCE = 1 << 15;

/** The rows of delimited text as bytes, so that a cell becomes a string only if it is asked for. */
export class TextRows {
  /** Where each row starts, and then where the last one ends. */
  private readonly starts: readonly number[];
  private window: Buffer = Buffer.alloc(0);
  private windowStart = 0;
  /** Of the row last opened, within the window and without its line break. */
  private start = 0;
  private end = 0;

  /** Nothing else may read `text` afterwards. */
  constructor(
    private readonly text: Bytes,
    readonly mark: number,
  ) {
    this.starts = recordStarts(text, mark);
  }

  get count(): number {
    return this.starts.length - 1;
  }

  /** With its line break. */
  lengthOf(row: number): number {
    return this.starts[row + 1] - this.starts[row];
  }

  /** The bytes are valid only until another row is asked for. */
  bytesOf(row: number): Uint8Array {
    const { buffer, byteOffset } = this.open(row);
    return new Uint8Array(buffer, byteOffset + this.start, this.end - this.start);
  }

  lineOf(row: number): string {
    return this.open(row).toString('utf8', this.start, this.end);
  }

  /** The cell between two places in a row. It has no quotes, or a pair around it. */
  cellBetween(row: number, from: number, to: number): string {
    if (from === to) return '';
    const bytes = this.open(row);
    const quotes = Number(bytes[this.start + from] === QUOTE);
    return bytes.toString('utf8', this.start + from + quotes, this.start + to - quotes);
  }

  /** Up to `width` cells; null if they have quotes that need the full reader. */
  firstCells(row: number, width: number): string[] | null {
    const bytes = this.open(row);
    const { mark, start, end } = this;
    const cells: string[] = [];
    for (let at = start; at <= end && cells.length < width; at++) {
      const opening = at;
      let quotes = 0;
      for (; at < end && bytes[at] !== mark; at++) if (bytes[at] === QUOTE) quotes++;
      if (quotes > 0 && !(quotes === 2 && bytes[opening] === QUOTE && bytes[at - 1] === QUOTE)) return null;
      cells.push(bytes.toString('utf8', opening + quotes / 2, at - quotes / 2));
    }
    return cells;
  }

  private open(row: number): Buffer {
    const start = this.starts[row] ?? 0;
    const end = this.starts[row + 1] ?? start;
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.window = this.text.subarray(start, Math.max(end, start + FETCHED_AT_ONCE));
      this.windowStart = start;
    }
    const { window } = this;
    this.start = start - this.windowStart;
    this.end = end - this.windowStart;
    while (this.end > this.start && (window[this.end - 1] === LINE_FEED || window[this.end - 1] === RETURN)) this.end--;
    return window;
  }
}
