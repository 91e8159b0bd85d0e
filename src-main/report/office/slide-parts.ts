import type { Item, Paragraph, TextItem } from '../../contract/documents/client-document';
import { BODY, paragraphHeight, pointsOf } from './slide-room';

const MOST_ROWS = 15;
/** What is left for text under a heading and above a footnote. */
const TEXT_HEIGHT = BODY.h - 0.9;

function rowsInParts<Row>(rows: Row[]): Row[][] {
  const size = Math.ceil(rows.length / Math.ceil(rows.length / MOST_ROWS));
  return [...Map.groupBy(rows, (_, place) => Math.floor(place / size)).values()];
}

function textInParts(item: TextItem): TextItem[] {
  const heightOf = (paragraph: Paragraph): number => paragraphHeight(paragraph, pointsOf(item, 1), BODY.w);
  // A paragraph that no slide could hold is cut at spaces.
  const cutToFit = (paragraph: Paragraph): Paragraph[] =>
    heightOf(paragraph) <= TEXT_HEIGHT
      ? [paragraph]
      : paragraph.runs.flatMap((run) =>
          (run.text.match(/.{1,600}(?=\s|$)|.{1,600}/gu) ?? []).map((text) => ({ runs: [{ ...run, text }] })),
        );
  const parts: TextItem[] = [];
  let used = Infinity;
  for (const paragraph of item.paragraphs.flatMap(cutToFit)) {
    used += heightOf(paragraph);
    if (used <= TEXT_HEIGHT) parts[parts.length - 1].paragraphs.push(paragraph);
    else {
      parts.push({ ...item, paragraphs: [paragraph] });
      used = heightOf(paragraph);
    }
  }
  return parts;
}

/** Parts of an item that each fit on a slide. */
export function partsOf(item: Item): Item[] {
  if (item.type === 'text') return textInParts(item);
  if (item.type !== 'table' || item.rows.length <= MOST_ROWS) return [item];
  return rowsInParts(item.rows).map((rows) => ({ ...item, rows }));
}
