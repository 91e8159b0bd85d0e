import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { quoted } from '../../contract/basics/wording';
import { formatValue } from '../../display/format';
import { isPresent } from '../stats/missing';
import { mean, standardDeviation } from '../stats/moments';
import { mapMonths, valueAt, type MonthlySeries } from './monthly';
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

export function totalReturns({ monthly, basis }: ReturnSeries, cash: Cash): MonthlySeries {
  return basis === 'total' || cash === NO_CASH ? monthly : mapMonths(monthly, (excess, month) => excess + cash(month));
}

const PLAUSIBLE_CASH = { yearlyMean: 0.3, yearlyVolatility: 0.04 };
const ROUNDED_STEPS_PER_UNIT = 10_000;

/** A wrong cash series spoils every figure without looking wrong, so it is checked. */
export function cashWarnings(series: ReturnSeries, isFromDailyReturns: boolean): string[] {
  const returns = series.monthly.values.filter(isPresent);
  const yearlyMean = mean(returns) * MONTHS_PER_YEAR;
  const volatility = standardDeviation(returns) * Math.sqrt(MONTHS_PER_YEAR);
  const subject = `The cash rate ${quoted(series.name)}`;
  if (Math.abs(yearlyMean) > PLAUSIBLE_CASH.yearlyMean || volatility > PLAUSIBLE_CASH.yearlyVolatility) {
    return [
      `${subject} does not behave like cash: it averages ${formatValue(yearlyMean, 'percent')} a year with a volatility ` +
        `of ${formatValue(volatility, 'percent')}. Check that it is the right series, and that a yield was imported as one.`,
    ];
  }
  const isRounded = (value: number): boolean =>
    Math.abs(value * ROUNDED_STEPS_PER_UNIT - Math.round(value * ROUNDED_STEPS_PER_UNIT)) < 1e-6;
  if (isFromDailyReturns && volatility > 1e-3 && series.daily()?.values.every(isRounded)) {
    return [
      `${subject} is rounded to 0.01% a day, which is 2.5% a year. Pair the daily file with its monthly one for an exact rate.`,
    ];
  }
  return [];
}
