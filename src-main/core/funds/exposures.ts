import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { within } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { excessReturns, type Cash } from '../series/cash';
import { mapMonths, tabulate, valueAt, valuesAt, wholeWindow, type MonthlySeries } from '../series/monthly';
import { correlation } from '../stats/basics/covariance';
import { isPresent } from '../stats/basics/missing';
import { mean } from '../stats/basics/moments';
import { regress } from '../stats/inference/regression';
import { styleWeights } from '../stats/weights/style';
import { hasWholeMonth, type Fund, type PeerGroup, type Span } from './fund';

export const STYLE_MONTHS = 36;
const FEWEST_SHARED_MONTHS = 12;

/** Total returns that a fund's style may be a mix of. */
export type StyleIndex = Pick<Fund, 'name' | 'total'>;

/**
 * Each month's mean return of a group's funds, without `leftOut` and without grave moves. Closed funds count for as
 * long as they were open.
 */
export function averageFund({ funds }: PeerGroup, leftOut: Fund, { last, count }: Span): MonthlySeries {
  const others = funds.filter((fund) => fund !== leftOut);
  const meanIn = (month: Month): number =>
    mean(
      others
        .filter((fund) => hasWholeMonth(fund, month) && !fund.graveMonths.includes(month))
        .map(({ total }) => valueAt(total, month)),
    );
  return tabulate(last - count + 1, last, meanIn);
}

function overCash({ series, graveMonths }: Fund, cash: Cash): MonthlySeries {
  return mapMonths(excessReturns(series, cash), (value, month) =>
    series.partial.has(month) || graveMonths.includes(month) ? NaN : value,
  );
}

function sharedMonths(months: readonly Month[], all: readonly MonthlySeries[]): Month[] {
  return months.filter((month) => all.every((series) => isPresent(valueAt(series, month))));
}

/** The fund's months, without those that a grave move would swamp. */
function soundMonths({ total, graveMonths }: Fund): MonthlySeries {
  return mapMonths(total, (value, month) => (graveMonths.includes(month) ? NaN : value));
}

/** Over those of `months` that both funds have; NaN under a year of them. */
export function fundCorrelation(a: Fund, b: Fund, months: readonly Month[]): number {
  const shared = sharedMonths(months, [a, b].map(soundMonths));
  return shared.length < FEWEST_SHARED_MONTHS ? NaN : correlation(valuesAt(a.total, shared), valuesAt(b.total, shared));
}

export interface FactorFit {
  /** Yearly. */
  alpha: number;
  alphaTStatistic: number;
  loadings: Float64Array;
  rSquared: number;
  months: number;
}

/** Monthly returns over cash on the factors, with HC1 errors. */
export function factorFit(fund: Fund, factors: readonly Fund[], cash: Cash, months: readonly Month[]): FactorFit {
  const [own, ...others] = [fund, ...factors].map((each) => overCash(each, cash));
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
  styles: readonly StyleIndex[],
  months: readonly Month[],
): Map<Month, Float64Array> {
  const all = [soundMonths(fund), ...styles.map(({ total }) => total)];
  const weights = new Map<Month, Float64Array>();
  for (const month of months) {
    const [own, ...others] = all.map((series) => wholeWindow(series, month, STYLE_MONTHS));
    const mix = own && others.every((window) => window !== null) ? styleWeights(own, others) : null;
    if (mix) weights.set(month, mix);
  }
  return weights;
}
