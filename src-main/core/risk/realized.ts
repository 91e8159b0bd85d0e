import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { byMonth, type DailySeries } from '../series/daily';
import type { MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { realizedMonth, type DailyEstimator } from './simple-forecasts';

export const FEWEST_DAYS_IN_A_MONTH = 10;

export function requireDaily(series: ReturnSeries): DailySeries {
  const daily = series.daily();
  if (daily) return daily;
  throw new InputError(
    `This risk forecast needs daily returns, and ${quoted(series.name)} has none.`,
    'Choose the forecast from recent monthly returns ("rolling-months"), or import daily data.',
  );
}

export function atMonthEnds(days: Int32Array, estimate: DailyEstimator): MonthlySeries {
  return byMonth(days, (start, end) => (end - start < FEWEST_DAYS_IN_A_MONTH ? NaN : estimate(start, end)));
}

/** The yearly variance that each month turned out to have, from its daily returns. */
export function realizedVariance(series: ReturnSeries): MonthlySeries {
  const { days, values } = requireDaily(series);
  return atMonthEnds(days, realizedMonth(values));
}
