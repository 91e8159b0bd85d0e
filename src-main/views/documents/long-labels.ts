import type { Item } from '../../contract/documents/client-document';
import type { Phrasebook } from '../../display/languages/phrasebook';

/** A row, a column or a line that is called by a ticker gets that instrument's long name. */
export function withLongNames(item: Item, { name }: Phrasebook): Item {
  const labelled = <Own extends { label: string }>(all: Own[]): Own[] =>
    all.map((each) => ({ ...each, label: name(each.label) }));
  const named = <Own extends { name: string }>(all: Own[]): Own[] =>
    all.map((each) => ({ ...each, name: name(each.name) }));
  if (item.type === 'table') return { ...item, columns: labelled(item.columns), rows: labelled(item.rows) };
  if (item.type === 'shares') return { ...item, rows: labelled(item.rows) };
  return item.type === 'lines' ? { ...item, series: named(item.series) } : item;
}
