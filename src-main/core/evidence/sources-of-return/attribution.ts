import { MONTHS_PER_YEAR, type Month } from '../../../contract/basics/calendar';
import type { ReturnSeries } from '../../series/return-series';
import { correlation } from '../../stats/basics/covariance';
import { NO_SPREAD } from '../../stats/basics/moments';
import { regressRobustly } from '../../stats/inference/regression';
import { alphaOf, type Alpha } from '../groundwork/alpha';
import { benchmarkOf } from '../groundwork/base';
import { FACTOR_NAMES, factorsOf } from '../groundwork/factors';
import { analysisNeeds, excessOf, lineUp, type Examined } from '../groundwork/examined';

export type FactorModel = 'capm' | 'three-factors' | 'four-factors' | 'all-factors';

/** One for each of the factors; NaN where the model leaves it out. */
type Loadings = { beta: number; t: number }[];

export interface FactorFit extends Alpha {
  model: FactorModel;
  loadings: Loadings;
  /** The same regression with bisquare weights. */
  robust: { alpha: number; t: number; loadings: Loadings };
}

export interface Attribution {
  months: Month[];
  factorNames: string[];
  fits: FactorFit[];
  /** Each factor's correlation with the strategy, and then with every factor. */
  correlations: number[][];
}

export function attributeToFactors(examined: Examined): Attribution {
  const given = factorsOf(examined);
  const [named, size, value, momentum] = Object.values(FACTOR_NAMES).map((pattern) =>
    given.find(({ name }) => pattern.test(name)),
  );
  const market = named ?? benchmarkOf(examined);
  const factors = [...new Set([...(market ? [market] : []), ...given])];
  if (factors.length === 0)
    throw analysisNeeds(
      'factors or a benchmark',
      "Import a factor file, such as Kenneth French's, and choose its factors for the study.",
    );

  const usual: [FactorModel, (ReturnSeries | undefined)[]][] = [
    ['capm', [market]],
    ['three-factors', [market, size, value]],
    ['four-factors', [market, size, value, momentum]],
  ];
  const models = usual.filter(([, parts]) => parts.every(Boolean));
  if (models.at(-1)?.[1].length !== factors.length) models.push(['all-factors', factors]);

  const { months, own, others } = lineUp(
    examined,
    factors.map((factor) => excessOf(examined, factor)),
  );

  const fits = models.map(([model, parts]): FactorFit => {
    const regressors = parts.flatMap((part) => others.filter((_, index) => factors[index] === part));
    const [alpha, robust] = [alphaOf(own, regressors), regressRobustly(own, regressors)];
    const loadingsOf = (coefficients: Float64Array, errors: Float64Array): Loadings =>
      factors.map((factor) => {
        const place = parts.indexOf(factor) + 1;
        if (place === 0) return { beta: NaN, t: NaN };
        const isExact = !(alpha.fit.residualSd > NO_SPREAD);
        return { beta: coefficients[place], t: isExact ? NaN : coefficients[place] / errors[place] };
      });
    return {
      ...alpha,
      model,
      loadings: loadingsOf(alpha.fit.coefficients, alpha.fit.errors()),
      robust: {
        alpha: robust.coefficients[0] * MONTHS_PER_YEAR,
        t: robust.coefficients[0] / robust.errors[0],
        loadings: loadingsOf(robust.coefficients, robust.errors),
      },
    };
  });
  return {
    months,
    factorNames: factors.map(({ name }) => name),
    fits,
    correlations: others.map((values) => [own, ...others].map((other) => correlation(values, other))),
  };
}
