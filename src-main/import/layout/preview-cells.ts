import type { Role } from '../../contract/data/import-choices';
import { lazy } from '../../core/caching';
import { widthOf, type Grid } from '../cells/grid';
import { packages } from '../lazy-packages';
import type { ReadContext } from '../read-context';
import { textOf } from '../values/cell';

const SHOWN = { above: 4, data: 8, columns: 40, characters: 60 };

export function previewCells(
  grid: Grid,
  above: readonly number[],
  data: readonly number[],
  context: ReadContext,
  roles: Role[] = [],
): void {
  const rows = [...above.slice(-SHOWN.above), ...data.slice(0, SHOWN.data)];
  const cells = rows.map((row) => grid.row(row));
  context.insight.cells = {
    rows: rows.map((row, index) => ({
      number: row + 1,
      isData: row >= data[0],
      cells: cells[index].slice(0, SHOWN.columns).map((cell) => textOf(cell).slice(0, SHOWN.characters)),
    })),
    roles: roles.slice(0, SHOWN.columns),
    columnCount: Math.max(roles.length, widthOf(cells)),
    isTransposed: context.insight.cells?.isTransposed ?? false,
  };
}

/** Keys the layout by its labels, so that the choices for this file can be offered for the next one like it. */
export function keyLayout(labels: readonly string[], context: ReadContext): void {
  const layout = JSON.stringify([context.insight.sheets, labels]);
  // Worked out only if it is wanted, since to load the hashes takes longer than to read a small file.
  const get = lazy(() => packages.crypto().hash('sha256', layout));
  Object.defineProperty(context.insight, 'layoutKey', { get });
}
