export const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34];

/** The rows of delimited text as bytes, so that a cell becomes a string only if it is asked for. */
export class TextRows {
  constructor(
    private readonly bytes: Buffer,
    readonly mark: number,
    /** Where each row starts, and then where the last one ends. */
    private readonly starts: readonly number[],
  ) {}

  get count(): number {
    return this.starts.length - 1;
  }

  /** Without its line break. */
  lengthOf(row: number): number {
    const { bytes, starts } = this;
    let end = starts[row + 1];
    while (end > starts[row] && (bytes[end - 1] === LINE_FEED || bytes[end - 1] === RETURN)) end--;
    return end - starts[row];
  }

  bytesOf(row: number): Uint8Array {
    return new Uint8Array(this.bytes.buffer, this.bytes.byteOffset + this.starts[row], this.lengthOf(row));
  }

  lineOf(row: number): string {
    return this.bytes.toString('utf8', this.starts[row], this.starts[row] + this.lengthOf(row));
  }

  /** The cell between two places in a row. It has no quotes, or a pair around it. */
  cellBetween(row: number, from: number, to: number): string {
    const start = this.starts[row];
    const quotes = Number(this.bytes[start + from] === QUOTE);
    return from === to ? '' : this.bytes.toString('utf8', start + from + quotes, start + to - quotes);
  }

  /** Up to `width` cells; null if they have quotes that need the full reader. */
  firstCells(row: number, width: number): string[] | null {
    const { bytes, mark } = this;
    const start = this.starts[row];
    const end = start + this.lengthOf(row);
    const cells: string[] = [];
    for (let at = start; at <= end && cells.length < width; at++) {
      const opening = at;
      let quotes = 0;
      for (; at < end && bytes[at] !== mark; at++) if (bytes[at] === QUOTE) quotes++;
      if (quotes > 0 && !(quotes === 2 && bytes[opening] === QUOTE && bytes[at - 1] === QUOTE)) return null;
      cells.push(this.cellBetween(row, opening - start, at - start));
    }
    return cells;
  }
}
