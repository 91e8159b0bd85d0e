import { InputError } from '../../contract/errors';
import type { Forecast } from '../../contract/forecast';
import { quoted } from '../../contract/wording';
import { byMonth, type DailySeries } from '../series/daily';
import { mapMonths, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import {
  exponentiallyWeighted,
  realizedMonth,
  rollingDays,
  rollingMonths,
  type DailyEstimator,
} from './simple-forecasts';

export const FEWEST_DAYS_IN_A_MONTH = 10;
// A yearly volatility of a millionth of a percent is rounding error, not risk.
const ZERO_VARIANCE = 1e-16;

export function requireDaily(series: ReturnSeries): DailySeries {
  const daily = series.daily();
  if (daily) return daily;
  throw new InputError(
    `This risk forecast needs daily returns, and ${quoted(series.name)} has none.`,
    'Choose the forecast from recent monthly returns ("rolling-months"), or import daily data.',
  );
}

function atMonthEnds(series: ReturnSeries, estimatorOf: (returns: Float64Array) => DailyEstimator): MonthlySeries {
  const { days, values } = requireDaily(series);
  const estimate = estimatorOf(values);
  return byMonth(days, (start, end) => (end - start < FEWEST_DAYS_IN_A_MONTH ? NaN : estimate(start, end)));
}

function estimateVariance(series: ReturnSeries, forecast: Forecast, daysPerYear: number): MonthlySeries {
  switch (forecast.type) {
    case 'realized-month':
      return atMonthEnds(series, realizedMonth);
    case 'rolling':
      return atMonthEnds(series, (returns) => rollingDays(returns, forecast.days, daysPerYear));
    case 'ewma':
      return atMonthEnds(series, (returns) => exponentiallyWeighted(returns, forecast.lambda, daysPerYear));
    case 'rolling-months':
      return rollingMonths(series.monthly, forecast.months);
  }
}

/** The yearly variance forecast for each month, made at the end of the month before; NaN where there is no new one. */
export function forecastVariance(series: ReturnSeries, forecast: Forecast, daysPerYear: number): MonthlySeries {
  const made = mapMonths(estimateVariance(series, forecast, daysPerYear), (value) =>
    value > ZERO_VARIANCE ? value : NaN,
  );
  return { start: made.start + 1, values: made.values };
}

/** The yearly variance that each month turned out to have, from its daily returns. */
export function realizedVariance(series: ReturnSeries): MonthlySeries {
  return atMonthEnds(series, realizedMonth);
}
