import { perUnitOf, standardDeviation } from '../basics/moments';
import { compoundYearly, figure, type Figure } from './performance';
import { maxDrawdown } from './wealth';

/** Monthly returns over the same months. */
export interface BesideBase {
  excess: Float64Array;
  baseExcess: Float64Array;
  cash: Float64Array;
}

export interface HoldingLess {
  exposure: number;
  cagr: Figure;
  maxDrawdown: Figure;
}

/** The base at the fixed share that gives it the strategy's volatility, with the rest in cash. It is reset each month at no cost. */
export function heldLess(
  { excess, baseExcess, cash }: BesideBase,
  total: Float64Array = new Float64Array(baseExcess.length),
): { exposure: number; total: Float64Array } {
  const exposure = perUnitOf(standardDeviation(excess), standardDeviation(baseExcess));
  for (let month = 0; month < total.length; month++) total[month] = exposure * baseExcess[month] + cash[month];
  return { exposure, total };
}

/** Null where the base never varies. */
export function holdingLess(returns: BesideBase): HoldingLess | null {
  const { exposure, total } = heldLess(returns);
  if (Number.isNaN(exposure)) return null;
  return { exposure, cagr: figure(compoundYearly(total)), maxDrawdown: figure(maxDrawdown(total)) };
}
