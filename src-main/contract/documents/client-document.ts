import type { Drawing } from '../exhibits/exhibit';

// A document as its reader gets it, with every figure written out and nothing of any file format. `views/documents`
// makes it from exhibits, and `report` lays it out as pages, slides or sheets.

/** What a number measures. A `percent` is decimal: 0.05 is 5%. */
export type Measure = 'percent' | 'money' | 'ratio' | 'count';

/** `text` is what is printed. A number has its value too, unless it is blank. */
export interface Cell {
  text: string;
  value?: number;
  measure?: Measure;
  /** In a heat map, from −1 at its fullest below the centre to 1 above. */
  heat?: number;
}

/** A place in the firm's palette, where 0 is its main colour and 1 its accent. Null is a neutral grey. */
export type Shade = number | null;

export interface TextRun {
  text: string;
  isBold?: boolean;
  isItalic?: boolean;
}

export interface Paragraph {
  runs: TextRun[];
  /** Of an item in a list: its bullet or number, and how deep it lies, from 1. */
  item?: { marker: string; depth: number };
}

interface Headed {
  id: string;
  /** May be empty, as may the subtitle. */
  title: string;
  subtitle?: string;
  footnotes?: string[];
  /** The author cannot leave it out. Warnings are required, for example. */
  isRequired?: boolean;
}

export interface TextItem extends Headed {
  type: 'text';
  /** A `warning` changes the meaning of the figures, and a `caveat` stands beside any returns. */
  look: 'lead' | 'body' | 'warning' | 'caveat' | 'small-print';
  paragraphs: Paragraph[];
  /** It is required, but is left out if its whole section is hidden. */
  explainsSection?: boolean;
}

export interface FactsItem extends Headed {
  type: 'facts';
  facts: { label: string; cell: Cell }[];
}

/** A few figures, set large. */
export interface TilesItem extends Headed {
  type: 'tiles';
  tiles: { label: string; cell: Cell; beneath?: string }[];
}

export interface DocumentRow {
  label: string;
  cells: Cell[];
  /** A `heading` has no cells, and names the rows beneath it. */
  look?: 'strong' | 'quiet' | 'total' | 'heading';
  shade?: Shade;
}

export interface TableItem extends Headed {
  type: 'table';
  /** Headings over runs of columns, from the first column on. */
  groups?: { label: string; span: number }[];
  columns: { label: string; isText?: boolean; shade?: Shade }[];
  rows: DocumentRow[];
  /** The rows that have a shade are drawn as bars too, each above its own column. */
  hasBars?: boolean;
  /** On paper, each figure has a bar beside it, in its row's shade and on its column's own scale. */
  hasCellBars?: boolean;
}

export interface DatedSeries {
  name: string;
  shade: Shade;
  values: (number | null)[];
  /** Printed at the end of the line. */
  endText?: string;
  /** Each value holds over the month before it. */
  isStepped?: boolean;
}

/** Lines over time. With `ranges` it is a fan. */
export interface LinesItem extends Headed {
  type: 'lines';
  /** As `YYYY-MM`. */
  months: string[];
  measure: Measure;
  isLog?: boolean;
  series: DatedSeries[];
  /** The widest comes first. */
  ranges?: { name: string; lows: number[]; highs: number[]; endTexts?: [low: string, high: string] }[];
}

/** Shares of a whole, or contributions to it: a row for each part, with a cell for each series. */
export interface SharesItem extends Headed {
  type: 'shares';
  /** A doughnut has one series, and no negative share. */
  look: 'bars' | 'doughnut';
  series: { name: string; shade: Shade }[];
  rows: DocumentRow[];
}

/** Seven boxes, of which one is filled. */
export interface RiskScale {
  label: string;
  riskClass: number;
  ends: [lower: string, higher: string];
}

export interface RiskScaleItem extends Headed {
  type: 'risk-scale';
  scales: (RiskScale & { shade: Shade })[];
}

/** Both axes are percentages. */
export interface ScatterItem extends Headed {
  type: 'scatter';
  axes: [x: string, y: string];
  /** A point with a label stands out. */
  series: { name: string; shade: Shade; points: { x: number; y: number; label?: string }[] }[];
}

/** Any other chart, drawn as the screen draws it. */
export interface DrawingItem extends Headed {
  type: 'drawing';
  drawing: Drawing;
}

/** One of the firm's own. Its size is in pixels, and its file in base64. */
export interface PictureItem extends Headed {
  type: 'picture';
  picture: { jpeg: string; width: number; height: number };
  /** What is read out in its place. */
  alt: string;
}

export type Item =
  | PictureItem
  | TextItem
  | FactsItem
  | TilesItem
  | TableItem
  | LinesItem
  | SharesItem
  | RiskScaleItem
  | ScatterItem
  | DrawingItem;

export interface DocumentColumn {
  look?: 'sidebar' | 'card';
  /** Of the band's width, against the other columns' shares; 1 by default. */
  share?: number;
  items: Item[];
}

/** Columns that stand side by side. */
export type Band = DocumentColumn[];

export interface Section {
  id: string;
  /** A section with none simply follows on. */
  title: string;
  bands: Band[];
  /** Starts a new page, unless that would leave the previous page half empty. */
  startsPage?: boolean;
  /** The author wants it on a new page or slide, however empty that leaves the one before. */
  forcesPage?: boolean;
  /** In a band with one column, the items flow through two narrow columns. */
  isFlowing?: boolean;
  isSmallPrint?: boolean;
}

/** Every kind of document ends with these: the exhibits that were added to it alone, and the small print. */
export const [ADDED_SECTION, NOTES_SECTION] = ['added', 'notes'];

export interface ClientDocument {
  language: string;
  /** For the numbers and dates on axes. */
  locale: string;
  genre: string;
  title: string;
  /** Such as the share class and the client. */
  particulars: string[];
  /** The last date of the figures, in words. */
  asOf: string;
  issued: string;
  /** What the figures are, such as "Past performance". They stand on every page. */
  labels: string[];
  footer: string;
  riskScale?: RiskScale;
  /** Null for a document with no cover. */
  contentsTitle: string | null;
  sections: Section[];
}

export function itemsOf(sections: readonly Section[]): Item[] {
  return sections.flatMap(({ bands }) => bands.flat().flatMap(({ items }) => items));
}

/** What the author can set beside the preview, with what Ballast would print in its place. */
export interface DocumentFields {
  /** The last month of the figures, as `YYYY-MM`. */
  month: string;
  figures: { token: string; label: string; text: string }[];
  firstDraft: string;
  objective: string;
  facts: Record<string, string>;
  /** Whether the subject is a fund. Ballast does not know a fund's holdings, so the author may type them. */
  takesHoldings: boolean;
  sources: { key: string; dataset: string; name: string }[];
  /** What can be left out. */
  optional: { id: string; title: string }[];
  /** The sections in their default order, before the firm's layout is applied. */
  sections: {
    id: string;
    title: string;
    isEmpty: boolean;
    parts: { id: string; title: string; isRequired: boolean }[];
  }[];
}
