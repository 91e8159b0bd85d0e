import { BlockScanner, CELL_FORMS } from '../cells/block-scanner';
import { cellAt, widthOf, type Grid } from '../cells/grid';
import { isWide } from '../cells/skim';
import type { TextRows } from '../cells/text-rows';
import { textOf, type Cell } from '../values/cell';
import { readDate } from '../values/dates';
import { isNumberCell, isWordCell } from '../values/numbers';

export type Content = 'numbers' | 'words' | 'empty' | 'row-numbers';

function contentOf(cells: readonly Cell[], column: number): Content {
  const rest = cells.filter((cell) => !isNumberCell(cell));
  const numbers = cells.length - rest.length;
  const others = rest.filter((cell) => isWordCell(cell) || (typeof cell === 'object' && readDate(cell)));
  // One phrase over and over, beside numbers, is a vendor's mark for missing.
  const isOneMark = numbers > 0 && new Set(others.map(textOf)).size <= 2;
  if (others.length > numbers && !isOneMark) return 'words';
  if (numbers === 0) return 'empty';
  const head = cells.slice(0, 20).map((cell) => Number(textOf(cell)));
  const countsRows =
    column === 0 &&
    head.length > 1 &&
    head.every((value, index) => Number.isInteger(value) && value === head[0] + index) &&
    head[0] <= 1;
  return countsRows ? 'row-numbers' : 'numbers';
}

/** All the forms that each column has in the rows; null if a row cannot be scanned. */
function formsIn(text: TextRows, rows: readonly number[], width: number): Uint8Array | null {
  const block = new BlockScanner(text, width, rows);
  const forms = new Uint8Array(width);
  for (let first = 0; first < rows.length; first += block.height) {
    if (block.scan(rows.slice(first, first + block.height)).includes(false)) return null;
    block.formsOfColumns.forEach((own, column) => (forms[column] |= own));
  }
  return forms;
}

/** What each column holds in the rows, which are mostly `usualWidth` wide. In a wide file, only columns with text are split into strings. */
export function contentsIn(grid: Grid, rows: readonly number[], usualWidth: number): Content[] {
  const forms = grid.text && isWide(grid) ? formsIn(grid.text, rows, usualWidth) : null;
  const lastWithText = forms?.findLastIndex((own, column) => column === 0 || own & CELL_FORMS.other);
  const sample = rows.map((row) => grid.row(row, lastWithText === undefined ? undefined : lastWithText + 1));
  return Array.from({ length: Math.max(usualWidth, widthOf(sample)) }, (_, column) => {
    if (forms && column > 0 && !(forms[column] & CELL_FORMS.other))
      return forms[column] === CELL_FORMS.empty ? 'empty' : 'numbers';
    return contentOf(
      sample.map((cells) => cellAt(cells, column)),
      column,
    );
  });
}
