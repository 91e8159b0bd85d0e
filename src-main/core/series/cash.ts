import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';
import { mean, standardDeviation } from '../stats/basics/moments';
import { mapMonths, valueAt, type MonthlySeries } from './monthly';
import type { Remark } from './remarks';
import type { ReturnSeries } from './return-series';

/** A month's cash return; NaN where it is not known. */
export type Cash = (month: Month) => number;

export const NO_CASH: Cash = () => 0;

export function cashFrom({ monthly, partial }: ReturnSeries): Cash {
  return (month) => (partial.has(month) ? NaN : valueAt(monthly, month));
}

export function excessReturns({ monthly, basis }: ReturnSeries, cash: Cash): MonthlySeries {
  return basis === 'excess' || cash === NO_CASH ? monthly : mapMonths(monthly, (total, month) => total - cash(month));
}

export function totalReturns({ monthly, basis, total }: ReturnSeries, cash: Cash): MonthlySeries {
  if (total) return total;
  return basis === 'total' || cash === NO_CASH ? monthly : mapMonths(monthly, (excess, month) => excess + cash(month));
}

const PLAUSIBLE_CASH = { yearlyMean: 0.3, yearlyVolatility: 0.04 };
const ROUNDED_STEPS_PER_UNIT = 10_000;

function yearlyMoments({ values }: MonthlySeries): { yearlyMean: number; volatility: number } {
  const returns = values.filter(isPresent);
  return {
    yearlyMean: mean(returns) * MONTHS_PER_YEAR,
    volatility: standardDeviation(returns) * Math.sqrt(MONTHS_PER_YEAR),
  };
}

export function movesLikeCash(returns: MonthlySeries): boolean {
  const { yearlyMean, volatility } = yearlyMoments(returns);
  return !(Math.abs(yearlyMean) > PLAUSIBLE_CASH.yearlyMean || volatility > PLAUSIBLE_CASH.yearlyVolatility);
}

/** A wrong cash series spoils every figure without looking wrong, so it is checked. */
export function cashRemarks(series: ReturnSeries, isFromDailyReturns: boolean): Remark[] {
  const { name, monthly } = series;
  const { yearlyMean, volatility } = yearlyMoments(monthly);
  if (!movesLikeCash(monthly)) return [{ type: 'implausible-cash', name, yearlyMean, volatility }];
  const isRounded = (value: number): boolean =>
    Math.abs(value * ROUNDED_STEPS_PER_UNIT - Math.round(value * ROUNDED_STEPS_PER_UNIT)) < 1e-6;
  return isFromDailyReturns && volatility > 1e-3 && series.daily()?.values.every(isRounded)
    ? [{ type: 'rounded-cash', name }]
    : [];
}
