import type { Item, Paragraph, Section, TextItem } from '../../contract/documents/client-document';
import { paragraphsOf } from './item-table';

/** What one slide shows. Each of its one or two panels has an item, or a run of text. */
export interface PlannedSlide {
  section: string;
  panels: Item[][];
  /** Two panels stand side by side, unless they are stacked. */
  isStacked?: boolean;
  /** The warning that belongs beside its returns. */
  caveat: string;
}

const ROWS_ON_A_SLIDE = 13;
// Lines of text, and the characters on each.
const ROOM = { body: { lines: 17, length: 125 }, small: { lines: 38, length: 215 } };

function roomFor({ look }: TextItem): (typeof ROOM)['body'] {
  return look === 'small-print' ? ROOM.small : ROOM.body;
}

/** The share of a slide that a paragraph takes. */
function shareOf({ runs }: Paragraph, item: TextItem): number {
  const { lines, length } = roomFor(item);
  const own = runs
    .map(({ text }) => text)
    .join('')
    .split('\n');
  return (own.reduce((total, line) => total + Math.ceil((line.length + 1) / length), 0) + 0.5) / lines;
}

function textShare(items: readonly Item[]): number {
  const shares = items.flatMap((item) =>
    item.type === 'text' ? [2 / roomFor(item).lines, ...item.paragraphs.map((each) => shareOf(each, item))] : Infinity,
  );
  return shares.reduce((total, share) => total + share, 0);
}

/** A paragraph that no slide could hold, cut at spaces. */
function cutToFit(paragraph: Paragraph, item: TextItem): Paragraph[] {
  if (shareOf(paragraph, item) < 0.85) return [paragraph];
  const pieces = paragraph.runs.flatMap((run) =>
    (run.text.match(/.{1,600}(?=\s|$)|.{1,600}/gu) ?? []).map((text) => ({ ...run, text })),
  );
  return pieces.map((run) => ({ runs: [run] }));
}

/** Parts of an item that each fit on a slide. */
function partsOf(item: Item): Item[] {
  if (item.type === 'table' && item.rows.length > ROWS_ON_A_SLIDE + 2) {
    const size = Math.ceil(item.rows.length / Math.ceil(item.rows.length / ROWS_ON_A_SLIDE));
    return Array.from(Map.groupBy(item.rows, (_, place) => Math.floor(place / size)).values(), (rows) => ({
      ...item,
      rows,
    }));
  }
  if (item.type !== 'text') return [item];
  const parts: TextItem[] = [];
  for (const paragraph of item.paragraphs.flatMap((each) => cutToFit(each, item))) {
    const open = parts.at(-1);
    if (open && textShare([open]) + shareOf(paragraph, item) <= 1) open.paragraphs.push(paragraph);
    else parts.push({ ...item, paragraphs: [paragraph] });
  }
  return parts;
}

function isNarrow(items: readonly Item[]): boolean {
  const [item] = items;
  if (item.type === 'text') return textShare(items) < 0.45;
  if (item.type === 'table')
    return item.columns.length <= 3 && !item.hasBars && item.columns.every(({ isText }) => !isText);
  return item.type === 'facts' || item.type === 'risk-scale' || item.type === 'shares';
}

function isShort(items: readonly Item[]): boolean {
  const [item] = items;
  return item.type === 'table'
    ? item.rows.length <= 4 && !item.hasBars
    : item.type === 'tiles' || textShare(items) < 0.45;
}

export function planSlides(sections: readonly Section[]): PlannedSlide[] {
  return sections.flatMap(({ title, bands }) => {
    const slides: PlannedSlide[] = [];
    for (const item of bands.flat().flatMap(({ items }) => items.flatMap(partsOf))) {
      const open = slides.at(-1);
      const alone = open?.panels.length === 1 ? open.panels[0] : undefined;
      if (open && item.type === 'text' && item.look === 'caveat') open.caveat = paragraphsOf(item).join(' ');
      else if (alone && textShare([...alone, item]) <= 1) alone.push(item);
      else if (open && alone && isShort(alone) && isShort([item]))
        Object.assign(open, { panels: [alone, [item]], isStacked: true });
      else if (alone && isNarrow(alone) && isNarrow([item])) open?.panels.push([item]);
      else slides.push({ section: title, panels: [[item]], caveat: '' });
    }
    return slides;
  });
}
