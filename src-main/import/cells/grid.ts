import { range } from '../../core/stats/basics/range';
import { textOf, isBlank, type Cell } from '../values/cell';
import type { TextRows } from './text-rows';

/** Rows are split as they are asked for, so that a large file is never held as strings. */
export interface Grid {
  rowCount: number;
  /** Rows differ in length. With `width`, cells past it may be left off. */
  row: (index: number, width?: number) => Cell[];
  /** Where the user finds a cell, or a row, in their file. */
  place: (row: number, column?: number) => string;
  /** True where a comma separates cells, which makes a point the decimal mark. */
  isCommaSeparated: boolean;
  /** Its rows are the file's columns. */
  isTurned?: boolean;
  /** Where the user has said that the table is, from 0. `whole` still has the rows that this leaves out. */
  marks?: { headerRow?: number; firstRow: number; whole: Grid };
  /** A faster way through the rows of delimited text. */
  text?: TextRows;
}

export function cellAt(cells: readonly Cell[], column: number): Cell {
  return column < cells.length ? cells[column] : '';
}

export function textAt(grid: Grid, row: number, column: number): string {
  return textOf(cellAt(grid.row(row, column + 1), column));
}

export function filledIn(cells: readonly Cell[]): Cell[] {
  return cells.filter((cell) => !isBlank(cell));
}

/** A, B, … Z, AA: as a spreadsheet names columns. */
export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function placeOf(row: number, column?: number): string {
  return column === undefined ? `row ${row + 1}` : `row ${row + 1}, column ${columnLetters(column)}`;
}

export function gridOf(rows: Cell[][]): Grid {
  return { rowCount: rows.length, row: (index) => rows[index], place: placeOf, isCommaSeparated: false };
}

export function widthOf(rows: readonly Cell[][]): number {
  return rows.reduce((widest, cells) => Math.max(widest, cells.length), 0);
}

export function rowsOf(grid: Grid, start = 0, end = grid.rowCount): Cell[][] {
  return Array.from({ length: Math.max(0, Math.min(end, grid.rowCount) - start) }, (_, index) =>
    grid.row(start + index),
  );
}

/** The given rows of `grid`, turned so that they become columns. */
export function transposed(grid: Grid, rows: readonly number[]): Grid {
  const kept = rows.map((row) => grid.row(row));
  return {
    rowCount: widthOf(kept),
    row: (index, width) => kept.slice(0, width).map((cells) => cellAt(cells, index)),
    place: (row, column) => (column === undefined ? `column ${columnLetters(row)}` : grid.place(rows[column], row)),
    isCommaSeparated: grid.isCommaSeparated,
    isTurned: true,
  };
}

export const ROWS_SEARCHED_FOR_A_HEADER = 60;
export const SAMPLE_SIZE = 150;
const WIDE = 250;
const SAMPLE_OF_A_WIDE_TABLE = 40;

export function isWide(grid: Grid): boolean {
  return grid.rowCount > 0 && grid.row(grid.rowCount >> 1).length > WIDE;
}

/** The places, among `count` rows of the grid, of those by which its columns are judged. */
export function sampleOfRows(grid: Grid, count = grid.rowCount): number[] {
  return sampleIndices(count, isWide(grid) ? SAMPLE_OF_A_WIDE_TABLE : SAMPLE_SIZE);
}

/** The first items, and as many again spread over the rest. */
export function sampleIndices(count: number, size = SAMPLE_SIZE): number[] {
  const head = Math.min(count, size);
  const spread = Math.min(count - head, size);
  const sample = range(0, head - 1);
  for (let step = 1; step <= spread; step++) sample.push(head + Math.floor((step * (count - head)) / spread) - 1);
  return sample;
}
