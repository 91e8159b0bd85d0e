import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { ImportChoices } from '../../contract/data/import-choices';
import { columnsOfHeadings } from '../../contract/data/mapping';
import { rowsOf, ROWS_SEARCHED_FOR_A_HEADER, type Grid } from '../cells/grid';
import { textOf } from '../values/cell';

/** A mapping's choices, moved to where its headings are in this sheet. Null if the sheet has too few of them. */
export function fittedChoices(grid: Grid, choices: ImportChoices): ImportChoices | null {
  const { header, headerRow, firstRow, roles } = choices;
  if (!header) return choices;
  const rows = rowsOf(grid, 0, header.row + ROWS_SEARCHED_FOR_A_HEADER).map((cells) => cells.map(textOf));
  const places = rows.map((cells) => columnsOfHeadings(header.headings, cells));
  const counts = places.map((own) => own.filter((place, column) => place >= 0 && header.headings[column]).length);
  const row = counts.indexOf(Math.max(...counts));
  if (!(counts[row] > header.headings.filter(Boolean).length / 2)) return null;
  const moved = (old: number | undefined): number | undefined => old && Math.max(1, old + row + 1 - header.row);
  return {
    ...choices,
    header: { row: row + 1, headings: rows[row] },
    headerRow: moved(headerRow),
    firstRow: moved(firstRow),
    roles: roles?.flatMap((choice) => {
      if (choice.heading === undefined) return choice;
      const place = places[row][choice.column - 1] ?? choice.column - 1;
      if (place < 0 && choice.role !== 'ignore') throw lacksHeadings([choice.heading]);
      return place < 0 ? [] : { ...choice, column: place + 1 };
    }),
  };
}

export function lacksHeadings(headings: readonly string[]): InputError {
  return new InputError(
    `The mapping is for a file with ${listed(headings.filter(Boolean).map(quoted), 6)} in its header, which this one lacks.`,
    'Choose another mapping, or none.',
  );
}

/** The sheet as the user has marked it: with a chosen header, every other row above the data is blank. */
export function withChosenRows(grid: Grid, { headerRow, firstRow }: ImportChoices): Grid {
  if (headerRow === undefined && firstRow === undefined) return grid;
  const [header, first] = [headerRow && headerRow - 1, firstRow ? firstRow - 1 : (headerRow ?? 0)];
  if (first >= grid.rowCount || first <= (header ?? -1))
    throw new InputError(
      `The data cannot start at row ${first + 1}: ${first >= grid.rowCount ? `the file has ${grid.rowCount} rows` : 'that is not below the header'}.`,
      'Choose another row for the header, or for the first row of data.',
    );
  return {
    ...grid,
    marks: { headerRow: header, firstRow: first, whole: grid },
    row: (index, width) => (header !== undefined && index < first && index !== header ? [] : grid.row(index, width)),
  };
}

/** The first rows as text, with tabs between their cells. */
export function linesAbove(grid: Grid, row: number): string {
  return rowsOf(grid.marks?.whole ?? grid, 0, row)
    .map((cells) => cells.map(textOf).join('\t'))
    .join('\n');
}
