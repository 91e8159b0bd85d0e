import { isPresent } from '../../stats/basics/missing';
import type { StrategyResult } from '../../study/strategy-result';

// Less than this would not show in whole percent.
const SMALLEST_OVERRUN = 0.005;

/** A cap holds at each trade. Until the next, exposure drifts, and can pass it. */
export interface CapOverrun {
  name: string;
  cap: number;
  highest: number;
}

export function capOverrunOf({ strategy, exposure }: StrategyResult): CapOverrun | null {
  if (strategy.type !== 'managed' || strategy.maxExposure === undefined) return null;
  const highest = Math.max(...exposure.filter(isPresent));
  return highest > strategy.maxExposure + SMALLEST_OVERRUN
    ? { name: strategy.name, cap: strategy.maxExposure, highest }
    : null;
}
