import type { Item, TableItem } from '../../contract/documents/client-document';
import { partOf, type Exhibit, type TableExhibit } from '../../contract/exhibits/exhibit';
import { formatRow, isTextColumn, unitOf } from '../../display/format';
import { text } from './drafting';

const MOST_COLUMNS = 13;

export function tableItem(table: TableExhibit, locale: string): TableItem {
  const { id, title, subtitle, footnotes, columns, rows } = table;
  return {
    type: 'table',
    id: `added-${id}`,
    title,
    subtitle,
    footnotes,
    isRequired: true,
    columns: columns.map(({ label }, column) => ({ label, isText: isTextColumn(table, column) })),
    rows: rows.map((row) => ({
      label: row.label,
      cells: formatRow(table, row, locale).map((shown, column) => {
        const [value, unit] = [row.values[column], unitOf(table, row, column)];
        return typeof value === 'number'
          ? { text: shown, value, measure: unit === 'percent' || unit === 'count' ? unit : 'ratio' }
          : { text: shown };
      }),
    })),
  };
}

/** An exhibit from one of the app's screens, as it is: in English. The author removes it among the report's blocks. */
export function addedItems(exhibit: Exhibit, locale: string): Item[] {
  const { id, title } = exhibit;
  if (exhibit.type === 'note')
    return text(`added-${id}`, title, exhibit.tone === 'plain' ? 'body' : exhibit.tone, exhibit.paragraphs).map(
      (item) => ({ ...item, isRequired: true }),
    );
  if (exhibit.type !== 'table')
    return [
      { type: 'drawing', id: `added-${id}`, title, subtitle: exhibit.subtitle, drawing: exhibit, isRequired: true },
    ];
  const whole = partOf(exhibit);
  const parts = [...Map.groupBy(whole.columns.keys(), (column) => Math.floor(column / MOST_COLUMNS)).values()];
  return parts.map((columns) => tableItem(partOf(whole, undefined, columns), locale));
}
