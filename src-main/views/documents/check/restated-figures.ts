import type { TableItem } from '../../../contract/documents/client-document';
import type { RestatedFigure } from '../../../contract/documents/month-end';
import { BLANK } from '../../../display/format';

function differences(sent: TableItem, now: TableItem | undefined): RestatedFigure[] {
  const labels = new Set(sent.rows.map(({ label }) => label));
  const byLabel = new Map(now?.rows.map((row) => [row.label, row]));
  const isByPlace = labels.size < sent.rows.length;
  return sent.rows.flatMap((row, place) => {
    // A series that has been renamed keeps its place.
    const inPlace = now?.rows.at(place);
    const other = isByPlace
      ? inPlace
      : (byLabel.get(row.label) ?? (inPlace && !labels.has(inPlace.label) ? inPlace : undefined));
    return row.cells.flatMap(({ text, value }, column) => {
      const shown = other?.cells.at(column)?.text ?? BLANK;
      if (value === undefined || text === shown) return [];
      return { table: sent.title, row: row.label, column: sent.columns[column].label, sent: text, now: shown };
    });
  });
}

/** The figures of a document's tables that would now be printed otherwise. */
export function restatedFigures(sent: readonly TableItem[], now: readonly TableItem[]): RestatedFigure[] {
  const current = Map.groupBy(now, ({ id }) => id);
  return [...Map.groupBy(sent, ({ id }) => id)].flatMap(([id, tables]) =>
    tables.flatMap((table, place) => differences(table, current.get(id)?.at(place))),
  );
}
