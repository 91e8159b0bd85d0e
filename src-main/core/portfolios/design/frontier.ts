// Today's mixes: the one that a rule gives, the frontier around it, and how far it moves with the history.
import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import { DEFAULT_OPTIMISED, type OptimisedStrategy } from '../../../contract/strategies/optimised';
import { valueAt, valuesAt } from '../../series/monthly';
import { dot } from '../../stats/basics/covariance';
import { isPresent } from '../../stats/basics/missing';
import { sum } from '../../stats/basics/moments';
import { quantiles } from '../../stats/basics/quantile';
import { seededRandom } from '../../stats/basics/random';
import { range } from '../../stats/basics/range';
import { listLimits, type Limit, type Limits } from '../../stats/optimise/limits';
import { leastVariance, mostReturnWithin, varianceOf, type Estimates } from '../../stats/optimise/objectives';
import type { StrategyContext } from '../../strategies/accounting/backtest';
import { mixParts, type MixPart } from '../../strategies/mix/mix';
import { monthsOfAll, tooShortError } from '../../strategies/mix/optimised';
import { bestMix, estimatesFrom, limitsOf, type BestMix, type History } from '../../strategies/mix/optimised-weights';

const FRONTIER_STEPS = 20;
export const RESAMPLES = 200;
/** A weight this close to its limit is at it. */
const AT_LIMIT = 1e-6;

/** Yearly. */
export interface RiskAndReturn {
  volatility: number;
  overCash: number;
}

export interface TodaysDesign extends BestMix {
  months: Month[];
  history: History;
  estimates: Estimates;
  limits: Limits;
  /** The parts whose data ends before the portfolio's, so that the window ends earlier. */
  late: string[];
}

function hasWhole({ excess, backtest }: MixPart, month: Month): boolean {
  return isPresent(valueAt(excess, month)) && !backtest.series.partial.has(month);
}

/** From the latest window that ends with a whole month. `expected` stands in for its mean returns. */
export function todaysDesign(
  strategy: OptimisedStrategy,
  context: StrategyContext,
  last: Month,
  expected = strategy.expected,
): TodaysDesign {
  const { months: wanted = DEFAULT_OPTIMISED.months } = strategy;
  const parts = mixParts(strategy.of, context);
  const all = monthsOfAll(parts);
  const end = all.findLastIndex((month) => month <= last && parts.every((part) => hasWhole(part, month)));
  const shared = all.slice(0, end + 1);
  if (shared.length < wanted) throw tooShortError(parts, shared.length, wanted);
  const late = parts.filter((part) => !hasWhole(part, last)).map(({ name }) => name);
  const months = shared.slice(-wanted);
  const [history, limits] = [parts.map(({ excess }) => valuesAt(excess, months)), limitsOf(strategy)];
  const estimates = estimatesFrom(history, { ...strategy, expected });
  return { months, history, limits, estimates, late, ...bestMix(history, strategy, limits) };
}

export function promiseOf(weights: Float64Array, { covariance, returns }: Estimates): RiskAndReturn {
  return { volatility: Math.sqrt(varianceOf(weights, covariance)), overCash: dot(weights, returns) };
}

/** From the calmest mix to the one with the most return, or to `ceiling`, in steps that are smallest where it bends most. */
export function frontierOf({ estimates, limits }: TodaysDesign, ceiling = 10): RiskAndReturn[] {
  const calmest = promiseOf(leastVariance(estimates.covariance, limits), estimates);
  const within = (volatility: number): RiskAndReturn => {
    const weights = mostReturnWithin(estimates, limits, volatility);
    return weights ? promiseOf(weights, estimates) : calmest;
  };
  const boldest = within(ceiling);
  const reach = boldest.volatility - calmest.volatility;
  if (reach < AT_LIMIT) return [calmest];
  const volatilityAt = (step: number): number => calmest.volatility + reach * (step / FRONTIER_STEPS) ** 1.5;
  return [calmest, ...range(1, FRONTIER_STEPS - 1).map((step) => within(volatilityAt(step))), boldest];
}

/**
 * The limits that the weights have reached. A limit that applies to every part is listed once, with the parts that have
 * reached it.
 */
export function bindingLimits({ weights, limits }: TodaysDesign): (Limit & { parts: readonly number[] })[] {
  return listLimits(limits).flatMap((limit) => {
    const isAt = (weight: number): boolean => Math.abs(weight - limit.weight) < AT_LIMIT;
    if (limit.group) return isAt(sum(limit.group.parts.map((part) => weights[part]))) ? { ...limit, parts: [] } : [];
    const parts = [...weights.keys()].filter((part) => isAt(weights[part]));
    return parts.length > 0 ? { ...limit, parts } : [];
  });
}

/** For each part, the 5th and the 95th percentile of its weight, when the window is drawn again a year at a time. */
export function resampledWeights({ history, limits }: TodaysDesign, strategy: OptimisedStrategy): number[][] {
  const [random, count] = [seededRandom(1), history[0].length];
  const block = Math.min(MONTHS_PER_YEAR, Math.ceil(count / 4));
  const mixes = Array.from({ length: RESAMPLES }, () => {
    let place = 0;
    const drawn = Array.from(history[0], (_, month) => {
      place = month % block === 0 ? Math.floor(random.uniform() * count) : (place + 1) % count;
      return place;
    });
    const resampled = history.map((returns) => Float64Array.from(drawn, (month) => returns[month]));
    return bestMix(resampled, strategy, limits).weights;
  });
  return history.map((_, part) => [
    ...quantiles(
      Float64Array.from(mixes, (weights) => weights[part]),
      [0.05, 0.95],
    ),
  ]);
}
