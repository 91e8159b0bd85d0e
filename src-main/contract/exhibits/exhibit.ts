import type { PerformanceRecord } from '../data/dataset';
import type { Study } from '../strategies/study';

/** How a raw number is shown. `percent` values are decimal: 0.05 shows as 5.00%. */
export type Unit = 'percent' | 'ratio' | 'multiple' | 'count' | 'bps' | 'number';

export type CellValue = number | string | null;

/** How the figures of a row or a column are printed in a client's document. */
interface Digits {
  /** The decimals of a percentage; 1 by default. */
  decimals?: number;
  /** A gain has a plus sign. */
  isSigned?: boolean;
}

export interface TableColumn extends Digits {
  label: string;
  /** Overrides the row's unit. */
  unit?: Unit;
  /** A place in the palette, where the column is a series. Null is a neutral grey. */
  colour?: number | null;
  hint?: string;
  /** Hidden until it is asked for, and left out of a report. */
  isMinor?: boolean;
  /** On paper, each of its values heads a table of its own. */
  isGroup?: boolean;
  /** The heading links to this fund's page. */
  fund?: string;
}

export interface TableRow extends Digits {
  label: string;
  unit?: Unit;
  /** The definition, in a sentence. */
  hint?: string;
  /** One of the few figures to set above the rest. */
  isKey?: boolean;
  /** Set in bold, as a shortlisted fund is. */
  isMarked?: boolean;
  /** The label links to this fund's page, if the library has a fund of that name. */
  fund?: string;
  /** A `heading` has no values, and names the rows beneath it. */
  look?: 'quiet' | 'total' | 'heading';
  /** A place in the palette, where the row is a series. Null is a neutral grey. */
  colour?: number | null;
  /** A blank is null, and a cell that does not apply is empty text. */
  values: CellValue[];
  /** The numbers behind values that are words, such as "Over 99%". */
  exact?: number[];
}

interface Named {
  id: string;
  title: string;
  /**
   * All its words are in the reader's language. An exhibit without this is in English, and holds back a document in
   * another language.
   */
  isTranslated?: boolean;
}

interface Titled extends Named {
  /** The units and the period. */
  subtitle: string;
}

export interface TableExhibit extends Titled {
  type: 'table';
  columns: TableColumn[];
  rows: TableRow[];
  /** Shown beneath the rows, and left out when they are sorted or added up. */
  total?: TableRow;
  footnotes: string[];
  /** Headings over runs of columns, from the first column on. */
  groups?: { label: string; span: number }[];
  /**
   * How a page or a slide draws it. `bars` has a bar for each cell, `doughnut` a slice for each row, `columns` a bar
   * above the table for each cell of a row with a colour, and `facts` one value beside each label.
   */
  look?: 'bars' | 'doughnut' | 'columns' | 'facts';
  /** Its heading has the percent sign, so that a page can leave it out of the cells. */
  isInPercent?: boolean;
  /** Makes it a heat map: cells darken from `centre` to their fullest at `reach` away. */
  shading?: { centre: number; reach: number };
  /** A long list that the screen lets the user sort, filter and pick from. */
  isList?: boolean;
  /** A few key rows, drawn large: the first column, with the second beneath it. */
  isTiles?: boolean;
  /** A study that holds the fund described, from which a factsheet can be made. */
  holding?: Study;
}

export interface ChartSeries {
  name: string;
  /** A place in the palette; null is the neutral grey of a reference line. */
  colour: number | null;
  style: 'line' | 'step' | 'area' | 'band' | 'stack';
  values: (number | null)[];
  /** The lower edge of a band. */
  lows?: (number | null)[];
}

/** Periods that are shaded behind a chart's lines, such as recessions. */
export interface ChartShade {
  name: string;
  /** The first and the last month of each, as `YYYY-MM`. */
  spans: [first: string, last: string][];
}

export interface ChartExhibit extends Titled {
  shade?: ChartShade;
  type: 'chart';
  /** `YYYY-MM-DD`, or `YYYY-MM` for a month's end. */
  dates: string[];
  unit: Unit;
  scale: 'linear' | 'log';
  /** A half-width chart shares a row with the next one where there is room. */
  width: 'full' | 'half';
  series: ChartSeries[];
  /** A `rank` axis runs from 1 at the top to 100. A `close` one need not reach zero. */
  axis?: 'rank' | 'close';
  /** On paper, each line ends in its last value. */
  showsEnds?: boolean;
}

