import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import { DEFAULT_BLEND_MONTHS, type BlendStrategy } from '../../../contract/strategies/strategy';
import { valueAt, valuesAt, type MonthlySeries } from '../../series/monthly';
import { RunningCovariance, invert, times } from '../../stats/basics/covariance';
import { isPresent } from '../../stats/basics/missing';
import { perUnitOf, standardDeviation, sum } from '../../stats/basics/moments';

function toUnitGross(weights: Float64Array): Float64Array | null {
  const gross = sum(weights.map(Math.abs));
  return gross > 0 ? weights.map((weight) => weight / gross) : null;
}

/** Σ⁻¹μ, scaled so that the absolute weights add up to 1. */
function maxSharpe({ covariance, means, count }: RunningCovariance): Float64Array | null {
  const inverse = count > means.length ? invert(covariance) : null;
  if (inverse) return toUnitGross(times(inverse, means));
  throw new InputError(
    count > means.length
      ? 'The covariance of these series is singular: one never varies, or is a copy or a mix of the others.'
      : `The best mix of ${means.length} series cannot be found from ${count} months.`,
    'Leave a series out, or give it a longer history.',
  );
}

/**
 * The weights to hold in a month; null until there are any. It must be asked in the order of the months.
 * `shared` are the months that all parts have, and `reported` those of them in the study's period.
 */
export function blendWeights(
  { weights, months }: BlendStrategy,
  excess: readonly MonthlySeries[],
  shared: readonly Month[],
  reported: readonly Month[],
): (month: Month) => Float64Array | null {
  if (Array.isArray(weights)) return () => Float64Array.from(weights);
  const sample = new RunningCovariance(excess.length);
  const learn = (month: Month): void => sample.add(excess.map((series) => valueAt(series, month)));
  if (weights === 'max-sharpe-in-sample') {
    reported.forEach(learn);
    const best = maxSharpe(sample);
    return () => best;
  }
  const needed = months ?? DEFAULT_BLEND_MONTHS[weights];
  let latest: Float64Array | null = null;
  return (month) => {
    while (shared[sample.count] < month) learn(shared[sample.count]);
    if (sample.count < needed) return null;
    if (weights === 'max-sharpe-expanding') return maxSharpe(sample);
    const window = shared.slice(sample.count - needed, sample.count);
    const inverses = Float64Array.from(excess, (series) => perUnitOf(1, standardDeviation(valuesAt(series, window))));
    // A part with no risk would take all the weight, so the last weights stay.
    return inverses.every(isPresent) ? (latest = toUnitGross(inverses)) : latest;
  };
}
