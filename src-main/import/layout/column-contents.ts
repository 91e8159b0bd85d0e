import { cellAt, widthOf, sampleOfRows, type Grid } from '../cells/grid';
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

/** What each column holds in the rows, which are mostly `usualWidth` wide. */
export function contentsIn(grid: Grid, rows: readonly number[], usualWidth: number): Content[] {
  const sample = sampleOfRows(grid, rows.length).map((index) => grid.row(rows[index]));
  return Array.from({ length: Math.max(usualWidth, widthOf(sample)) }, (_, column) =>
    contentOf(
      sample.map((cells) => cellAt(cells, column)),
      column,
    ),
  );
}
