import { hasDailyReturns, type Dataset } from '../../../contract/data/dataset';
import type { Unit } from '../../../contract/exhibits/exhibit';
import type { AnalysisName, AnalysisOptions } from '../../../contract/evidence/analyses';
import type { Forecast } from '../../../contract/strategies/forecast';
import { PUBLIC_DATA, type PublicDataName } from '../../../contract/strategies/papers';
import type { ManagedStrategy } from '../../../contract/strategies/strategy';
import type { Study } from '../../../contract/strategies/study';
import { outlineOf } from '../../../core/series/summary';
import type { StrategyResult } from '../../../core/study/strategy-result';

export type GivenData = Partial<Record<PublicDataName, Dataset>>;
export type PaperSettings = Pick<Study, 'strategies' | 'from' | 'to' | 'riskFree' | 'factors' | 'universes'>;

/** A cell in a table of an analysis. The row is the first whose label starts so. */
export type TableCell = [table: string, row: string, column: number];

/** Where Ballast's figure comes from: a strategy's result, or a key figure or a cell in an analysis of it. */
export type FigureSource =
  | ((result: StrategyResult) => number | null | undefined)
  | [analysis: AnalysisName, figure: string | TableCell, options?: AnalysisOptions];

export interface PublishedRow {
  label: string;
  unit: Unit;
  source: FigureSource;
  /** Added to the name of each column's strategy, for a row that is about a variant of it. */
  suffix?: string;
  /** One for each column; null where the paper has none. */
  published: (number | null)[];
}

/** What a paper concludes from a table: that one row is above another. A row that is not named is zero. */
export interface Claim {
  /** It follows "The paper finds that". */
  finds: string;
  higher?: string;
  lower?: string;
}

export interface PublishedTable {
  id: string;
  title: string;
  /** Where they differ from the study's. */
  settings?: Partial<PaperSettings>;
  /** Each column's heading, and its strategy. */
  columns: Record<string, string>;
  rows: PublishedRow[];
  note?: string;
  /** What stands in for data or a method of the paper's. Its figures are then not expected to match. */
  standIn?: string;
  /** The headings of the columns that use the stand-in, if not all do. */
  standInFor?: string[];
  claims?: Claim[];
}

export interface PaperPlan {
  settings: PaperSettings;
  tables: PublishedTable[];
  /** What a reader should know of how Ballast's figures differ. */
  remarks: string[];
  /** A sentence for each part of the paper that is not compared, with the reason. */
  leftOut: string[];
}

export function seriesIn(data: PublicDataName, column: string): string {
  return `${PUBLIC_DATA[data].label}/${column}`;
}

export const THREE_FACTORS = ['Mkt-RF', 'SMB', 'HML'].map((column) => seriesIn('threeFactors', column));
export const US_CASH = seriesIn('threeFactors', 'RF');

/** The published figures are in percent, as they are printed. */
export function percents(label: string, source: FigureSource, printed: PublishedRow['published']): PublishedRow {
  return { label, unit: 'percent', source, published: printed.map((value) => value && value / 100) };
}

export function ratios(label: string, source: FigureSource, published: PublishedRow['published']): PublishedRow {
  return { label, unit: 'ratio', source, published };
}

export const EARNS_ALPHA: Claim = { finds: 'managing volatility earns an alpha', higher: 'Alpha' };

export const STATISTICS = {
  sharpe: ({ stats }) => stats.sharpe,
  mean: ({ stats }) => stats.meanExcess,
  volatility: ({ stats }) => stats.volatility,
  skewness: ({ stats }) => stats.skewness,
  kurtosis: ({ stats }) => stats.excessKurtosis,
  alpha: ({ versusBase }) => versusBase?.alpha,
  alphaError: ({ versusBase }) => versusBase?.alphaStdError,
  beta: ({ versusBase }) => versusBase?.beta,
  rSquared: ({ versusBase }) => versusBase?.rSquared,
  appraisal: ({ versusBase }) => versusBase?.appraisalRatio,
} satisfies Record<string, FigureSource>;

/** As Moreira and Muir scale: by variance, to the base's volatility over the whole period. */
export function scaledByVariance(
  name: string,
  of: string,
  forecast: Forecast = { type: 'realized-month' },
): ManagedStrategy {
  return { name, type: 'managed', of, forecast, power: 2, scale: { type: 'match-in-sample' } };
}

export function heldAtVolatility(name: string, of: string, forecast: Forecast, volatility: number): ManagedStrategy {
  return { name, type: 'managed', of, forecast, power: 1, scale: { type: 'target', volatility } };
}

/** Columns whose strategies are named by a rule. */
export function columnsOf(headings: readonly string[], nameOf: (heading: string) => string): PublishedTable['columns'] {
  return Object.fromEntries(headings.map((heading) => [heading, nameOf(heading)]));
}

export const MONTHS_FOR_DAYS =
  'The thesis measures risk from daily returns. Where the files have none, six monthly returns stand in.';

/** Oslo's daily file has only monthly values for some of its factors. */
export function dailyInOslo({ oslo }: GivenData, factors: readonly string[]): string[] {
  const outline = oslo && outlineOf(oslo);
  return factors.filter((factor) => hasDailyReturns(outline, factor));
}

export const SIX_MONTHS: Forecast = { type: 'rolling-months', months: 6 };
