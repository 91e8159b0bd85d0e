import type { Day, Month } from '../../contract/basics/calendar';
import type { Basis, Column, Dataset, PerformanceRecord } from '../../contract/data/dataset';
import type { Strategy } from '../../contract/strategies/strategy';
import type { Rate } from './currency';
import type { DailySeries } from './daily';
import type { MonthlySeries } from './monthly';

/** A part of a strategy, under the name that the strategy knows it by. */
export interface Holding {
  name: string;
  weight: number;
}

/** A share of capital in something that can be bought. Whatever a month's positions leave short of 1 is cash. */
export interface Position {
  series: ImportedSeries;
  weight: number;
}

/** What a series is made of. It passes upward through nesting, and every label comes from it. */
export interface Origin {
  /** Null where nothing in it states one. */
  currency: string | null;
  record: PerformanceRecord;
  /** The strategies that it is built from, itself first. Each may have charged costs. */
  layers: readonly Strategy[];
  /** Every imported series that it may hold. */
  sources: () => readonly ImportedSeries[];
}

/** Both the input and the output of a strategy, which is what lets strategies nest. */
export interface ReturnSeries {
  name: string;
  /** The imported series that it holds, where it holds only one. */
  asset?: string;
  basis: Basis;
  monthly: MonthlySeries;
  /** For an excess series that holds no cash: its total return, which is known even where the cash rate is not. */
  total?: MonthlySeries;
  /** One-day returns, which serve to measure risk. Null where the data is not daily. */
  daily: () => DailySeries | null;
  /** Weekly returns. Only for a series that is held as it is, from a weekly file in its own currency. */
  weekly?: () => DailySeries;
  partial: ReadonlySet<Month>;
  /** Months with no price. Their return is 0 and their move comes later, so no period may start or end at one. */
  stale: ReadonlySet<Month>;
  /** The month in which it lost everything. It holds nothing afterwards. */
  ruinedIn?: Month;
  lookAhead: boolean;
  origin: Origin;
  /** The day of the prices with which a month ends. */
  pricedOn: (month: Month) => Day;
  /** The real holdings at the start of a month, through all inner strategies. */
  positionsAt: (month: Month) => Position[];
  /** The sum of the absolute positions. */
  grossAt: (month: Month) => number;
  /** The direct parts held in a month, where there is more than one. */
  holdingsAt?: (month: Month) => Holding[];
}

/** A column of a dataset, in the study's currency. */
export interface ImportedSeries extends ReturnSeries {
  /** The study's name for the dataset. */
  datasetKey: string;
  /** `dataset/Column`, which tells it from any other. */
  reference: string;
  dataset: Dataset;
  column: Column;
  /** Whether `daily` gives anything. */
  isDaily: boolean;
  /** Its own currency, where that is not the study's. */
  convertedFrom: string | null;
  /** What one unit of its own currency is worth, where it was converted. */
  rate: Rate | null;
  /** The months at either end that were lost because they have no exchange rate. */
  monthsWithoutRate: readonly Month[];
  /** As `daily`, with the moves across long gaps too: the path of its price, for drawdowns. */
  dailyPath: () => DailySeries | null;
}

export const NO_SUCH_MONTHS: ReadonlySet<Month> = new Set();
