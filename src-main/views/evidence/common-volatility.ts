import { listed } from '../../contract/basics/wording';
import type { ManagedStrategy } from '../../contract/study/strategy';
import { valuesAt } from '../../core/series/monthly';
import { correlation, covarianceMatrix, firstComponent } from '../../core/stats/covariance';
import { isPresent } from '../../core/stats/missing';
import { percent } from '../../display/format';
import { row, table } from '../building/exhibits';
import { varianceOf } from './past-risk';
import { lineUp, managedOf, needs, tryVariant, type Analysis } from './subject';

const MOST_SERIES = 10;
const LEAST_COVERAGE = 0.95;

export const commonVolatility: Analysis = (subject) => {
  const { run, result, period } = subject;
  const { strategy } = managedOf(subject);
  const context = run.context();
  const bases = run.study.strategies.flatMap((each) => (each.type === 'managed' ? each.of : []));
  const named = [strategy.of, ...bases, ...(run.study.factors ?? [])].map((reference) => ({
    reference,
    series: context.series(reference),
  }));
  const all = named
    .filter(
      ({ series }, place) =>
        series.daily() && named.findIndex((other) => other.series.daily === series.daily) === place,
    )
    .slice(0, MOST_SERIES)
    .map((each) => ({ ...each, variance: varianceOf(each.series) }));
  const long = all.filter(
    ({ variance }) =>
      valuesAt(variance, result.months).filter(isPresent).length >= LEAST_COVERAGE * result.months.length,
  );
  if (long.length < 2 || all[0].reference !== strategy.of)
    throw needs(
      'two or more series with daily returns over the period',
      'Manage the risk of another series in this study, or give the study daily factors.',
    );

  const { share } = firstComponent(
    covarianceMatrix(
      lineUp(
        subject,
        long.map(({ variance }) => variance),
      ).others,
    ),
  );
  const common = {
    type: 'principal-component',
    of: long.map(({ reference }) => reference),
    fit: 'in-sample',
    minMonths: 12,
  } as const;
  // A name that is not in the study may refer to any strategy.
  const alphas = all.map(({ reference }) =>
    [{ type: 'realized-month' } as const, common].map(
      (forecast) =>
        tryVariant(run, { ...strategy, name: '', of: reference, forecast } satisfies ManagedStrategy)?.versusBase,
    ),
  );
  const names = all.map(({ series }) => series.name);
  const map = table(
    [
      'volatility-correlations',
      'Correlation of volatilities',
      `Month by month, over the months that each pair has, ${period}`,
    ],
    names,
    all.map((each, place) =>
      row(
        names[place],
        all.map((other) => {
          const [a, b] = lineUp(subject, [each.variance, other.variance]).others.map((values) => values.map(Math.sqrt));
          return correlation(a, b);
        }),
      ),
    ),
  );
  return {
    answer: `One component carries ${percent(share, 0)} of the movement in their variances, and scaling by it gives an alpha of ${percent(alphas[0][1]?.alpha ?? null, 2)} a year against ${percent(alphas[0][0]?.alpha ?? null, 2)} by its own.`,
    exhibits: [
      { ...map, shading: { centre: 0, reach: 1 } },
      table(
        [
          'common-alphas',
          'Alpha under the common variance (looks ahead)',
          `This strategy's settings on each series, ${period}`,
        ],
        ['By its own variance', 'Standard error', 'By the common one', 'Standard error'],
        alphas.map((pair, place) =>
          row(
            names[place],
            pair.flatMap((fit) => [fit?.alpha, fit?.alphaStdError]),
            'percent',
          ),
        ),
        `The first principal component is fitted to the whole period, from the series that cover it: ${listed(
          long.map(({ series }) => series.name),
          MOST_SERIES,
        )}.`,
      ),
    ],
  };
};
