import type { Item } from '../../contract/documents/client-document';
import { majorColumns, partOf, type Exhibit, type TableExhibit } from '../../contract/exhibits/exhibit';
import { sum } from '../../core/stats/basics/moments';
import type { Phrasebook } from '../../display/languages/phrasebook';
import { printed } from './exhibit-items';

const MOST_COLUMNS = 13;
/** Measured in characters, at a table's smallest comfortable type size. */
const WIDTHS = { page: 142, labels: 34, text: 24, figure: 7, gap: 2 };

/** A series keeps its column, since its blanks are part of the comparison. */
function filledColumns(table: TableExhibit): number[] {
  const all = majorColumns(table);
  const filled = all.filter(
    (column) =>
      table.columns[column].colour !== undefined || table.rows.some(({ values }) => (values[column] ?? '') !== ''),
  );
  // A grid of months keeps its shape.
  return filled.length > 0 && !table.shading ? filled : all;
}

function longest(texts: readonly unknown[]): number {
  return texts.reduce<number>((most, text) => Math.max(most, typeof text === 'string' ? text.length : 0), 0);
}

/** The fewest runs of columns, as even as can be, that each fit across a page. */
function columnRuns({ columns, rows }: TableExhibit, shown: number[]): number[][] {
  const room = WIDTHS.page - Math.min(WIDTHS.labels, longest(rows.map(({ label }) => label)));
  const needs = columns.map(({ label }, column) => {
    const cells = Math.min(WIDTHS.text, longest(rows.map(({ values }) => values[column])));
    return Math.max(WIDTHS.figure, cells, Math.min(12, longest(label.split(/[ -]/)))) + WIDTHS.gap;
  });
  for (let count = Math.ceil(shown.length / MOST_COLUMNS); count < shown.length; count++) {
    const size = Math.ceil(shown.length / count);
    const runs = [...Map.groupBy(shown, (_, place) => Math.floor(place / size)).values()];
    if (runs.every((run) => sum(run.map((column) => needs[column])) <= room)) return runs;
  }
  return shown.length > 0 ? shown.map((column) => [column]) : [[]];
}

/** A table for each group, without its empty columns. Those that a page cannot hold go into further tables. */
function pageTables(table: TableExhibit, words: Phrasebook): TableExhibit[] {
  const shown = filledColumns(table);
  const grouping = shown.find((column) => table.columns[column].isGroup);
  if (grouping === undefined)
    return columnRuns(table, shown).map((run, place, all) => ({
      ...partOf(table, undefined, run),
      title: all.length > 1 ? `${table.title} (${place + 1}/${all.length})` : table.title,
    }));
  const others = shown.filter((column) => column !== grouping);
  return [...Map.groupBy(table.rows.keys(), (place) => table.rows[place].values[grouping])].flatMap(([name, rows]) => {
    const title = words.say('labelled', { label: table.title, text: String(name) });
    return pageTables({ ...partOf(table, rows, others), title }, words);
  });
}

/** An exhibit from one of the app's screens, fitted to a page. The author removes it among the report's blocks. */
export function addedItems(exhibit: Exhibit, words: Phrasebook): Item[] {
  return printed(words, ...(exhibit.type === 'table' ? pageTables(exhibit, words) : [exhibit])).map((item) => ({
    ...item,
    id: `added-${item.id}`,
    isRequired: true,
  }));
}
