// The weights of an optimised mix, from one window of its parts' monthly excess returns.
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { listed, quoted } from '../../../contract/basics/wording';
import { DEFAULT_OPTIMISED, type OptimisedStrategy } from '../../../contract/strategies/optimised';
import { covarianceMatrix, type Square } from '../../stats/basics/covariance';
import { mean } from '../../stats/basics/moments';
import { ReturnWindow } from '../../stats/basics/return-window';
import { equalRiskWeights } from '../../stats/optimise/equal-risk';
import { collidingLimits, type Limit, type Limits } from '../../stats/optimise/limits';
import {
  bestSharpe,
  leastTailLoss,
  leastVariance,
  mostReturnWithin,
  type Estimates,
} from '../../stats/optimise/objectives';
import { shrunkCovariances } from '../../stats/weights/shrunk-covariance';

/** Each part's returns in the same months. */
export type History = readonly Float64Array[];

export interface BestMix {
  weights: Float64Array;
  /** The objective had no answer, so these weights have the least variance. */
  isFallback: boolean;
}

function limitWords({ end, weight, group }: Limit, count: number): string {
  const where = !group
    ? `each of the ${count} parts`
    : quoted(group.name) + (group.parts.length === 0 ? ', which holds no part' : '');
  return `${end === 'min' ? 'at least' : 'at most'} ${Number((weight * 100).toPrecision(10))}% in ${where}`;
}

/** Refuses limits that no mix can meet. */
export function limitsOf({ of, minWeight = 0, maxWeight = 1, groups = [] }: OptimisedStrategy): Limits {
  const limits: Limits = {
    count: of.length,
    minWeight,
    maxWeight,
    groups: groups.map(({ name, of: parts, min = 0, max = 1 }) => ({
      name,
      parts: parts.map((part) => of.indexOf(part)),
      min,
      max,
    })),
  };
  const colliding = collidingLimits(limits).map((limit) => limitWords(limit, of.length));
  if (colliding.length === 0) return limits;
  throw new InputError(
    `No fully invested mix has ${listed(colliding, colliding.length)}.`,
    colliding.length > 1 ? 'Widen one of these limits.' : 'Widen that limit, or change the parts.',
  );
}

function shrunk(history: History): Square {
  const parts = history.map((_, part) => part);
  const window = new ReturnWindow((part) => history[part], parts.length, history[0].length);
  window.rows = [0, history[0].length];
  for (const part of parts) window.load(part);
  const { between } = shrunkCovariances(window)(parts);
  return parts.map((one) => Float64Array.from(parts, (other) => between(one, other)));
}

export function estimatesFrom(history: History, strategy: OptimisedStrategy): Estimates {
  const { of, expected, covariance = DEFAULT_OPTIMISED.covariance } = strategy;
  const monthly = covariance === 'sample' ? covarianceMatrix(history) : shrunk(history);
  return {
    covariance: monthly.map((row) => row.map((value) => value * MONTHS_PER_YEAR)),
    returns: Float64Array.from(of, (part, place) => expected?.[part] ?? mean(history[place]) * MONTHS_PER_YEAR),
  };
}

function byObjective(history: History, strategy: OptimisedStrategy, limits: Limits): Float64Array | null {
  const { objective, volatility = 0, level = DEFAULT_OPTIMISED.level } = strategy;
  if (objective === 'least-cvar') return leastTailLoss(history, limits, level);
  const estimates = estimatesFrom(history, strategy);
  switch (objective) {
    case 'least-variance':
      return leastVariance(estimates.covariance, limits);
    case 'equal-risk':
      return equalRiskWeights(estimates.covariance);
    case 'max-sharpe':
      return bestSharpe(estimates, limits);
    case 'max-return':
      return mostReturnWithin(estimates, limits, volatility);
  }
}

export function bestMix(history: History, strategy: OptimisedStrategy, limits: Limits): BestMix {
  const weights = byObjective(history, strategy, limits);
  if (weights) return { weights, isFallback: false };
  return { weights: leastVariance(estimatesFrom(history, strategy).covariance, limits), isFallback: true };
}
