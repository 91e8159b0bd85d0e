import { unusedName } from '../../contract/basics/wording';
import type { Attributes, SourceLayout } from '../../contract/data/dataset';
import type { Role } from '../../contract/data/import-choices';
import type { CurrencyPair } from '../vocabulary/currencies';
import type { Field } from '../vocabulary/fields';

/** Marks a row that has no date on this axis. */
export const NO_DAY = -(2 ** 31);

/** Figures beside a series that change what its values mean: distributions, splits, or money paid in and out. */
export interface RawEvents {
  role: Role;
  heading: string;
  /** Its column, from 1. Set only if the user has not chosen that column's role. */
  column?: number;
  /** The code or the sign that its cells, or a column beside them, give. */
  currency?: string;
  days: Int32Array;
  /** Amounts that were marked as percentages are decimal. */
  values: Float64Array;
  isPercent: boolean;
}

/** A series as the file gives it: in the file's order, and perhaps with a date twice. */
export interface RawSeries {
  name: string;
  /** What the file writes over the values. */
  heading: string;
  /** Other names that it goes by, such as its code. */
  aliases: string[];
  /** True for a name such as "Close", which says nothing of whose prices these are. */
  hasGenericName: boolean;
  field?: Field;
  /** The heading with its unit. */
  hints: string;
  /** What else the file says of it, as in a row of descriptions. */
  description: string;
  currency?: string;
  /** For an exchange rate whose currencies are given in columns of their own. */
  pair?: CurrencyPair;
  /** Each value is headed by its own first and last day, so it covers only that period, whatever the heading says. */
  isForOwnPeriod?: boolean;
  /** Shared by the series of one date column. */
  days: Int32Array;
  values: Float64Array;
  /** The cells were marked as percentages, and the values are already decimal. */
  isPercent: boolean;
  place: (index: number) => string;
  events: RawEvents[];
  /** The column of closes as quoted, where the file has one beside the series. */
  closes?: Pick<RawEvents, 'days' | 'values'>;
}

/** A series of which the file says nothing but its name. */
export function plainSeries(
  name: string,
  hasGenericName: boolean,
): Omit<RawSeries, 'days' | 'values' | 'isPercent' | 'place'> {
  return { name, heading: name, aliases: [], hasGenericName, hints: '', description: '', events: [] };
}

export interface RawTable {
  /** The evidence for its layout. */
  why: string;
  series: RawSeries[];
  /** The dates name months, quarters or years, not days. */
  isByMonth: boolean;
  /** The title nearest to the table. */
  title: string;
  /** The lines above the table, with tabs between their cells. */
  preamble: string;
  attributes: Attributes | null;
  layout?: SourceLayout;
}

/** The names, with a number after each that repeats an earlier one. */
export function numbered(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) taken.add(unusedName(name, (candidate) => taken.has(candidate)));
  return [...taken];
}
