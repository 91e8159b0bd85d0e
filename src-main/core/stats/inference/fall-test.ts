// Whether a strategy falls less than its base held at the same volatility.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { standardDeviation } from '../basics/moments';
import { seededRandom } from '../basics/random';
import { heldLess, type BesideBase } from '../returns/holding-less';
import { ROOT_OF_MONTHS } from '../returns/performance';
import { loadReturns } from '../returns/return-kernel';
import { countInShare } from '../returns/tail-loss';
import { pValueOfT } from './sharpe-tests';

export const WORST_SHARE = 0.05;
// A long history needs fewer resamples, and each takes longer.
const [MOST_RESAMPLES, FEWEST_RESAMPLES, MONTHS_DRAWN] = [1000, 200, 240_000];
const SEED = 1;

/** Each is the mean of the worst 5% of the months, as a positive loss. */
export interface Losses {
  inAMonth: number;
  /**
   * The fall from the highest of the 12 month ends before. The single worst fall depends too much on luck to be tested.
   */
  withinAYear: number;
}

export interface FallTest {
  own: Losses;
  less: Losses;
  /** The loss that it spared, in monthly standard deviations: the mean of the two kinds, with a year's divided by √12. */
  lead: number;
  standardError: number;
  /** Two-sided. NaN where the history is too short or too flat. */
  pValue: number;
}

/** This runs twice for every resample, each time that a setting changes, so the work is done in the kernel. */
function lossesOf(total: Float64Array): Losses {
  const [count, worst] = [total.length, countInShare(total.length, WORST_SHARE)];
  const wealth = count + MONTHS_PER_YEAR + 2;
  const kernel = loadReturns(total, wealth + count);
  const [room, falls] = [kernel.room(wealth), kernel.room(count + 1)];
  const { fallsWithinAYear, meanOfLowest } = kernel.functions;
  fallsWithinAYear(count, room, falls);
  return { inAMonth: -meanOfLowest(0, count, worst), withinAYear: -meanOfLowest(falls, count, worst) };
}

/** `total` is room for a series. */
function measured(returns: BesideBase, total: Float64Array): Pick<FallTest, 'own' | 'less' | 'lead'> {
  const { excess, cash } = returns;
  for (let month = 0; month < total.length; month++) total[month] = excess[month] + cash[month];
  const own = lossesOf(total);
  const less = lossesOf(heldLess(returns, total).total);
  const spared = less.inAMonth - own.inAMonth + (less.withinAYear - own.withinAYear) / ROOT_OF_MONTHS;
  return { own, less, lead: spared / 2 / standardDeviation(excess) };
}

/** Fills `drawn` with the same months of all three series, drawn in runs of a year that wrap round the end. */
function resample({ excess, baseExcess, cash }: BesideBase, uniform: () => number, drawn: BesideBase): BesideBase {
  const count = excess.length;
  for (let start = 0; start < count; start += MONTHS_PER_YEAR) {
    let month = Math.floor(uniform() * count);
    for (let place = start; place < Math.min(count, start + MONTHS_PER_YEAR); place++) {
      drawn.excess[place] = excess[month];
      drawn.baseExcess[place] = baseExcess[month];
      drawn.cash[place] = cash[month];
      if (++month === count) month = 0;
    }
  }
  return drawn;
}

/** A t test whose standard error comes from a block bootstrap. The fixed share is found again in each resample. */
export function testFalls(returns: BesideBase): FallTest {
  const room = (): Float64Array => new Float64Array(returns.excess.length);
  const [total, drawn] = [room(), { excess: room(), baseExcess: room(), cash: room() }];
  const found = measured(returns, total);
  const years = returns.excess.length / MONTHS_PER_YEAR;
  if (years < 2 || !Number.isFinite(found.lead)) return { ...found, standardError: NaN, pValue: NaN };
  const { uniform } = seededRandom(SEED);
  const length = Math.min(MOST_RESAMPLES, Math.max(FEWEST_RESAMPLES, MONTHS_DRAWN / returns.excess.length));
  const leads = Float64Array.from({ length }, () => measured(resample(returns, uniform, drawn), total).lead);
  // Resampling a few years understates their variance by this much.
  const standardError = standardDeviation(leads.filter(Number.isFinite)) / Math.sqrt(1 - 1 / years);
  // A strategy that never changes its exposure differs from holding less by rounding alone.
  const pValue = Math.abs(found.lead) < 1e-9 ? 1 : pValueOfT(found.lead / standardError, years - 1);
  return { ...found, standardError, pValue };
}
