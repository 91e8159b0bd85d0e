import type { Month } from '../../contract/basics/calendar';
import type { ReturnSeries } from '../series/return-series';
import { correlation } from '../stats/covariance';
import { NO_SPREAD } from '../stats/moments';
import { alphaOf, type Alpha } from './alpha';
import { benchmarkOf } from './base';
import { FACTOR_NAMES, factorsOf } from './factors';
import { analysisNeeds, excessOf, lineUp, type Subject } from './subject';

export type FactorModel = 'capm' | 'three-factors' | 'four-factors' | 'all-factors';

export interface FactorFit extends Alpha {
  model: FactorModel;
  /** One for each of the factors; NaN where the model leaves it out. */
  loadings: { beta: number; t: number }[];
}

export interface Attribution {
  months: Month[];
  factorNames: string[];
  fits: FactorFit[];
  /** Each factor's with the strategy, and then with every factor. */
  correlations: number[][];
}

export function attributeToFactors(subject: Subject): Attribution {
  const given = factorsOf(subject);
  const [named, size, value, momentum] = Object.values(FACTOR_NAMES).map((pattern) =>
    given.find(({ name }) => pattern.test(name)),
  );
  const market = named ?? benchmarkOf(subject);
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
    subject,
    factors.map((factor) => excessOf(subject, factor)),
  );

  const fits = models.map(([model, parts]): FactorFit => {
    const alpha = alphaOf(
      own,
      parts.flatMap((part) => others.filter((_, index) => factors[index] === part)),
    );
    const [{ coefficients, residualSd }, errors] = [alpha.fit, alpha.fit.errors()];
    const loadings = factors.map((factor) => {
      const place = parts.indexOf(factor) + 1;
      if (place === 0) return { beta: NaN, t: NaN };
      return { beta: coefficients[place], t: residualSd > NO_SPREAD ? coefficients[place] / errors[place] : NaN };
    });
    return { ...alpha, model, loadings };
  });
  return {
    months,
    factorNames: factors.map(({ name }) => name),
    fits,
    correlations: others.map((values) => [own, ...others].map((other) => correlation(values, other))),
  };
}
