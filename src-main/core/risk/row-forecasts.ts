import { MONTHS_PER_YEAR, lastDayOf, monthOfDay, type Day, type Month } from '../../contract/basics/calendar';
import type { Forecast, ForecastOf } from '../../contract/strategies/forecast';
import type { StudyContext } from '../series/context';
import type { DailySeries } from '../series/daily';
import { presentMonths, valuesAt } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { figarchModel } from './figarch';
import { garchModel } from './garch';
import { refitting, type RefitPlan } from './likelihood';
import { requireDaily } from './realized';
import {
  downsideDays,
  exponentiallyWeighted,
  realizedMonth,
  rollingDays,
  type DailyEstimator,
} from './simple-forecasts';

const ROW_TYPES = ['realized-month', 'rolling', 'ewma', 'downside', 'garch', 'figarch'] as const;
type RowForecast = ForecastOf<(typeof ROW_TYPES)[number]>;

/** These are made from the series' own rows of returns, and so can be made after any of them. */
export function isRowForecast(forecast: Forecast): forecast is RowForecast {
  return ROW_TYPES.some((type) => type === forecast.type);
}

export interface RowEstimator {
  /** The dates of the rows: days, or month ends where the series has no daily data. */
  days: Int32Array;
  estimate: DailyEstimator;
  /** Fills as `estimate` is called. */
  failures: Month[];
}

function rowsOf(series: ReturnSeries): DailySeries {
  const months = presentMonths(series.monthly);
  return series.daily() ?? { days: Int32Array.from(months, lastDayOf), values: valuesAt(series.monthly, months) };
}

function fittedEstimator(
  series: ReturnSeries,
  forecast: ForecastOf<'garch' | 'figarch'>,
  context: StudyContext,
): RowEstimator {
  const { days, values } = rowsOf(series);
  const rowsPerYear = series.daily() ? context.daysPerYear : MONTHS_PER_YEAR;
  const isInPeriod = (day: Day): boolean => context.isInPeriod(monthOfDay(day));
  const failures: Month[] = [];
  const plan: RefitPlan = {
    ...forecast,
    rowsPerMonth: Math.round(rowsPerYear / MONTHS_PER_YEAR),
    period: [days.findIndex(isInPeriod), days.findLastIndex(isInPeriod) + 1],
    onFailure: (end) => failures.push(monthOfDay(days[end - 1])),
  };
  const perRow =
    forecast.type === 'garch'
      ? refitting(garchModel(values), plan)
      : refitting(figarchModel(values, MONTHS_PER_YEAR * plan.rowsPerMonth), plan);
  return { days, failures, estimate: (start, end) => rowsPerYear * perRow(start, end) };
}

export function rowEstimator(series: ReturnSeries, forecast: RowForecast, context: StudyContext): RowEstimator {
  const plain = (estimatorOf: (returns: Float64Array) => DailyEstimator): RowEstimator => {
    const { days, values } = requireDaily(series);
    return { days, estimate: estimatorOf(values), failures: [] };
  };
  switch (forecast.type) {
    case 'realized-month':
      return plain(realizedMonth);
    case 'rolling':
      return plain((returns) => rollingDays(returns, forecast.days, context.daysPerYear));
    case 'ewma':
      return plain((returns) => exponentiallyWeighted(returns, forecast.lambda, context.daysPerYear));
    case 'downside':
      return plain((returns) => downsideDays(returns, forecast.days, context.daysPerYear));
    case 'garch':
    case 'figarch':
      return fittedEstimator(series, forecast, context);
  }
}
