import type { ReadContext } from '../read-context';
import { BlockScanner } from './block-scanner';
import type { NumberColumn } from './number-column';
import type { RowScanner } from './row-scanner';

export interface ColumnScan {
  scanner: RowScanner;
  rows: readonly number[];
  /** A row with more cells than this is not read. */
  width: number;
  /** Ascending, and each with its reader. */
  columns: readonly number[];
  readers: readonly NumberColumn[];
  /** Called for each row in order. One that was not read is the caller's to read. */
  afterRow: (index: number, wasRead: boolean) => void;
}

/** Fills columns from delimited text, a block at a time. Cells that need reading as text are read in the file's order. */
export function scanColumns(
  { scanner, rows, width, columns, readers, afterRow }: ColumnScan,
  context: ReadContext,
): void {
  const block = new BlockScanner(scanner, width, rows);
  const { height, values, forms, formsOfColumns } = block;
  const inside = [...columns.keys()].filter((which) => columns[which] < width);
  for (let first = 0; first < rows.length; first += height) {
    context.progress(first / rows.length);
    const wereRead = block.scan(rows.slice(first, first + height));
    for (const which of inside) {
      const start = columns[which] * height;
      readers[which].values.set(values.subarray(start, start + wereRead.length), first);
    }
    let unsettled = inside.filter((which) => readers[which].needsText(formsOfColumns[columns[which]]));
    wereRead.forEach((wasRead, place) => {
      const index = first + place;
      let isSplit = false;
      if (!wasRead) for (const { values: own } of readers) own[index] = NaN;
      else
        for (let at = 0; at < unsettled.length; at++) {
          const reader = readers[unsettled[at]];
          const column = columns[unsettled[at]];
          const form = forms[column * height + place];
          if (!reader.needsText(form)) continue;
          isSplit ||= scanner.scan(rows[index], width);
          reader.setWithForm(index, scanner.text(column), form);
        }
      if (isSplit) unsettled = unsettled.filter((which) => readers[which].needsText(formsOfColumns[columns[which]]));
      afterRow(index, wasRead);
    });
  }
}
