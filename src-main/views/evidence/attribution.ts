import { spanLabel } from '../../contract/basics/calendar';
import { listed } from '../../contract/basics/wording';
import type { ReturnSeries } from '../../core/series/return-series';
import { correlation } from '../../core/stats/covariance';
import { percent } from '../../display/format';
import { row, rowOf, table } from '../building/exhibits';
import { alphaOf, alphaWords } from './alpha';
import { FACTOR_NAMES, factorsOf } from './factors';
import { benchmarkOf, excessOf, lineUp, needs, type Analysis } from './subject';

export const attribution: Analysis = (subject) => {
  const given = factorsOf(subject);
  const [named, size, value, momentum] = Object.values(FACTOR_NAMES).map((pattern) =>
    given.find(({ name }) => pattern.test(name)),
  );
  const market = named ?? benchmarkOf(subject);
  const factors = [...new Set([...(market ? [market] : []), ...given])];
  if (factors.length === 0)
    throw needs(
      'factors or a benchmark',
      "Import a factor file, such as Kenneth French's, and choose its factors for the study.",
    );
  const usual: [string, (ReturnSeries | undefined)[]][] = [
    ['CAPM', [market]],
    ['Three factors', [market, size, value]],
    ['Four factors', [market, size, value, momentum]],
  ];
  const models = usual.filter(([, parts]) => parts.every(Boolean));
  if (models.at(-1)?.[1].length !== factors.length) models.push(['All factors', factors]);

  const { months, own, others } = lineUp(
    subject,
    factors.map((factor) => excessOf(subject, factor)),
  );
  const fits = models.map(([, parts]) =>
    alphaOf(
      own,
      parts.flatMap((part) => others.filter((_, index) => factors[index] === part)),
    ),
  );
  const names = factors.map(({ name }) => name);
  const last = fits[fits.length - 1];
  const map = table(
    ['factor-correlations', 'Correlations', `Of monthly returns over cash, ${spanLabel(months)}`],
    ['The strategy', ...names],
    others.map((values, index) =>
      row(
        names[index],
        [own, ...others].map((other) => correlation(values, other)),
      ),
    ),
  );
  return {
    answer: `${listed(names)} explain ${percent(last.fit.rSquared, 0)} of its variance, and leave an alpha of ${alphaWords(last)}.`,
    exhibits: [
      table(
        ['attribution', 'Factor regressions', `Monthly returns over cash, with HC1 errors, ${spanLabel(months)}`],
        models.map(([name]) => name),
        [
          rowOf('Alpha a year', fits, 'alpha', 'percent'),
          rowOf('t of alpha', fits, 't'),
          ...factors.flatMap((factor) => {
            const places = models.map(([, parts]) => parts.indexOf(factor) + 1 || NaN);
            return [
              row(
                factor.name,
                fits.map(({ fit }, model) => fit.coefficients[places[model]]),
              ),
              row(
                `t of ${factor.name}`,
                fits.map(({ fit }, model) =>
                  fit.residualSd > 1e-12 ? fit.coefficients[places[model]] / fit.errors()[places[model]] : NaN,
                ),
              ),
            ];
          }),
          row(
            'R²',
            fits.map(({ fit }) => fit.rSquared),
          ),
        ],
      ),
      { ...map, shading: { centre: 0, reach: 1 } },
    ],
  };
};
