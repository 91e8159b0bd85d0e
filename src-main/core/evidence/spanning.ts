import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { mapMonths, valueAt, wholeWindow, type MonthlySeries } from '../series/monthly';
import { correlation } from '../stats/covariance';
import { perUnitOf, standardDeviation, sum } from '../stats/moments';
import { sharpeRatio } from '../stats/performance';
import { neweyWestLags, regressRobustly } from '../stats/regression';
import { alphaOf, type Alpha } from './alpha';
import { baseOf } from './base';
import { factorsOf } from './factors';
import { excessOf, lineUp, type Subject } from './subject';

const RISK_PARITY_MONTHS = 36;

function riskParity(parts: readonly MonthlySeries[]): MonthlySeries {
  return mapMonths(parts[0], (_, month) => {
    const weights = parts.map((part) =>
      perUnitOf(1, standardDeviation(wholeWindow(part, month - 1, RISK_PARITY_MONTHS) ?? [])),
    );
    return sum(parts.map((part, index) => weights[index] * valueAt(part, month))) / sum(weights);
  });
}

export type SpanningModel = 'base' | 'factors' | 'base-and-factors' | 'base-and-risk-parity';

/** Alphas and their errors are a year. `beta` and `utilityGain` are NaN where the model leaves out the base. */
export interface SpanningFit extends Alpha {
  model: SpanningModel;
  neweyWestError: number;
  robustAlpha: number;
  robustError: number;
  rSquared: number;
  utilityGain: number;
  monthCount: number;
}

export interface Spanning {
  baseName: string;
  factorNames: string[];
  /** The first is on the base alone. */
  fits: SpanningFit[];
}

export function regressOnBase(subject: Subject): Spanning {
  const base = baseOf(subject);
  const baseExcess = excessOf(subject, base);
  const isTheBase = (series: MonthlySeries): boolean => {
    const [own, other] = lineUp(subject, [baseExcess, series]).others;
    return correlation(own, other) > 0.999;
  };
  const factors = factorsOf(subject)
    .map((factor) => ({ name: factor.name, excess: excessOf(subject, factor) }))
    .filter(({ excess }) => !isTheBase(excess));
  const controls = factors.map(({ excess }) => excess);
  // A blend of the factors is explained by them alone, and beside them it would be collinear.
  const isBlend = subject.run.study.strategies.some(({ name, type }) => name === base.name && type === 'blend');

  const models: [SpanningModel, MonthlySeries[]][] = [['base', [baseExcess]]];
  if (controls.length > 0)
    models.push(isBlend ? ['factors', controls] : ['base-and-factors', [baseExcess, ...controls]], [
      'base-and-risk-parity',
      [baseExcess, riskParity(isBlend ? controls : [baseExcess, ...controls])],
    ]);

  const fits = models.map(([model, series]): SpanningFit => {
    const { own, others } = lineUp(subject, series);
    const [alpha, robust] = [alphaOf(own, others), regressRobustly(own, others)];
    const baseSharpe = model === 'factors' ? NaN : sharpeRatio(others[0]);
    return {
      ...alpha,
      model,
      beta: Number.isNaN(baseSharpe) ? NaN : alpha.beta,
      neweyWestError: alpha.fit.errors(neweyWestLags(own.length))[0] * MONTHS_PER_YEAR,
      robustAlpha: robust.coefficients[0] * MONTHS_PER_YEAR,
      robustError: robust.errors[0] * MONTHS_PER_YEAR,
      rSquared: alpha.fit.rSquared,
      utilityGain: alpha.appraisal > 0 ? (alpha.appraisal / baseSharpe) ** 2 : NaN,
      monthCount: own.length,
    };
  });
  return { baseName: base.name, factorNames: factors.map(({ name }) => name), fits };
}
