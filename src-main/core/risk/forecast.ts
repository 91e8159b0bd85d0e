import { MONTHS_PER_YEAR, lastDayOf, type Day, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Forecast, ForecastOf } from '../../contract/strategies/forecast';
import type { StudyContext } from '../series/context';
import { byMonth } from '../series/daily';
import { lastMonthOf, mapMonths, tabulate, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { countUpTo } from '../stats/basics/range';
import { commonVarianceModel } from './common-variance';
import { dispersionOf, forecastDispersion } from './dispersion';
import { fitMonthly, type Estimates } from './fitting';
import { lagged, logVarianceModel } from './log-variance';
import { atMonthEnds, realizedVariance, requireDaily } from './realized';
import { isRowForecast, rowEstimator } from './row-forecasts';
import { rollingDays, rollingMonths } from './simple-forecasts';

// A yearly volatility of a millionth of a percent is rounding error, not risk.
const ZERO_VARIANCE = 1e-16;
const HAR_DAYS = [5, 21, 63];
const DAYS_IN_A_MONTH = 21;
const STALE_AFTER_DAYS = 28;

export interface RiskForecast {
  /** The yearly variance for each month, as forecast at the end of the month before; NaN where there is no new one. */
  variance: MonthlySeries;
  /** The month ends at which a model could not be fitted. */
  failures: Month[];
}

function usable(variance: number): number {
  return variance > ZERO_VARIANCE && variance < Infinity ? variance : NaN;
}

function importedVariance({ series, unit }: ForecastOf<'imported'>, context: StudyContext): (day: Day) => number {
  const { days, values } = context.levels(series);
  return (day) => {
    const row = countUpTo(days, day) - 1;
    if (row < 0 || day - days[row] >= STALE_AFTER_DAYS) return NaN;
    return unit === 'variance' ? values[row] : (values[row] / (unit === 'volatility' ? 1 : 100)) ** 2;
  };
}

function yearlyVariance(monthlySpread: MonthlySeries): MonthlySeries {
  return mapMonths(monthlySpread, (spread) => MONTHS_PER_YEAR * spread ** 2);
}

function estimatesAtMonthEnds(series: ReturnSeries, forecast: Forecast, context: StudyContext): Estimates {
  if (isRowForecast(forecast)) {
    const { days, estimate, failures } = rowEstimator(series, forecast, context);
    const variance = series.daily()
      ? atMonthEnds(days, estimate)
      : byMonth(days, (start, end) => (end > start ? estimate(start, end) : NaN));
    return { variance, failures };
  }
  switch (forecast.type) {
    case 'rolling-months':
      return { variance: rollingMonths(series.monthly, forecast.months) };
    case 'ar': {
      const realized = realizedVariance(series);
      return fitMonthly(logVarianceModel(realized, lagged(realized, forecast.lags)), forecast, context.isInPeriod);
    }
    case 'har': {
      const { days, values } = requireDaily(series);
      const horizons = HAR_DAYS.map((count) => atMonthEnds(days, rollingDays(values, count, context.daysPerYear)));
      return fitMonthly(logVarianceModel(realizedVariance(series), horizons), forecast, context.isInPeriod);
    }
    case 'principal-component': {
      const others = forecast.of.map((reference) => realizedVariance(context.series(reference)));
      return fitMonthly(commonVarianceModel(realizedVariance(series), others), forecast, context.isInPeriod);
    }
    case 'imported': {
      const varianceOn = importedVariance(forecast, context);
      return {
        variance: tabulate(series.monthly.start - 1, lastMonthOf(series.monthly), (month) =>
          varianceOn(lastDayOf(month)),
        ),
      };
    }
    case 'dispersion':
      return {
        variance: yearlyVariance(forecastDispersion(dispersionOf(context.panel(forecast.universe)), forecast.months)),
      };
    case 'dispersion-in-sample': {
      const { start, values } = yearlyVariance(dispersionOf(context.panel(forecast.universe)));
      return { variance: { start: start - 1, values } };
    }
  }
}

export function forecastRisk(series: ReturnSeries, forecast: Forecast, context: StudyContext): RiskForecast {
  const { variance, failures = [] } = estimatesAtMonthEnds(series, forecast, context);
  return { variance: { start: variance.start + 1, values: variance.values.map(usable) }, failures };
}

/** The yearly variance as forecast at the close of each of the ascending `days`. The last month is the last 21 returns. */
export function forecastOnDays(
  series: ReturnSeries,
  forecast: Forecast,
  context: StudyContext,
  days: readonly Day[],
): number[] {
  if (forecast.type === 'imported') return days.map(importedVariance(forecast, context)).map(usable);
  if (!isRowForecast(forecast)) {
    throw new InputError(
      'This forecast changes only once a month, so it cannot be rebalanced by the week.',
      'Rebalance monthly, or forecast from daily returns.',
    );
  }
  const rows = rowEstimator(series, forecast, context);
  return days.map((day) => {
    const end = countUpTo(rows.days, day);
    return end < DAYS_IN_A_MONTH ? NaN : usable(rows.estimate(end - DAYS_IN_A_MONTH, end));
  });
}
