import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { NO_CASH } from '../series/cash';
import { falseDiscoveryRates } from '../stats/inference/false-discoveries';
import { standardDeviation } from '../stats/basics/moments';
import { neweyWestLags, regress } from '../stats/inference/regression';
import { pValueOfT } from '../stats/inference/sharpe-tests';
import type { Fund, PeerGroup } from './fund';
import { cashCover } from './fund-statistics';
import { yardstickOf, type PeerRanking } from './ranking';

export const LUCK_LEVEL = 0.05;
export const FEWEST_MONTHS_FOR_LUCK = 24;

export interface AlphaTest {
  fund: Fund;
  /** Yearly. */
  alpha: number;
  tStatistic: number;
  /** Two-sided, from Student's t. */
  pValue: number;
  /** The p-value after allowing for the number of funds tested. */
  adjusted: number;
}

/** The error is the larger of White's and Newey and West's, since smoothed prices would fool the first and short histories the second. */
function testAlpha(excess: Float64Array, regressors: Float64Array[]): Omit<AlphaTest, 'fund' | 'adjusted'> | null {
  const { coefficients, errors, residualSd } = regress(excess, regressors);
  // The fund is the benchmark itself, or a copy of it.
  if (!(residualSd > 1e-10)) return null;
  const tStatistic = coefficients[0] / Math.max(errors()[0], errors(neweyWestLags(excess.length))[0]);
  const pValue = pValueOfT(tStatistic, excess.length - 1 - regressors.length);
  return { alpha: coefficients[0] * MONTHS_PER_YEAR, tStatistic, pValue };
}

/**
 * Every ranked fund's alpha against the yardstick. Empty if the period, the cash rate or the benchmark is too short.
 * Without a cash rate a low beta would look like alpha, so the plain difference from the yardstick is tested.
 */
export function testAlphas(group: PeerGroup, ranking: PeerRanking): AlphaTest[] {
  const { rates, pick } = cashCover(group.cash, ranking.span);
  const yardstick = yardstickOf(group, ranking);
  if (!yardstick || rates.length < FEWEST_MONTHS_FOR_LUCK) return [];
  const overCash = (returns: Float64Array): Float64Array => pick(returns).map((value, row) => value - rates[row]);
  const market = overCash(yardstick);
  if (!(standardDeviation(market) > 1e-8)) return [];
  const tests = ranking.ranked.flatMap(({ fund, returns }) => {
    const test =
      group.cash === NO_CASH
        ? testAlpha(
            returns.map((value, row) => value - yardstick[row]),
            [],
          )
        : testAlpha(overCash(returns), [market]);
    return test ? { fund, ...test } : [];
  });
  const adjusted = falseDiscoveryRates(tests.map(({ pValue }) => pValue));
  return tests.map((test, place) => ({ ...test, adjusted: adjusted[place] }));
}
