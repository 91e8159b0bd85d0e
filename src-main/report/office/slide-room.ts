// The room that an item needs on a slide, in inches. PowerPoint sets the text, so its widths are generous estimates.
import type { Item, Paragraph, TableItem, TextItem } from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { tableOf } from './item-table';

export interface Area {
  x: number;
  y: number;
  w: number;
  h: number;
}

export const SLIDE = { width: 13.333, height: 7.5, margin: 0.6 };
/** What lies between a slide's title and its footer. */
export const BODY: Area = { x: SLIDE.margin, y: 1.2, w: SLIDE.width - 2 * SLIDE.margin, h: 5.65 };
export const NOTE_POINTS = 9;
export const PARAGRAPH_GAP_POINTS = 7;
export const SCALE_ROW = 0.5;

const POINT = 1 / 72;
const LINE_SPACING = 1.2;
const CHARACTER_WIDTH = 0.52;
const CELL_PADDING = { across: 0.24, down: 0.13 };
/** A longer text in a table wraps. */
const WIDEST_CELL = 3.6;
const CHART = { width: 5.5, height: 2.5, aboveTable: 2.1 };
const FULL_WIDTH = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}]/gu;

export interface Room {
  height: number;
  /** False where it would be too cramped to read. */
  fitsWidth: boolean;
}

function widthOf(text: string, points: number): number {
  return (text.length + (text.match(FULL_WIDTH)?.length ?? 0)) * points * CHARACTER_WIDTH * POINT;
}

export function textHeight(text: string, points: number, width: number): number {
  if (!text) return 0;
  const lines = text.split('\n').map((line) => Math.max(1, Math.ceil(widthOf(line, points) / width - 1e-9)));
  return sum(lines) * points * LINE_SPACING * POINT;
}

export function pointsOf({ look }: TextItem, zoom: number): number {
  return Math.round((look === 'small-print' ? NOTE_POINTS : 14) * zoom);
}

export function paragraphHeight({ runs, item }: Paragraph, points: number, width: number): number {
  const text = runs.map((run) => run.text).join('');
  return textHeight(text, points, width - 0.4 * (item?.depth ?? 0)) + PARAGRAPH_GAP_POINTS * POINT;
}

export interface TableSizes extends Room {
  points: number;
  widths: number[];
  /** Of the rows of headings too. */
  heights: number[];
}

export function tableSizes({ groups, columns, rows }: TableItem, width: number, zoom: number): TableSizes {
  const points = Math.round((columns.length > 9 ? 10 : 11) * zoom);
  const headings = ['', ...columns.map(({ label }) => label)];
  const body = rows.map(({ label, cells }) => [label, ...columns.map((_, place) => cells.at(place)?.text ?? '')]);
  // A heading may wrap between its words.
  const needs = headings.map((heading, place) => {
    const texts = [...heading.split(' '), ...body.map((row) => row[place])];
    return Math.min(WIDEST_CELL, Math.max(...texts.map((text) => widthOf(text, points + 1)))) + CELL_PADDING.across;
  });
  const spare = width - sum(needs);
  const widths = needs.map((need) => (spare < 0 ? (need * width) / sum(needs) : need + spare / needs.length));
  const heightOf = (row: readonly string[]): number =>
    Math.max(...row.map((text, place) => textHeight(text || ' ', points, widths[place] - CELL_PADDING.across))) +
    CELL_PADDING.down;
  const heights = [...(groups ? [['']] : []), ...(headings.some(Boolean) ? [headings] : []), ...body].map(heightOf);
  return { points, widths, heights, height: sum(heights), fitsWidth: spare >= 0 };
}

/** A chart takes whatever room is left over. */
export function stretches(item: Item): boolean {
  return item.type === 'table'
    ? Boolean(item.hasBars)
    : ['picture', 'lines', 'shares', 'scatter', 'drawing'].includes(item.type);
}

/** Whether it would look lost across a whole slide. */
export function isNarrow(item: Item): boolean {
  return item.type === 'table' ? item.columns.length <= 2 : item.type === 'facts' || item.type === 'shares';
}

/** Without its heading. `zoom` enlarges its type. */
export function roomOf(item: Item, width: number, zoom: number): Room {
  switch (item.type) {
    case 'text': {
      const points = pointsOf(item, zoom);
      return { height: sum(item.paragraphs.map((each) => paragraphHeight(each, points, width))), fitsWidth: true };
    }
    case 'tiles': {
      const widest = Math.max(...item.tiles.map(({ cell }) => widthOf(cell.text, 24 * zoom)));
      return { height: 1.3 * zoom, fitsWidth: width / item.tiles.length >= widest + 0.7 };
    }
    case 'picture':
      return { height: CHART.height, fitsWidth: true };
    case 'risk-scale':
      return { height: SCALE_ROW * item.scales.length + 0.25, fitsWidth: true };
    case 'shares': {
      const bars = item.look === 'doughnut' ? 0 : item.rows.length * (0.1 + 0.16 * item.series.length);
      return { height: Math.max(2, 0.6 + bars), fitsWidth: width >= CHART.width };
    }
    case 'lines':
    case 'scatter':
    case 'drawing':
      return { height: CHART.height, fitsWidth: width >= CHART.width };
    case 'facts':
    case 'table': {
      const table = tableOf(item, 'en');
      const { height, fitsWidth } = table ? tableSizes(table, width, zoom) : { height: 0, fitsWidth: true };
      return { height: height + (stretches(item) ? CHART.aboveTable : 0), fitsWidth };
    }
  }
}

export const HEADING_POINTS = { title: 15, subtitle: 11 };

export function headingHeight(title: string, subtitle: string | undefined, width: number): number {
  const height =
    textHeight(title, HEADING_POINTS.title, width) + textHeight(subtitle ?? '', HEADING_POINTS.subtitle, width);
  return height && height + 0.1;
}
