import type { Attributes } from '../../contract/data/dataset';
import { range } from '../../core/stats/basics/range';
import { gridOf, rowsOf, filledIn, type Grid } from '../cells/grid';
import { textOf, type Cell } from '../values/cell';
import { readDate } from '../values/dates';
import { isNumberCell } from '../values/numbers';
import { namesCurrency } from '../vocabulary/currencies';
import { fieldOf, isReturnField } from '../vocabulary/fields';
import { namesAttribute, namesDate } from '../vocabulary/labels';
import { findHeaderRow } from './attributes';

const MOST_WORDS_IN_A_DATE = 5;
const WIDEST_UNDATED_LIST = 4;

/** Whether a table with a row for each instrument gives one day's prices or returns: either alone, or among facts. */
export function priceListKind(attributes: Attributes | null): 'prices' | 'prices-and-facts' | null {
  if (!attributes) return null;
  const { fields, rows } = attributes;
  const holds = (column: number, test: (cell: string) => unknown): boolean => rows.some((row) => test(row[column]));
  if (!fields.some((field, column) => isReturnField(fieldOf(field)) && holds(column, isNumberCell))) return null;
  const hasFacts = fields.some((field) => namesAttribute(field) && !namesCurrency(field) && field !== fields[0]);
  // Launch dates differ from row to row; the dates of a price list hardly do.
  const isDated = fields.some(
    (field, column) =>
      namesDate(field) &&
      !/launch|incep|aufl/i.test(field) &&
      new Set(rows.map((row) => row[column])).size <= Math.max(2, rows.length / 2),
  );
  if (isDated) return hasFacts ? 'prices-and-facts' : 'prices';
  return !hasFacts && fields.length <= WIDEST_UNDATED_LIST ? 'prices' : null;
}

/** The date with which a cell ends, as in "Prices as of 29 November 2024". */
function closingDate(cell: Cell): Cell[] {
  if (readDate(cell)) return [cell];
  const words = textOf(cell).split(' ');
  return range(1, MOST_WORDS_IN_A_DATE)
    .map((count) => words.slice(-count).join(' '))
    .filter(readDate)
    .slice(-1);
}

/** A list whose one date stands above its header, with that date put on each row. Null for any other table. */
export function datedByTitle(grid: Grid): Grid | null {
  const headerRow = findHeaderRow(grid);
  const dates = headerRow < 0 ? [] : rowsOf(grid, 0, headerRow).flat().flatMap(closingDate);
  if (new Set(dates.map(textOf)).size !== 1) return null;
  const header = grid.row(headerRow);
  if (header.map(textOf).some(namesDate) || grid.row(Math.min(headerRow + 1, grid.rowCount - 1)).some(readDate))
    return null;
  const rows = rowsOf(grid).map((cells, row) => {
    if (row < headerRow) return [];
    const isTitle = filledIn(cells).length < 2;
    return isTitle
      ? cells
      : [...header.map((_, column) => cells.at(column) ?? ''), row === headerRow ? 'Date' : dates[0]];
  });
  return { ...gridOf(rows), place: grid.place, isCommaSeparated: grid.isCommaSeparated };
}
