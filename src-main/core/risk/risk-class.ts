import { MONTHS_PER_YEAR, fridayOf, lastDayOf, weekOf, type Day, type Month } from '../../contract/basics/calendar';
import { totalReturns, type Cash } from '../series/cash';
import type { DailySeries } from '../series/daily';
import { wholeWindow } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { compound } from '../stats/returns/compound';
import { centred } from '../stats/basics/covariance';
import { isPresent } from '../stats/basics/missing';
import { NO_SPREAD, mean, standardDeviation } from '../stats/basics/moments';
import { ROOT_OF_MONTHS, figure, type Figure } from '../stats/returns/performance';
import { countUpTo } from '../stats/basics/range';

const YEARS = 5;
const WEEKS_PER_YEAR = 52;
// Where classes 2 to 7 start.
const UCITS_CLASSES = [0.005, 0.02, 0.05, 0.1, 0.15, 0.25];
const PRIIPS_CLASSES = [0.005, 0.05, 0.12, 0.2, 0.3, 0.8];
// Some markets close for two whole weeks a year.
const LEAST_WEEKS_PRICED = 0.95;
const LONGEST_HOLIDAY_IN_DAYS = 7;

/** Indicative classes from 1 to 7, and the figures behind them. Null where the history is under five years. */
export interface RiskClass {
  volatility: Figure;
  srri: Figure;
  vev: Figure;
  mrm: Figure;
}

export interface LogMoments {
  count: number;
  sd: number;
  skewness: number;
  excessKurtosis: number;
}

/** The PRIIPs regulation's Cornish–Fisher value at risk over `count` days, as a yearly volatility over `years`. */
export function varEquivalentVolatility(
  { count, sd, skewness: s, excessKurtosis: k }: LogMoments,
  years: number,
): number {
  const root = Math.sqrt(count);
  const valueAtRisk =
    sd * root * (-1.96 + (0.474 * s) / root - (0.0687 * k) / count + (0.146 * s * s) / count) - (sd * sd * count) / 2;
  return (Math.sqrt(3.842 - 2 * valueAtRisk) - 1.96) / Math.sqrt(years);
}

function logMoments(returns: Float64Array): LogMoments {
  const deviations = centred(returns.map(Math.log1p));
  const moment = (power: number): number => mean(deviations.map((value) => value ** power));
  const sd = Math.sqrt(moment(2));
  const isFlat = sd < NO_SPREAD;
  return {
    count: returns.length,
    sd,
    skewness: isFlat ? 0 : moment(3) / sd ** 3,
    excessKurtosis: isFlat ? 0 : moment(4) / sd ** 4 - 3,
  };
}

/**
 * Whether nearly every week of the five years has a price. Otherwise a move of two weeks would be counted as a move of
 * one week.
 */
function isPricedWeekly({ days }: DailySeries, eve: Day, end: Day): boolean {
  const weeks = new Set(days.subarray(countUpTo(days, eve), countUpTo(days, end)).map(weekOf));
  return weeks.size >= LEAST_WEEKS_PRICED * YEARS * WEEKS_PER_YEAR;
}

function weeklyVolatility({ days, values }: DailySeries, lastDay: Day): number {
  const weekly: number[] = [];
  let end = countUpTo(days, fridayOf(weekOf(lastDay + 1) - 1));
  while (end > 0 && weekly.length < YEARS * WEEKS_PER_YEAR) {
    const start = countUpTo(days, fridayOf(weekOf(days[end - 1]) - 1));
    weekly.push(compound(values, start, end));
    end = start;
  }
  return weekly.length < YEARS * WEEKS_PER_YEAR ? NaN : standardDeviation(weekly) * Math.sqrt(WEEKS_PER_YEAR);
}

function classOf(value: number, starts: readonly number[]): Figure {
  return Number.isFinite(value) ? 1 + starts.filter((start) => value >= start).length : null;
}

/** Over the five years to the end of `last`. Without five years of prices in every week, the volatility is that of whole months. */
export function riskClassOf(series: ReturnSeries, cash: Cash, last: Month): RiskClass {
  const daily = series.daily();
  const count = YEARS * MONTHS_PER_YEAR;
  const [eve, end] = [lastDayOf(last - count), lastDayOf(last)];
  const isWhole = ![...series.partial].some((month) => month > last - count && month <= last);
  const months = isWhole ? wholeWindow(totalReturns(series, cash), last, count) : null;
  const serves = (returns: DailySeries | null): returns is DailySeries =>
    returns !== null &&
    countUpTo(returns.days, end) > countUpTo(returns.days, lastDayOf(last - 1)) &&
    isPricedWeekly(returns, eve, end);
  const frequent = daily ?? series.weekly?.() ?? null;
  const byWeeks = serves(frequent) ? weeklyVolatility(frequent, end) : NaN;
  const volatility = isPresent(byWeeks) || !months ? byWeeks : standardDeviation(months) * ROOT_OF_MONTHS;
  const vev =
    serves(daily) && daily.days[0] <= eve + LONGEST_HOLIDAY_IN_DAYS
      ? varEquivalentVolatility(
          logMoments(daily.values.subarray(countUpTo(daily.days, eve), countUpTo(daily.days, end))),
          YEARS,
        )
      : NaN;
  return {
    volatility: figure(volatility),
    srri: classOf(volatility, UCITS_CLASSES),
    vev: figure(vev),
    mrm: classOf(vev, PRIIPS_CLASSES),
  };
}
