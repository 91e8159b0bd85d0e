import code from 'virtual:kernel/rows';
import { kernelOf } from '../../core/kernel';
import { POWERS_OF_TEN, type RowScanner } from './row-scanner';

/** See kernels/rows.ts. */
type ReadRow = (...placesAndSizes: number[]) => number;

const CELLS_IN_A_BLOCK = 1 << 18;
const MOST_ROWS = 2047;
const LINE_FEED = 10;

const startKernel = kernelOf<{ readRow: ReadRow }>(code);

/** Reads the plain numbers of many rows of delimited text at once, and turns them into columns. */
export class BlockScanner {
  /** The most rows in a block. */
  readonly height: number;
  /** Column by column, `height` apart. NaN unless the cell's form is that of a number. */
  readonly values: Float64Array;
  /** Likewise. Each is one of `CELL_FORMS`. */
  readonly forms: Uint8Array;
  /** All the forms that each column has in the block. */
  readonly formsOfColumns: Uint8Array;
  private readonly text: Uint8Array;
  private readonly readRow: ReadRow;

  constructor(
    private readonly source: RowScanner,
    private readonly width: number,
    rows: readonly number[],
  ) {
    // An odd height keeps a row's cells from competing for the same lines of the processor's cache.
    this.height = Math.min(rows.length, MOST_ROWS, Math.ceil(CELLS_IN_A_BLOCK / width)) | 1;
    const cells = width * this.height;
    const longest = rows.reduce((most, row) => Math.max(most, source.lengthOf(row)), 0);
    const { functions, memory } = startKernel(POWERS_OF_TEN.byteLength + 9 * cells + width + longest + 2);
    new Float64Array(memory, 0, POWERS_OF_TEN.length).set(POWERS_OF_TEN);
    const after = (part: Float64Array | Uint8Array): number => part.byteOffset + part.byteLength;
    this.values = new Float64Array(memory, POWERS_OF_TEN.byteLength, cells);
    this.forms = new Uint8Array(memory, after(this.values), cells);
    this.formsOfColumns = new Uint8Array(memory, after(this.forms), width);
    this.text = new Uint8Array(memory, after(this.formsOfColumns));
    this.readRow = functions.readRow;
  }

  /** Of each row, whether it was read. One with too many cells, or with quotes that need the full reader, is not. */
  scan(rows: readonly number[]): boolean[] {
    const { source, text, width, height, readRow } = this;
    const [start, values, forms, formsOfColumns] = [text, this.values, this.forms, this.formsOfColumns].map(
      ({ byteOffset }) => byteOffset,
    );
    this.formsOfColumns.fill(0);
    return rows.map((row, place) => {
      const bytes = source.bytesOf(row);
      text.set(bytes);
      text[bytes.length] = LINE_FEED;
      return (
        readRow(start, start + bytes.length, source.mark, place, width, height, 0, values, forms, formsOfColumns) > 0
      );
    });
  }
}
