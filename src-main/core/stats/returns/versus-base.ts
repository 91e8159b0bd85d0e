import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { fitLine } from '../basics/line-fit';
import { perUnitOf } from '../basics/moments';
import { holdingLess, type BesideBase, type HoldingLess } from './holding-less';
import { ROOT_OF_MONTHS, figure, sharpeRatio, type Figure } from './performance';

export interface VersusBase {
  alpha: number;
  alphaStdError: number;
  beta: number;
  rSquared: Figure;
  appraisalRatio: Figure;
  /** The cost per unit traded that would use up the alpha; null where there is none to use up. */
  breakEvenCost: Figure;
  utilityGain: Figure;
  holdingLess: HoldingLess | null;
}

/** The spanning regression of Moreira and Muir, on monthly excess returns. `costs` are those already taken from `excess`. */
export function versusBase(returns: BesideBase, costs: Float64Array, turnover: number): VersusBase | null {
  const { excess, baseExcess } = returns;
  const net = fitLine(baseExcess, excess);
  const gross = fitLine(
    baseExcess,
    excess.map((value, index) => value + costs[index]),
  );
  if (!net || !gross) return null;
  const appraisalRatio = perUnitOf(net.intercept, net.residualSd) * ROOT_OF_MONTHS;
  return {
    alpha: net.intercept * MONTHS_PER_YEAR,
    alphaStdError: net.interceptStdError * MONTHS_PER_YEAR,
    beta: net.slope,
    rSquared: figure(net.rSquared),
    appraisalRatio: figure(appraisalRatio),
    breakEvenCost: gross.intercept > 0 ? figure(perUnitOf(gross.intercept, turnover)) : null,
    utilityGain: figure((appraisalRatio / sharpeRatio(baseExcess)) ** 2),
    holdingLess: holdingLess(returns),
  };
}
