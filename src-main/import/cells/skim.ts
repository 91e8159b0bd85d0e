import { range } from '../../core/stats/basics/range';
import type { Cell } from '../values/cell';
import { BlockScanner, CELL_FORMS } from './block-scanner';
import type { Grid } from './grid';

// Up to this width, making a string of each cell costs less than starting a scanner.
const WIDE = 250;

export function isWide(grid: Grid): boolean {
  return grid.rowCount > 0 && grid.row(grid.rowCount >> 1).length > WIDE;
}

function skimmedRow(block: BlockScanner, place: number, width: number): Cell[] {
  const cells = new Array<Cell>(width).fill('');
  for (let column = 0; column < width; column++) {
    const form = block.formAt(place, column);
    if (form !== CELL_FORMS.empty)
      cells[column] = column === 0 || form === CELL_FORMS.other ? block.textAt(place, column) : 0;
  }
  return cells;
}

/** Rows for telling numbers from words. In a wide text file each plain number past the first cell is given as 0. */
export function skimmedRows(grid: Grid, rows: readonly number[]): Cell[][] {
  if (!grid.text || !isWide(grid)) return rows.map((row) => grid.row(row));
  const width = grid.row(grid.rowCount >> 1).length;
  const block = new BlockScanner(grid.text, width, rows);
  const skimmed: Cell[][] = [];
  while (skimmed.length < rows.length) {
    const own = rows.slice(skimmed.length, skimmed.length + block.height);
    block
      .scan(own)
      .forEach((wasRead, place) => skimmed.push(wasRead ? skimmedRow(block, place, width) : grid.row(own[place])));
  }
  return skimmed;
}

export function skimmedTop(grid: Grid, count: number): Cell[][] {
  return skimmedRows(grid, range(0, Math.min(count, grid.rowCount) - 1));
}
