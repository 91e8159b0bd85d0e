import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { excessReturns, totalReturns, type Cash } from '../series/cash';
import { mapMonths, valueAt, valuesAt, wholeWindow, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { correlation } from '../stats/covariance';
import { isPresent } from '../stats/missing';
import { regress } from '../stats/regression';
import { styleWeights } from '../stats/style';
import type { Fund } from './peer-group';

export const STYLE_MONTHS = 36;
const FEWEST_SHARED_MONTHS = 12;

export function overCash({ total }: Fund, cash: Cash): MonthlySeries {
  return mapMonths(total, (value, month) => value - cash(month));
}

function sharedMonths(months: readonly Month[], all: readonly MonthlySeries[]): Month[] {
  return months.filter((month) => all.every((series) => isPresent(valueAt(series, month))));
}

function wholeMonths(series: ReturnSeries, returns: MonthlySeries): MonthlySeries {
  return mapMonths(returns, (value, month) => (series.partial.has(month) ? NaN : value));
}

/** Over those of `months` that both funds have; NaN under a year of them. */
export function fundCorrelation(a: Fund, b: Fund, months: readonly Month[]): number {
  const shared = sharedMonths(months, [a.total, b.total]);
  return shared.length < FEWEST_SHARED_MONTHS ? NaN : correlation(valuesAt(a.total, shared), valuesAt(b.total, shared));
}

export interface FactorFit {
  /** A year. */
  alpha: number;
  alphaTStatistic: number;
  loadings: Float64Array;
  rSquared: number;
  months: number;
}

/** Monthly returns over cash on the factors, with HC1 errors. */
export function factorFit(
  fund: Fund,
  factors: readonly ReturnSeries[],
  cash: Cash,
  months: readonly Month[],
): FactorFit {
  const [own, ...others] = [
    overCash(fund, cash),
    ...factors.map((factor) => wholeMonths(factor, excessReturns(factor, cash))),
  ];
  const shared = sharedMonths(months, [own, ...others]);
  const { coefficients, errors, rSquared } = within(quoted(fund.name), () =>
    regress(
      valuesAt(own, shared),
      others.map((series) => valuesAt(series, shared)),
    ),
  );
  return {
    alpha: coefficients[0] * MONTHS_PER_YEAR,
    alphaTStatistic: coefficients[0] / errors()[0],
    loadings: coefficients.subarray(1),
    rSquared,
    months: shared.length,
  };
}

/** The long-only mix of the indices that tracks the fund best, for each of `months` that has the history for one. */
export function styleOverTime(
  fund: Fund,
  styles: readonly ReturnSeries[],
  cash: Cash,
  months: readonly Month[],
): Map<Month, Float64Array> {
  const indices = styles.map((style) => wholeMonths(style, totalReturns(style, cash)));
  const weights = new Map<Month, Float64Array>();
  for (const month of months) {
    const [own, ...others] = [fund.total, ...indices].map((series) => wholeWindow(series, month, STYLE_MONTHS));
    const mix = own && others.every((window) => window !== null) ? styleWeights(own, others) : null;
    if (mix) weights.set(month, mix);
  }
  return weights;
}
