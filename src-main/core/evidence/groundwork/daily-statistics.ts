import { monthOfDay, type Month } from '../../../contract/basics/calendar';
import type { ReturnSeries } from '../../series/return-series';
import { excessKurtosis, mean, skewness, standardDeviation } from '../../stats/basics/moments';
import { quantiles } from '../../stats/basics/quantile';

const FEWEST_DAYS = 60;

/** Of one day's return, and not annualised. */
export interface DailyStatistics {
  mean: number;
  standardDeviation: number;
  median: number;
  best: number;
  worst: number;
  skewness: number;
  excessKurtosis: number;
  count: number;
}

/** Over the days of the given months. Null where the series has too few. */
export function dailyStatisticsOf(series: ReturnSeries, months: readonly Month[]): DailyStatistics | null {
  const [daily, wanted] = [series.daily(), new Set(months)];
  const returns = daily?.values.filter((_, place) => wanted.has(monthOfDay(daily.days[place])));
  if (!returns || returns.length < FEWEST_DAYS) return null;
  const [worst, median, best] = quantiles(returns, [0, 0.5, 1]);
  return {
    mean: mean(returns),
    standardDeviation: standardDeviation(returns),
    median,
    best,
    worst,
    skewness: skewness(returns),
    excessKurtosis: excessKurtosis(returns),
    count: returns.length,
  };
}
