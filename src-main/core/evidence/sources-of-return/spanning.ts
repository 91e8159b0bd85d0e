import { ifPossible } from '../../../contract/basics/errors';
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import { mapMonths, valueAt, wholeWindow, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { perUnitOf, standardDeviation, sum } from '../../stats/basics/moments';
import { sharpeRatio } from '../../stats/returns/performance';
import { neweyWestLags, regress, regressRobustly } from '../../stats/inference/regression';
import { alphaOf, type Alpha } from '../groundwork/alpha';
import { baseOf } from '../groundwork/base';
import { factorsOf } from '../groundwork/factors';
import { partsMixedIn } from '../groundwork/layers';
import { excessOf, lineUp, type Examined } from '../groundwork/examined';

const RISK_PARITY_MONTHS = 36;
// A series that others explain this fully is a mix of them, but for costs and rounding.
const REDUNDANT_R_SQUARED = 0.998;

function riskParity(parts: readonly MonthlySeries[]): MonthlySeries {
  return mapMonths(parts[0], (_, month) => {
    const weights = parts.map((part) =>
      perUnitOf(1, standardDeviation(wholeWindow(part, month - 1, RISK_PARITY_MONTHS) ?? [])),
    );
    return sum(parts.map((part, index) => weights[index] * valueAt(part, month))) / sum(weights);
  });
}

export type SpanningModel = 'base' | 'base-and-factors' | 'base-and-risk-parity';

/** Alphas and their errors are yearly. */
export interface SpanningFit extends Alpha {
  model: SpanningModel;
  neweyWestError: number;
  robustAlpha: number;
  robustError: number;
  rSquared: number;
  /** The monthly residuals' standard deviation × 12, as the papers print it. */
  rootMeanSquaredError: number;
  utilityGain: number;
  monthCount: number;
}

export interface Spanning {
  baseName: string;
  factorNames: string[];
  /** Left out, since the base and the other factors already make them. */
  redundantNames: string[];
  /** What risk parity weighs: a blend's parts, or else the base and the factors. */
  riskParityNames: string[];
  /** The first is on the base alone. */
  fits: SpanningFit[];
  sharpe: number;
  baseSharpe: number;
  /** Of the strategy against its base, once both are scaled to the same volatility. */
  informationRatio: number;
}

export function regressOnBase(examined: Examined): Spanning {
  const { run } = examined;
  const base = baseOf(examined);
  const excessesOf = (all: readonly ReturnSeries[]): MonthlySeries[] => all.map((series) => excessOf(examined, series));
  const addsTo = (known: readonly MonthlySeries[], series: MonthlySeries): boolean => {
    const [own, ...others] = lineUp(examined, [series, ...known]).others;
    return !(regress(own, others).rSquared > REDUNDANT_R_SQUARED);
  };
  const given = factorsOf(examined);
  const factors: ReturnSeries[] = [];
  for (const factor of given)
    if (addsTo(excessesOf([base, ...factors]), excessOf(examined, factor))) factors.push(factor);

  const baseExcess = excessOf(examined, base);
  const parts = partsMixedIn(run, base.name).map(run.context().series);
  const weighed = parts.length > 0 ? parts : [base, ...factors];
  const parity = weighed.length > 1 ? riskParity(excessesOf(weighed)) : null;
  // Risk parity is left out if the history lacks the three years that it needs, or if the base is itself risk parity.
  const hasParity = parity !== null && ifPossible(() => addsTo([baseExcess], parity)) === true;
  const models: [SpanningModel, MonthlySeries[]][] = [['base', [baseExcess]]];
  if (factors.length > 0) models.push(['base-and-factors', excessesOf([base, ...factors])]);
  if (hasParity) models.push(['base-and-risk-parity', [baseExcess, parity]]);

  const fits = models.map(([model, series]): SpanningFit => {
    const { own, others } = lineUp(examined, series);
    const [alpha, robust] = [alphaOf(own, others), regressRobustly(own, others)];
    return {
      ...alpha,
      model,
      neweyWestError: alpha.fit.errors(neweyWestLags(own.length))[0] * MONTHS_PER_YEAR,
      robustAlpha: robust.coefficients[0] * MONTHS_PER_YEAR,
      robustError: robust.errors[0] * MONTHS_PER_YEAR,
      rSquared: alpha.fit.rSquared,
      rootMeanSquaredError: alpha.fit.residualSd * MONTHS_PER_YEAR,
      utilityGain: alpha.appraisal > 0 ? (alpha.appraisal / sharpeRatio(others[0])) ** 2 : NaN,
      monthCount: own.length,
    };
  });
  const {
    own,
    others: [plain],
  } = lineUp(examined, [baseExcess]);
  const [ownRisk, plainRisk] = [own, plain].map(standardDeviation);
  const namesOf = (all: readonly ReturnSeries[]): string[] => all.map(({ name }) => name);
  return {
    baseName: base.name,
    factorNames: namesOf(factors),
    redundantNames: namesOf(given.filter((factor) => !factors.includes(factor))),
    riskParityNames: hasParity ? namesOf(weighed) : [],
    fits,
    sharpe: sharpeRatio(own),
    baseSharpe: sharpeRatio(plain),
    informationRatio: sharpeRatio(own.map((value, place) => value / ownRisk - plain[place] / plainRisk)),
  };
}