export interface PlotPoint {
  x: number;
  y: number;
  /** What the point stands for, shown on hover. */
  label?: string;
  /** Written beside it, or above a bar. */
  caption?: string;
  /** The fund that a click on it picks. */
  fund?: string;
  /** A click on it reports its x to the screen. */
  canBePicked?: boolean;
  /** The edges of a band, a box, or a bar that does not start at zero. */
  low?: number;
  high?: number;
  /** How far a box's whiskers reach. */
  whiskers?: [number, number];
}

export interface PlotSeries {
  name: string;
  colour: number | null;
  /** `marks` are dots that stand out. A `line` is shaded between the edges that its points have. */
  style: 'line' | 'dots' | 'marks' | 'bars' | 'boxes';
  /** The width of a bar or a box, in units of x. */
  breadth?: number;
  points: PlotPoint[];
}

/** A chart whose x is not time. Categories lie at x = 0, 1, 2… */
export interface PlotExhibit extends Titled {
  type: 'plot';
  /** `span` fixes the ends of the axis, so that several plots can be read against each other. */
  x: { label: string; unit: Unit; span?: [number, number] } | { categories: string[] };
  unit: Unit;
  width: 'full' | 'half';
  series: PlotSeries[];
  /** The scale need not go below this. Bars that start from zero are cut off at the foot of the scale. */
  floor?: number;
}

export type Drawing = ChartExhibit | PlotExhibit;

/** What a view's figures are. Every label on a screen or a document is derived from it. */
export interface FigureBasis {
  /** Whose figures they are. */
  subjects: { name: string; record: PerformanceRecord }[];
  /** Null unless all the figures are known to be in one currency. */
  currency: string | null;
  /** The day of the last prices, as `YYYY-MM-DD`. */
  lastDate: string;
}

/** A series of a library dataset, and the dates of its grave moves. */
export interface Repairable {
  dataset: number;
  series: string;
  dates: string[];
}

export interface NoteExhibit extends Named {
  type: 'note';
  /** A `warning` goes before any figures that it concerns, and `small-print` after them all. */
  tone: 'plain' | 'warning' | 'small-print';
  paragraphs: string[];
  /** For whoever works in Ballast. A document lists it among its problems, and never prints it. */
  advice?: string[];
  basis?: FigureBasis;
  repairable?: Repairable[];
}

export type Exhibit = TableExhibit | Drawing | NoteExhibit;

export function basesOf(exhibits: readonly Exhibit[]): FigureBasis[] {
  return exhibits.flatMap((exhibit) => (exhibit.type === 'note' && exhibit.basis) || []);
}

export function isDrawing(exhibit: Exhibit): exhibit is Drawing {
  return exhibit.type === 'chart' || exhibit.type === 'plot';
}

/** Some of a table's rows and columns, in the order given. */
export function partOf(
  table: TableExhibit,
  rows = [...table.rows.keys()],
  columns = majorColumns(table),
): TableExhibit {
  const known = columns.filter((column) => column in table.columns);
  const cut = (row: TableRow): TableRow => ({
    ...row,
    values: row.look === 'heading' ? [] : known.map((column) => row.values[column]),
    ...(row.exact && { exact: known.map((column) => row.exact?.[column] ?? NaN) }),
  });
  const owners = table.groups?.flatMap((group) => Array.from({ length: group.span }, () => group));
  const groups = owners && Map.groupBy(known, (column) => owners[column]);
  return {
    ...table,
    columns: known.map((column) => table.columns[column]),
    rows: rows.flatMap((place) => table.rows.at(place) ?? []).map(cut),
    ...(table.total && { total: cut(table.total) }),
    ...(groups && { groups: Array.from(groups, ([{ label }, own]) => ({ label, span: own.length })) }),
  };
}

/** The table with its rows as columns. Each row and column keeps its formatting. */
export function transposed(table: TableExhibit): TableExhibit {
  const { columns, rows } = table;
  return {
    ...table,
    columns: rows.map(({ label, colour }) => ({ label, colour })),
    rows: columns.map(({ label, unit = rows[0].unit, hint }, place) => ({
      label,
      unit,
      hint,
      values: rows.map(({ values }) => values[place]),
    })),
  };
}

export function majorColumns({ columns }: TableExhibit): number[] {
  return [...columns.keys()].filter((column) => !columns[column].isMinor);
}

/** Groups exhibits into rows: two half-width charts that follow each other share one. */
export function exhibitRows(exhibits: readonly Exhibit[]): Exhibit[][] {
  const isHalf = (exhibit: Exhibit): boolean => isDrawing(exhibit) && exhibit.width === 'half';
  const rows: Exhibit[][] = [];
  for (const exhibit of exhibits) {
    const last = rows.at(-1);
    if (last?.length === 1 && isHalf(last[0]) && isHalf(exhibit)) last.push(exhibit);
    else rows.push([exhibit]);
  }
  return rows;
}
