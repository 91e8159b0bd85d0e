import type { Cell, TableItem } from '../../../contract/documents/client-document';
import type { RestatedFigure } from '../../../contract/documents/month-end';
import { BLANK } from '../../../display/format';

const ROUNDING = 1e-12;

/** Where each row or column now stands, or −1 if it is no longer printed. One that has been renamed keeps its place. */
function placesNow(...sides: (readonly { label: string }[])[]): number[] {
  const [sent, now] = sides.map((side) => side.map(({ label }) => label));
  const known = new Set(sent);
  if (known.size < sent.length) return sent.map((_, place) => place);
  const places = new Map(now.map((label, place) => [label, place]));
  return sent.map((label, place) => places.get(label) ?? (place < now.length && !known.has(now[place]) ? place : -1));
}

/** The same number may be printed with a currency beside it, and a number that has barely moved may be printed the same. */
function hasChanged(sent: Cell, now: Cell): boolean {
  if (sent.value === undefined || sent.text === now.text) return false;
  return now.value === undefined || Math.abs(now.value - sent.value) > ROUNDING * Math.max(1, Math.abs(sent.value));
}

/**
 * Only the places that both tables have are compared, since a figure that no longer fits on the page has not changed.
 */
function differences(sent: TableItem, now: TableItem | undefined): RestatedFigure[] {
  if (!now) return [];
  const [rows, columns] = [placesNow(sent.rows, now.rows), placesNow(sent.columns, now.columns)];
  return sent.rows.flatMap(({ label: row, cells }, place) =>
    cells.flatMap((cell, column) => {
      const other = rows[place] >= 0 && columns[column] >= 0 && now.rows.at(rows[place])?.cells.at(columns[column]);
      if (!other || !hasChanged(cell, other)) return [];
      return { table: sent.title, row, column: sent.columns[column].label, sent: cell.text, now: other.text || BLANK };
    }),
  );
}

/** The figures of a document's tables that would now be printed differently. */
export function restatedFigures(sent: readonly TableItem[], now: readonly TableItem[]): RestatedFigure[] {
  const current = Map.groupBy(now, ({ id }) => id);
  return [...Map.groupBy(sent, ({ id }) => id)].flatMap(([id, tables]) =>
    tables.flatMap((table, place) => differences(table, current.get(id)?.at(place))),
  );
}
