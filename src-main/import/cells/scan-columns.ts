import type { ReadContext } from '../read-context';
import { BlockScanner } from './block-scanner';
import type { NumberColumn } from './number-column';
import type { TextRows } from './text-rows';

export interface ColumnScan {
  text: TextRows;
  rows: readonly number[];
  /** A row with more cells than this is not read. */
  width: number;
  /** Ascending, and each with its reader. */
  columns: readonly number[];
  readers: readonly NumberColumn[];
  /** Called for each row in order. If the row was not read, the caller must read it. */
  afterRow: (index: number, wasRead: boolean) => void;
}

/** Fills columns from delimited text, a block at a time. Cells that need reading as text are read in the file's order. */
export function scanColumns({ text, rows, width, columns, readers, afterRow }: ColumnScan, context: ReadContext): void {
  const block = new BlockScanner(text, width, rows);
  const inside = [...columns.keys()].filter((which) => columns[which] < width);
  const isUnsettled = (which: number): boolean => readers[which].needsText(block.formsOfColumns[columns[which]]);

  /** Whether any of these cells was read. */
  function readTexts(unsettled: readonly number[], place: number, index: number): boolean {
    let isAnyRead = false;
    for (let at = 0; at < unsettled.length; at++) {
      const reader = readers[unsettled[at]];
      const column = columns[unsettled[at]];
      const form = block.formAt(place, column);
      if (!reader.needsText(form)) continue;
      reader.setWithForm(index, block.textAt(place, column), form);
      isAnyRead = true;
    }
    return isAnyRead;
  }

  for (let first = 0; first < rows.length; first += block.height) {
    context.progress(first / rows.length);
    const wereRead = block.scan(rows.slice(first, first + block.height));
    inside.forEach((which) => readers[which].values.set(block.valuesIn(columns[which]), first));
    let unsettled = inside.filter(isUnsettled);
    wereRead.forEach((wasRead, place) => {
      const index = first + place;
      if (!wasRead) for (const { values } of readers) values[index] = NaN;
      else if (readTexts(unsettled, place, index)) unsettled = unsettled.filter(isUnsettled);
      afterRow(index, wasRead);
    });
  }
}
