import { majorColumns, type Exhibit, type TableExhibit } from '../../contract/exhibits/exhibit';
import type { RestatedFigure } from '../../contract/library/month-end';
import { BLANK, formatRow } from '../../display/format';

function tablesIn(exhibits: readonly Exhibit[]): Map<string, TableExhibit[]> {
  return Map.groupBy(
    exhibits.filter((exhibit) => exhibit.type === 'table'),
    ({ id }) => id,
  );
}

function differences(sent: TableExhibit, now: TableExhibit | undefined, locale: string): RestatedFigure[] {
  const labels = new Set(sent.rows.map(({ label }) => label));
  const byLabel = new Map(now?.rows.map((row) => [row.label, row]));
  const isByPlace = labels.size < sent.rows.length;
  return sent.rows.flatMap((row, place) => {
    // A series that has been renamed keeps its place.
    const inPlace = now?.rows.at(place);
    const other = isByPlace
      ? inPlace
      : (byLabel.get(row.label) ?? (inPlace && !labels.has(inPlace.label) ? inPlace : undefined));
    const [before, after] = [formatRow(sent, row, locale), now && other ? formatRow(now, other, locale) : []];
    return majorColumns(sent).flatMap((column) =>
      typeof row.values[column] === 'number' && before[column] !== after[column]
        ? {
            table: sent.title,
            row: row.label,
            column: sent.columns[column].label,
            sent: before[column],
            now: after[column] ?? BLANK,
          }
        : [],
    );
  });
}

/** The figures of a document's tables that would now be printed otherwise. */
export function restatedFigures(sent: readonly Exhibit[], now: readonly Exhibit[], locale: string): RestatedFigure[] {
  const current = tablesIn(now);
  return [...tablesIn(sent)].flatMap(([id, tables]) =>
    tables.flatMap((table, place) => differences(table, current.get(id)?.at(place), locale)),
  );
}
