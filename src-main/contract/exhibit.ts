/** How a raw number is shown. `percent` values are decimal: 0.05 shows as 5.00%. */
export type Unit = 'percent' | 'ratio' | 'multiple' | 'count' | 'bps' | 'number';

export type CellValue = number | string | null;

export interface TableColumn {
  label: string;
  /** Wins over the row's unit. */
  unit?: Unit;
  /** A place in the palette, where the column is a series. */
  colour?: number;
}

export interface TableRow {
  label: string;
  unit?: Unit;
  /** The definition, in a sentence. */
  hint?: string;
  /** One of the few figures to set above the rest. */
  isKey?: boolean;
  values: CellValue[];
}

interface Titled {
  id: string;
  title: string;
  /** The units and the period. */
  subtitle: string;
}

export interface TableExhibit extends Titled {
  type: 'table';
  columns: TableColumn[];
  rows: TableRow[];
  footnotes: string[];
}

export interface ChartSeries {
  name: string;
  /** A place in the palette; null is the neutral grey of a reference line. */
  colour: number | null;
  style: 'line' | 'step' | 'area';
  values: (number | null)[];
}

export interface ChartExhibit extends Titled {
  type: 'chart';
  /** `YYYY-MM-DD`, or `YYYY-MM` for a month's end. */
  dates: string[];
  unit: Unit;
  scale: 'linear' | 'log';
  /** A half-width chart shares a row with the next one where there is room. */
  width: 'full' | 'half';
  series: ChartSeries[];
}

export interface NoteExhibit {
  type: 'note';
  id: string;
  title: string;
  tone: 'plain' | 'warning';
  paragraphs: string[];
}

export type Exhibit = TableExhibit | ChartExhibit | NoteExhibit;

/** Groups exhibits into rows: two half-width charts that follow each other share one. */
export function exhibitRows(exhibits: readonly Exhibit[]): Exhibit[][] {
  const isHalf = (exhibit: Exhibit): boolean => exhibit.type === 'chart' && exhibit.width === 'half';
  const rows: Exhibit[][] = [];
  for (const exhibit of exhibits) {
    const last = rows.at(-1);
    if (last?.length === 1 && isHalf(last[0]) && isHalf(exhibit)) last.push(exhibit);
    else rows.push([exhibit]);
  }
  return rows;
}
