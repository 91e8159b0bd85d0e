import type { Cell, Item, Measure, TableItem } from '../../contract/documents/client-document';
import { ResearchWords } from '../../display/languages/reader';
import { tableItem } from '../../views/documents/exhibit-items';
import { tableOfDrawing } from '../spreadsheet';

function figure(value: number | null, measure: Measure): Cell {
  return value === null ? { text: '' } : { text: String(value), value, measure };
}

/** An item's numbers, whatever its look on the page. Null for text or a picture. */
export function tableOf(item: Item, locale: string): TableItem | null {
  const { id, title, subtitle, footnotes } = item;
  const table = (labels: string[], rows: TableItem['rows']): TableItem => ({
    type: 'table',
    id,
    title,
    subtitle,
    footnotes,
    columns: labels.map((label) => ({ label })),
    rows,
  });
  switch (item.type) {
    case 'text':
    case 'picture':
      return null;
    case 'table':
      return item;
    case 'facts':
      return table(
        [''],
        item.facts.map(({ label, cell }) => ({ label, cells: [cell] })),
      );
    case 'tiles':
      return table(
        ['', ''],
        item.tiles.map(({ label, cell, beneath = '' }) => ({ label, cells: [cell, { text: beneath }] })),
      );
    case 'risk-scale':
      return table(
        [''],
        item.scales.map(({ label, riskClass }) => ({
          label,
          cells: [{ ...figure(riskClass, 'count'), text: `${riskClass} / 7` }],
        })),
      );
    case 'shares':
      return table(
        item.series.map(({ name }) => name),
        item.rows,
      );
    case 'lines': {
      const edges = (item.ranges ?? []).flatMap(({ name, lows, highs }) => [
        { name: `${name} ↓`, values: lows },
        { name: `${name} ↑`, values: highs },
      ]);
      const all = [...item.series, ...edges];
      return table(
        all.map(({ name }) => name),
        item.months.map((label, place) => ({
          label,
          cells: all.map(({ values }) => figure(values[place], item.measure)),
        })),
      );
    }
    case 'scatter':
      return table(
        item.axes,
        item.series.flatMap(({ name, points }) =>
          points.map(({ x, y }) => ({ label: name, cells: [figure(x, 'percent'), figure(y, 'percent')] })),
        ),
      );
    case 'drawing':
      return { ...tableItem(tableOfDrawing(item.drawing), new ResearchWords(locale)), id };
  }
}

export function paragraphsOf(item: Item): string[] {
  return item.type === 'text'
    ? item.paragraphs.map(
        ({ runs, item: bullet }) => `${bullet ? `${bullet.marker} ` : ''}${runs.map(({ text }) => text).join('')}`,
      )
    : [];
}

/** Without the characters that XML cannot hold. */
export function cleaned<Value>(value: Value): Value {
  return JSON.parse(
    JSON.stringify(value, (_, own: unknown) =>
      typeof own === 'string' ? own.toWellFormed().replace(/[^\P{Cc}\n]|[\ufffe\uffff]/gu, ' ') : own,
    ),
  ) as Value;
}
