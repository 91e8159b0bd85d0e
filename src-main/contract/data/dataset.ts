import { isoDay, parseIsoMonth, type Day } from '../basics/calendar';
import type { ValueForm } from './value-forms';

export const FREQUENCIES = ['daily', 'weekly', 'monthly', 'quarterly', 'yearly'] as const;
export type Frequency = (typeof FREQUENCIES)[number];

/** What a column holds once it is read. Returns and yields are decimal. */
export type SeriesKind = 'prices' | 'returns' | 'yield' | 'levels' | 'exchange-rates';

/** An excess series is self-financing: cash is not part of it. */
export const BASES = ['total', 'excess'] as const;
export type Basis = (typeof BASES)[number];

/** Whether anyone earned a series' returns, from the strongest to the weakest. */
export const RECORDS = ['actual', 'model', 'backtest'] as const;
export type PerformanceRecord = (typeof RECORDS)[number];

export type Income = 'adjusted' | 'reinvested' | 'accumulated' | 'left-out';

/** One day of a statement. Its flow is positive inwards, and is already in its value. */
export interface StatementEntry {
  day: Day;
  value: number | null;
  flow: number;
  /** The return since the previous value, where an account's books give it exactly. */
  earned?: number;
}

export interface Statement {
  /** For each of the table's dates: the value, and the money paid in since the previous value. */
  values: Float64Array;
  flows: Float64Array;
  /** The statement on its own days, where those are not the table's, as with flows between month ends. */
  entries?: StatementEntry[];
}

/**
 * For prices that were derived from a file's figures, as by reinvesting distributions: the last figure, and the price
 * derived from it.
 */
export interface LastQuote {
  quoted: number;
  stored: number;
}

/** The role of each column of figures, in a file where some were not series. Other columns have an empty one. */
export interface SourceLayout {
  key: string;
  roles: string[];
}

export interface Column {
  name: string;
  kind: SeriesKind;
  basis: Basis;
  /** One value for each of the table's dates; NaN is missing. */
  values: Float64Array;
  /** What the file showed about dividends in these prices, if it showed anything. */
  income?: Income;
  /** Rows whose price stands but whose return the user has excluded, as at a split. */
  breaks?: number[];
  /** The days whose price of zero is taken as missing. */
  zeroDays?: Day[];
  /** Where the file or the user states one. */
  currency?: string;
  /** Where the user has set it. Otherwise a total return is actual, and an excess one a backtest. */
  record?: PerformanceRecord;
  /** The days whose grave move the user has confirmed as real. */
  confirmed?: Day[];
  /** The days that the user has confirmed as the last of their months on which it was priced. */
  monthEnds?: Day[];
  /** In monthly data: the true days of values that fall well before their month's end. */
  earlyDays?: Day[];
  /** The days whose value the user has excluded. */
  excludedDays?: Day[];
  /** Other names by which a reference finds it, such as its heading in the file. */
  aliases?: string[];
  /** Where it was read from, and as what, so that an update need not guess again. */
  source?: { file: string; heading: string; form: ValueForm; last?: LastQuote; layout?: SourceLayout };
  /** The closes as they were quoted, where `values` are not those. Read them with `quotesOf`. */
  quotes?: Float64Array;
  /** For an account statement. Its prices are then the account's time-weighted index. */
  account?: Statement;
}

export interface Table {
  frequency: Frequency;
  /** Ascending. Monthly and slower data is dated at the month's end, unless its last month is unfinished. */
  dates: Int32Array;
  columns: Column[];
}

/** Undated facts about instruments, such as sector or ISIN. The first field names the instrument. */
export interface Attributes {
  fields: string[];
  rows: string[][];
}

export interface Dataset {
  /** Has no columns when the dataset is attributes alone. */
  table: Table;
  /** Published monthly returns that go with a daily table. */
  monthly: Table | null;
  attributes: Attributes | null;
}

/** Dates and the count are those of returns; for yields and levels, of the values. */
export interface SeriesSummary {
  name: string;
  kind: SeriesKind;
  basis: Basis;
  first: string | null;
  last: string | null;
  count: number;
  growth: number | null;
  currency?: string;
  /** Only where the user has set it. */
  record?: Column['record'];
  aliases?: string[];
  /** For a series that is named like a cash rate: whether it also moves like one. "RF" is a bank's ticker too. */
  isCash?: boolean;
}

/** Unless the user has said otherwise, a self-financing series is a research factor, which no one earned. */
export function recordOfColumn({ record, basis }: Pick<Column, 'record' | 'basis'>): PerformanceRecord {
  return record ?? (basis === 'excess' ? 'backtest' : 'actual');
}

export function isByMonth(frequency: Frequency): boolean {
  return frequency !== 'daily' && frequency !== 'weekly';
}

export function hasReturns(kind: SeriesKind): boolean {
  return kind !== 'levels' && kind !== 'yield';
}

export function isoDate(day: Day, frequency: Frequency): string {
  return isByMonth(frequency) ? isoDay(day).slice(0, 7) : isoDay(day);
}

export const EMPTY_TABLE: Table = { frequency: 'monthly', dates: new Int32Array(0), columns: [] };

/** The names that factor files give to their cash rate. */
export function isCashName(name: string): boolean {
  return /^(r_?f|risk[ -]?free( rate)?)$/i.test(name);
}

/** The cash rate that a file brings with it, as factor files do. */
export function ownCashRate({ series }: DatasetOutline): SeriesSummary | undefined {
  // Outlines from release 0.1.0 do not say how a series moves.
  return series.find(({ name, kind, isCash = kind !== 'prices' }) => isCashName(name) && isCash);
}

/** Whether a dataset, or one series of it, has daily returns. A column of month ends in a daily file has none. */
export function hasDailyReturns(outline: DatasetOutline | undefined, column?: string): boolean {
  if (outline?.frequency !== 'daily') return false;
  const own = outline.series.find(({ name, aliases }) => name === column || aliases?.includes(column ?? ''));
  return !own?.first || !own.last || own.count > parseIsoMonth(own.last) - parseIsoMonth(own.first) + 1;
}

export interface DatasetOutline {
  /** Null for a table of attributes alone. */
  frequency: Frequency | null;
  series: SeriesSummary[];
  hasMonthlyFile: boolean;
  attributes: { fields: string[]; count: number } | null;
}

/** The fact that holds the title of the section in which a file lists a series. */
export const SECTION_FIELD = 'Group';
