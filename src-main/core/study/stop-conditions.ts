// What would show that a rule has stopped working: a year that is worse than any in its test.
import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { StopConditions, StopMeasure } from '../../contract/strategies/live-record';
import { standardDeviation } from '../stats/basics/moments';
import { range } from '../stats/basics/range';
import { compound } from '../stats/returns/compound';
import { ROOT_OF_MONTHS } from '../stats/returns/performance';
import { maxDrawdown } from '../stats/returns/wealth';

/** The worst of each measure so far, as a positive size. Those over twelve months are NaN until there are twelve. */
export function worstSoFar(own: Float64Array, yardstick: Float64Array): Record<StopMeasure, number> {
  const worstYear = (measure: (first: number, past: number) => number): number =>
    own.length < MONTHS_PER_YEAR
      ? NaN
      : Math.max(...range(MONTHS_PER_YEAR, own.length).map((past) => measure(past - MONTHS_PER_YEAR, past)));
  return {
    fall: 0 - maxDrawdown(own),
    volatility: worstYear((first, past) => standardDeviation(own.subarray(first, past)) * ROOT_OF_MONTHS),
    lag: worstYear((first, past) => compound(yardstick, first, past) - compound(own, first, past)),
  };
}

/** Each limit is the test's worst, rounded up to a whole point. */
export function stopConditions(own: Float64Array, holdingLess: Float64Array, share: number): StopConditions {
  const roundedUp = (size: number): number => Math.max(1, Math.ceil(size * 100 - 1e-9)) / 100;
  const { fall, volatility, lag } = worstSoFar(own, holdingLess);
  return { fall: roundedUp(fall), volatility: roundedUp(volatility), lag: roundedUp(lag), share };
}
