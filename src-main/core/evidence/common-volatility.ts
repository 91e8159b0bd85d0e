import type { Forecast } from '../../contract/study/forecast';
import { valuesAt } from '../series/monthly';
import { correlation, covarianceMatrix, firstComponent } from '../stats/covariance';
import { isPresent } from '../stats/missing';
import type { VersusBase } from '../stats/versus-base';
import { managedOf } from './layers';
import { monthlyVarianceOf } from './past-risk';
import { analysisNeeds, lineUp, type Subject } from './subject';
import { tryVariant } from './variants';

const MOST_SERIES = 10;
const LEAST_COVERAGE = 0.95;

export interface CommonVolatility {
  /** The strategy's own base comes first. */
  series: { name: string; byOwnVariance: VersusBase | null; byCommonVariance: VersusBase | null }[];
  /** Of their volatilities, pair by pair. */
  correlations: number[][];
  /** The series that cover the period, and so make the first principal component. */
  componentNames: string[];
  /** The share of the movement in their variances that it carries. */
  share: number;
}

export function measureCommonVolatility(subject: Subject): CommonVolatility {
  const { run, result } = subject;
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
    .map((each) => ({ ...each, variance: monthlyVarianceOf(each.series) }));
  const long = all.filter(
    ({ variance }) =>
      valuesAt(variance, result.months).filter(isPresent).length >= LEAST_COVERAGE * result.months.length,
  );
  if (long.length < 2 || all[0].reference !== strategy.of)
    throw analysisNeeds(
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
  const scaledBy = (of: string, forecast: Forecast): VersusBase | null =>
    tryVariant(run, { ...strategy, name: '', of, forecast })?.versusBase ?? null;
  return {
    series: all.map(({ reference, series }) => ({
      name: series.name,
      byOwnVariance: scaledBy(reference, { type: 'realized-month' }),
      byCommonVariance: scaledBy(reference, common),
    })),
    correlations: all.map((each) =>
      all.map((other) => {
        const [a, b] = lineUp(subject, [each.variance, other.variance]).others.map((values) => values.map(Math.sqrt));
        return correlation(a, b);
      }),
    ),
    componentNames: long.map(({ series }) => series.name),
    share,
  };
}
