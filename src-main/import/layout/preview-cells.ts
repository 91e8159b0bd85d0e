import type { Role } from '../../contract/data/import-choices';
import { lazy } from '../../core/caching';
import { rowsOf, widthOf, type Grid } from '../cells/grid';
import { packages } from '../lazy-packages';
import type { ReadContext } from '../read-context';
import { isBlank, textOf } from '../values/cell';

const SHOWN = { above: 30, data: 10, unread: 40, columns: 40, characters: 60 };

/** Shows the rows that stand above the data, and the first of the data. */
export function previewCells(
  marked: Grid,
  above: readonly number[],
  data: readonly number[],
  context: ReadContext,
  roles: Role[] = [],
): void {
  const grid = marked.marks?.whole ?? marked;
  const isFilled = (row: number): boolean => !grid.row(row, SHOWN.columns).every(isBlank);
  const rows = [...above.slice(data.length > 0 ? -SHOWN.above : 0).filter(isFilled), ...data.slice(0, SHOWN.data)];
  const cells = rows.map((row) => grid.row(row, SHOWN.columns));
  context.insight.cells = {
    rows: rows.map((row, index) => ({
      number: row + 1,
      isData: row >= data[0],
      cells: cells[index].slice(0, SHOWN.columns).map((cell) => textOf(cell).slice(0, SHOWN.characters)),
    })),
    roles: roles.slice(0, SHOWN.columns),
    columnCount: Math.max(roles.length, widthOf(rows.slice(-1).map((row) => grid.row(row)))),
    isTransposed: grid.isTurned ?? false,
  };
}

/** Shows the top of a sheet in which no table was read, so that the user can point one out. */
export function previewUnread(grid: Grid, context: ReadContext): void {
  const rows = rowsOf(grid.marks?.whole ?? grid, 0, SHOWN.unread);
  const roles = Array.from(
    { length: widthOf(rows) },
    (_, place) => context.choices.roles?.find(({ column }) => column === place + 1)?.role ?? 'ignore',
  );
  previewCells(grid, [...rows.keys()], [], context, roles);
  noteHeader(grid, grid.marks?.headerRow, context);
}

export function noteHeader(grid: Grid, row: number | undefined, { insight }: ReadContext): void {
  const isInFile = row !== undefined && !grid.isTurned;
  insight.header = isInFile ? { row: row + 1, headings: grid.row(row).map(textOf) } : null;
}

/** Keys the layout by its labels, so that the choices for this file can be offered for the next one like it. */
export function keyLayout(labels: readonly string[], context: ReadContext): void {
  const layout = JSON.stringify([context.insight.sheets, labels]);
  // Worked out only if it is wanted, since to load the hashes takes longer than to read a small file.
  const get = lazy(() => packages.crypto().hash('sha256', layout));
  Object.defineProperty(context.insight, 'layoutKey', { get, configurable: true });
}
