// Whether a strategy falls less than its base held at the same volatility.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { standardDeviation } from '../basics/moments';
import { seededRandom } from '../basics/random';
import { heldLess, type BesideBase } from '../returns/holding-less';
import { ROOT_OF_MONTHS } from '../returns/performance';
import { tailLoss } from '../returns/tail-loss';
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

function lossesOf(total: Float64Array): Losses {
  // The first is the starting wealth. This runs for every resample, so the year is searched only when its peak has left it.
  const [wealth, falls] = [new Float64Array(total.length + 1).fill(1), new Float64Array(total.length)];
  for (let now = 1, peak = 0; now < wealth.length; now++) {
    wealth[now] = wealth[now - 1] * Math.max(0, 1 + total[now - 1]);
    if (wealth[now] >= wealth[peak]) peak = now;
    else if (peak < now - MONTHS_PER_YEAR)
      for (let month = (peak = now - MONTHS_PER_YEAR); month <= now; month++)
        if (wealth[month] >= wealth[peak]) peak = month;
    falls[now - 1] = wealth[peak] > 0 ? wealth[now] / wealth[peak] - 1 : -1;
  }
  return { inAMonth: tailLoss(total, WORST_SHARE), withinAYear: tailLoss(falls, WORST_SHARE) };
}

function measured(returns: BesideBase): Pick<FallTest, 'own' | 'less' | 'lead'> {
  const { excess, cash } = returns;
  const [own, less] = [excess.map((value, month) => value + cash[month]), heldLess(returns).total].map(lossesOf);
  const spared = less.inAMonth - own.inAMonth + (less.withinAYear - own.withinAYear) / ROOT_OF_MONTHS;
  return { own, less, lead: spared / 2 / standardDeviation(excess) };
}

/** The same months of all three series, drawn in runs of a year that wrap round the end. */
function resampled({ excess, baseExcess, cash }: BesideBase, uniform: () => number): BesideBase {
  const count = excess.length;
  const drawn = { excess: excess.slice(), baseExcess: baseExcess.slice(), cash: cash.slice() };
  for (let place = 0, month = 0; place < count; place++) {
    month = place % MONTHS_PER_YEAR === 0 ? Math.floor(uniform() * count) : (month + 1) % count;
    drawn.excess[place] = excess[month];
    drawn.baseExcess[place] = baseExcess[month];
    drawn.cash[place] = cash[month];
  }
  return drawn;
}

/** A t test whose standard error comes from a block bootstrap. The fixed share is found again in each resample. */
export function testFalls(returns: BesideBase): FallTest {
  const found = measured(returns);
  const years = returns.excess.length / MONTHS_PER_YEAR;
  if (years < 2 || !Number.isFinite(found.lead)) return { ...found, standardError: NaN, pValue: NaN };
  const { uniform } = seededRandom(SEED);
  const length = Math.min(MOST_RESAMPLES, Math.max(FEWEST_RESAMPLES, MONTHS_DRAWN / returns.excess.length));
  const leads = Float64Array.from({ length }, () => measured(resampled(returns, uniform)).lead);
  // Resampling a few years understates their variance by this much.
  const standardError = standardDeviation(leads.filter(Number.isFinite)) / Math.sqrt(1 - 1 / years);
  // A strategy that never changes its exposure differs from holding less by rounding alone.
  const pValue = Math.abs(found.lead) < 1e-9 ? 1 : pValueOfT(found.lead / standardError, years - 1);
  return { ...found, standardError, pValue };
}
