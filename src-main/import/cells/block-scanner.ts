import code from 'virtual:kernel/rows';
import { kernelOf, Layout } from '../../core/kernel';
import type { TextRows } from './text-rows';

/** Cells of one form say the same about a file's decimal mark. `doubtful` is such as 2.345, which could be thousands. */
export const CELL_FORMS = { empty: 1, zero: 2, whole: 4, zeroWithPoint: 8, decimal: 16, doubtful: 32, other: 64 };

/** See kernels/rows.ts. */
interface RowFunctions {
  prepare: () => void;
  readRow: (...placesAndSizes: number[]) => number;
}

const KERNELS_OWN_BYTES = 256;
// The kernel reads and writes this far past a row's end.
const OVERRUN = 65;
const CELLS_IN_A_BLOCK = 1 << 16;
const ROWS_IN_A_BLOCK = { fewest: 96, most: 2047 };
const MOST_CELLS_IN_A_BLOCK = 1 << 20;

const startKernel = kernelOf<RowFunctions>(code);

/** A block should fit the processor's cache, and still give each column enough rows to be worth copying. */
function heightFor(width: number, rowCount: number): number {
  const wanted = Math.max(ROWS_IN_A_BLOCK.fewest, CELLS_IN_A_BLOCK / width);
  // An odd height keeps a row's cells from competing for the same lines of the cache.
  return Math.min(rowCount, ROWS_IN_A_BLOCK.most, wanted, MOST_CELLS_IN_A_BLOCK / width) | 1;
}

/** Reads the plain numbers of many rows of delimited text at once, and turns them into columns. */
export class BlockScanner {
  /** The most rows in a block. */
  readonly height: number;
  /** All the `CELL_FORMS` that each column has in the block. */
  readonly formsOfColumns: Uint8Array;
  private readonly values: Float64Array;
  private readonly forms: Uint8Array;
  private readonly ends: Uint32Array;
  private readonly line: Uint8Array;
  private readonly readRow: RowFunctions['readRow'];
  private rows: readonly number[] = [];

  /** `rows` are all that will be scanned. */
  constructor(
    private readonly source: TextRows,
    private readonly width: number,
    rows: readonly number[],
  ) {
    this.height = heightFor(width, rows.length);
    const cells = width * this.height;
    const longest = rows.reduce((most, row) => Math.max(most, source.lengthOf(row)), 0);
    const layout = new Layout(KERNELS_OWN_BYTES);
    const [values, ends] = [layout.add(Float64Array, cells), layout.add(Uint32Array, cells + OVERRUN)];
    const [forms, formsOfColumns] = [layout.add(Uint8Array, cells), layout.add(Uint8Array, width)];
    const line = layout.add(Uint8Array, longest + OVERRUN);
    const { functions, memory } = startKernel(layout.byteLength);
    functions.prepare();
    this.values = values(memory);
    this.ends = ends(memory);
    this.forms = forms(memory);
    this.formsOfColumns = formsOfColumns(memory);
    this.line = line(memory);
    this.readRow = functions.readRow;
  }

  /** For each row, whether it was read. A row with too many cells, or with quotes that need the full reader, is not. */
  scan(rows: readonly number[]): boolean[] {
    const { source, line, width, height, readRow } = this;
    const [start, values, forms, ends, gathered] = [line, this.values, this.forms, this.ends, this.formsOfColumns].map(
      ({ byteOffset }) => byteOffset,
    );
    this.rows = rows;
    this.formsOfColumns.fill(0);
    return rows.map((row, place) => {
      const bytes = source.bytesOf(row);
      line.set(bytes);
      const [end, cell] = [start + bytes.length, width * place];
      return (
        readRow(
          start,
          end,
          source.mark,
          width,
          8 * height,
          values + 8 * place,
          forms + cell,
          ends + 4 * cell,
          gathered,
        ) > 0
      );
    });
  }

  /** NaN unless the cell's form is that of a number. */
  valuesIn(column: number): Float64Array {
    const { buffer, byteOffset } = this.values;
    return new Float64Array(buffer, byteOffset + 8 * column * this.height, this.rows.length);
  }

  /** Of a row that was read, by its place in the block. */
  formAt(place: number, column: number): number {
    return this.forms[place * this.width + column];
  }

  textAt(place: number, column: number): string {
    const cell = place * this.width + column;
    if (this.forms[cell] === CELL_FORMS.empty) return '';
    return this.source.cellBetween(this.rows[place], column > 0 ? this.ends[cell - 1] + 1 : 0, this.ends[cell]);
  }
}
