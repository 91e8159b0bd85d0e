import type { Attributes } from '../../contract/data/dataset';
import type { Field } from './vocabulary';

/** Marks a row that has no date on this axis. */
export const NO_DAY = -(2 ** 31);

/** A series as the file gives it: in the file's order, and perhaps with a date twice. */
export interface RawSeries {
  name: string;
  /** True for a name such as "Close", which says nothing of whose prices these are. */
  hasGenericName: boolean;
  field?: Field;
  hints: string;
  /** Shared by the series of one date column. */
  days: Int32Array;
  values: Float64Array;
  /** The cells were marked as percentages, and the values are already decimal. */
  isPercent: boolean;
  place: (index: number) => string;
  distributions: Pick<RawSeries, 'days' | 'values'>[];
}

export interface RawTable {
  series: RawSeries[];
  /** The dates name months, quarters or years, not days. */
  isByMonth: boolean;
  /** The title nearest to the table. */
  title: string;
  preamble: string;
  attributes: Attributes | null;
}
