/** A `day` or a `month` is given as a `Day`. */
export type SheetFormat = 'money' | 'percent' | 'fine-percent' | 'factor' | 'count' | 'day' | 'month';

/** A formula's `value` is shown until the spreadsheet has recalculated it, and is NaN where it gives an empty text. */
export interface SheetFigure {
  value: number;
  format: SheetFormat;
  formula?: string;
}

/** A sheet whose figures the reader's spreadsheet works out. A string is text, whatever it starts with. */
export interface FormulaSheet {
  name: string;
  /** In characters. */
  widths: number[];
  rows: (string | SheetFigure | null)[][];
}
