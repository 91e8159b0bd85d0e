import { InputError } from '../../contract/basics/errors';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { cellAt, sampleIndices, filledIn, textAt, type Grid } from '../cells/grid';
import { optionsOf } from '../questions';
import type { ReadContext } from '../read-context';
import { isBlank, textOf, type Cell } from '../values/cell';
import { isMissingMark, isNumberCell, isWordCell } from '../values/numbers';
import { namesDate } from '../vocabulary/labels';
import { axisColumns, type DateAxis } from './date-axis';

/** One table of a sheet: a run of dated rows under one header. */
export interface Block {
  /** The undated rows since the block before: titles, blank rows and headers. */
  above: number[];
  rows: number[];
  /** Undated rows among or after the dated ones. */
  stray: number[];
}

function lineOf(cells: readonly Cell[]): string {
  return cells.map(textOf).filter(Boolean).join(' ');
}

function splitBlocks(grid: Grid, axes: readonly DateAxis[]): Block[] {
  const dateColumns = new Set(axisColumns(axes));
  const width = Math.max(...dateColumns) + 1;
  // Headings such as "100 JPY" read as amounts, so only the heading of the dates shows such a row to be a header.
  const headsDates = (row: number, { above }: Block): boolean => {
    const corner = textAt(grid, row, axes[0].column);
    return namesDate(corner) && above.slice(-1).some((header) => textAt(grid, header, axes[0].column) === corner);
  };
  const isHeader = (row: number): boolean => {
    const cells = grid.row(row).filter((_, column) => !dateColumns.has(column));
    return cells.some(isWordCell) && !cells.some(isNumberCell);
  };
  const startsTable = (between: number[], last: Block): boolean => {
    const filled = between.filter((row) => !grid.row(row).every(isBlank));
    const firstRow = grid.row(last.rows[0]);
    // A title in the first column, or among the names, heads a section of the same table.
    const isTitle = (row: number): boolean => {
      const columns = [...grid.row(row).entries()].filter(([, cell]) => !isBlank(cell));
      return columns.length === 1 && (columns[0][0] === 0 || isWordCell(cellAt(firstRow, columns[0][0])));
    };
    const headers = filled.filter((row) => (isHeader(row) || headsDates(row, last)) && !isTitle(row));
    if (headers.length === 0) return false;
    // A header that is only repeated, as on each page of a listing, starts nothing new.
    const known = new Set(last.above.map((row) => lineOf(grid.row(row))));
    if (filled.every((row) => known.has(lineOf(grid.row(row))))) return false;
    if (headsDates(headers[0], last)) return true;
    const wordsIn = (row: number): number => grid.row(row).filter(isWordCell).length;
    const cellsInARow = filledIn(grid.row(last.rows[0])).length;
    return last.rows.length < 3 || between.length > 1 || wordsIn(headers[0]) >= Math.max(2, cellsInARow - 1);
  };

  const blocks: Block[] = [];
  let undated: number[] = [];
  for (let row = 0; row < grid.rowCount; row++) {
    const cells = grid.row(row, width);
    if (row < (grid.marks?.firstRow ?? 0) || !axes.some((axis) => axis.read(cells))) {
      undated.push(row);
      continue;
    }
    const last = blocks.at(-1);
    if (!last || (undated.length > 0 && startsTable(undated, last)))
      blocks.push({ above: undated, rows: [row], stray: [] });
    else {
      last.rows.push(row);
      for (const each of undated) last.stray.push(each);
    }
    if (undated.length > 0) undated = [];
  }
  const last = blocks.at(-1);
  if (last) last.stray = last.stray.concat(undated);
  return blocks;
}

/** The tables of a sheet that hold numbers. */
export function findBlocks(grid: Grid, axes: readonly DateAxis[]): Block[] {
  if (axes.length === 0) return [];
  const dateColumns = new Set(axisColumns(axes));
  const holdsNumber = (row: number): boolean =>
    grid.row(row).some((cell, column) => !dateColumns.has(column) && isNumberCell(cell));
  return splitBlocks(grid, axes).filter(({ rows }) =>
    sampleIndices(rows.length).some((index) => holdsNumber(rows[index])),
  );
}

/** The nearest line of text above a block that is not part of its header. */
export function blockTitle(grid: Grid, { above }: Block): string {
  const lines = above.slice(-2).map((row) => grid.row(row).map(textOf));
  return lines.findLast((cells) => cells[0] && cells.slice(1).every((cell) => cell === ''))?.[0] ?? '';
}

export function chooseBlock(grid: Grid, blocks: readonly Block[], context: ReadContext): Block {
  const labels = blocks.map(
    (block) => `${blockTitle(grid, block).slice(0, 70) || 'Untitled table'}, from ${grid.place(block.rows[0])}`,
  );
  context.insight.blocks = labels;
  const longest = blocks.reduce((most, { rows }) => Math.max(most, rows.length), 0);
  const firstLarge = blocks.findIndex(({ rows }) => rows.length >= longest / 10) + 1;
  const { block = firstLarge } = context.choices;
  if (block > blocks.length) {
    throw new InputError(
      `There is no block ${block}: the file has ${counted(blocks.length, 'table')}.`,
      `Choose a block from 1 to ${blocks.length}.`,
    );
  }
  if (blocks.length > 1) {
    context.detected('block', String(firstLarge), 'It is the first full table in the file.');
    context.note(`The file has ${blocks.length} tables. Only block ${block} was read (${labels[block - 1]}).`);
  }
  return blocks[block - 1];
}

/** Rows with figures but no date are left out, with a note. A row whose date is only mistyped is an error. */
export function reportUndatedRows(
  grid: Grid,
  block: Block,
  axis: DateAxis,
  valueColumns: readonly number[],
  context: ReadContext,
): void {
  const dropped: string[] = [];
  const lastRow = block.rows[block.rows.length - 1];
  for (const row of [...(grid.marks ? [] : block.above.slice(-3)), ...block.stray]) {
    const cells = grid.row(row);
    const text = textOf(cellAt(cells, axis.column));
    const isAmongData = row > block.rows[0] && row < lastRow;
    const digits = text.replace(/\D/g, '').length;
    const hasFigures = valueColumns.some((column) => isNumberCell(cellAt(cells, column)));
    const isYearTitle = !hasFigures && /^(19|20)\d\d$/.test(text);
    const isMistyped =
      !isMissingMark(text) && !isYearTitle && !/\p{L}{4}|\p{Lo}{2}|YTD/iu.test(text) && digits >= (isAmongData ? 1 : 5);
    if (isMistyped && (hasFigures || isAmongData) && context.choices.unreadable !== 'skip') {
      throw new InputError(
        `${quoted(text)} at ${grid.place(row, axis.column)} is not a date.`,
        'Have such rows left out, or correct the cell.',
        optionsOf('unreadable', { skip: 'Leave such rows out' }),
      );
    }
    if (hasFigures || (isAmongData && digits > 0 && filledIn(cells).length > 1) || isMistyped)
      dropped.push(grid.place(row) + (text ? ` (${quoted(text)})` : ''));
  }
  if (dropped.length > 0) context.note(`Left out for want of a date: ${listed(dropped, 4)}.`);
}
