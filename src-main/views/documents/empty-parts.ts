import type { Item, LinesItem, TableItem } from '../../contract/documents/client-document';
import { BLANK } from '../../display/format';
import type { Phrasebook } from '../../display/languages/phrasebook';

const isBlank = (text = ''): boolean => text === '' || text === BLANK;

function withoutEmptyColumns(table: TableItem, { say }: Phrasebook): TableItem[] {
  const isKept = table.columns.map((_, column) => table.rows.some(({ cells }) => !isBlank(cells.at(column)?.text)));
  if (isKept.every(Boolean)) return [table];
  if (!isKept.includes(true)) return [];
  const kept = <Own>(all: Own[]): Own[] => all.filter((_, column) => isKept[column]);
  const rows = table.rows.map((row) => ({ ...row, cells: kept(row.cells) }));
  let first = 0;
  const groups = table.groups
    ?.map(({ label, span }) => ({ label, span: isKept.slice(first, (first += span)).filter(Boolean).length }))
    .filter(({ span }) => span > 0);
  const hasDashes = rows.some(({ cells }) => cells.some(({ text }) => text === BLANK));
  const footnotes = table.footnotes?.filter((each) => hasDashes || each !== say('returns.blank'));
  return [{ ...table, groups, columns: kept(table.columns), rows, footnotes }];
}

function isFlat({ series, ranges = [] }: LinesItem): boolean {
  const values = series.flatMap((each) => each.values.filter((value) => value !== null));
  return ranges.length === 0 && values.every((value) => Math.abs(value - values[0]) < 1e-9);
}

/** Nothing, for a table with no figure or a chart that never moves, such as the falls of a fund that never fell. */
export function withoutEmptyParts(item: Item, words: Phrasebook): Item[] {
  if (item.type === 'table') return withoutEmptyColumns(item, words);
  return item.type === 'lines' && isFlat(item) ? [] : [item];
}
