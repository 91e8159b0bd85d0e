import type { Month } from '../../../contract/basics/calendar';
import type { Forecast } from '../../../contract/strategies/forecast';
import { valuesAt, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { correlation, covarianceMatrix, firstComponent } from '../../stats/basics/covariance';
import { isPresent } from '../../stats/basics/missing';
import type { VersusBase } from '../../stats/returns/versus-base';
import { StudyRun } from '../../study/study-run';
import { managedOf, partsMixedIn } from '../groundwork/layers';
import { monthlyVarianceOf } from '../groundwork/past-risk';
import { analysisNeeds, lineUp, type Examined } from '../groundwork/examined';
import { tryVariant } from '../groundwork/variants';

const LEAST_COVERAGE = 0.95;
const FEWEST_SHARED_MONTHS = 24;

interface MeasuredSeries {
  reference: string;
  series: ReturnSeries;
  variance: MonthlySeries;
}

export interface CommonVolatility {
  /** The strategy's own base comes first. */
  series: {
    name: string;
    variance: MonthlySeries;
    byOwnVariance: VersusBase | null;
    byCommonVariance: VersusBase | null;
  }[];
  /** The correlations of their volatilities, pair by pair. */
  correlations: number[][];
  /** The series that make the first principal component. */
  componentNames: string[];
  /** The months in which all of them have a variance. Both alphas use these months, as far as each series has them. */
  months: Month[];
  /** The share of the movement in their variances that it carries. */
  share: number;
}

/**
 * The series to show, and those that make the component. By default they are the series that the study manages and its
 * factors, if they cover the period. Blends are left out, since their parts would count twice.
 */
export function seriesForCommonVolatility(examined: Examined): {
  shown: MeasuredSeries[];
  members: MeasuredSeries[];
  months: Month[];
} {
  const { run, result, options } = examined;
  const { strategy } = managedOf(examined);
  const measured = (references: readonly string[]): MeasuredSeries[] =>
    references
      .map((reference) => ({ reference, series: run.context().series(reference) }))
      .filter(({ series }, place, all) => all.findIndex((other) => other.series.daily === series.daily) === place)
      .map((each) => ({ ...each, variance: monthlyVarianceOf(each.series) }));
  const usual = (): string[] =>
    [
      strategy.of,
      ...run.study.strategies.flatMap((each) => (each.type === 'managed' ? each.of : [])),
      ...(run.study.factors ?? []),
    ].filter((reference) => partsMixedIn(run, reference).length === 0 && run.context().series(reference).daily());
  const coversThePeriod = ({ variance }: MeasuredSeries): boolean =>
    valuesAt(variance, result.months).filter(isPresent).length >= LEAST_COVERAGE * result.months.length;

  const chosen = options.series?.length ? options.series : undefined;
  const candidates = chosen ?? [
    ...usual(),
    ...partsMixedIn(run, strategy.of).filter((part) => run.context().series(part).daily()),
  ];
  const shown = measured([strategy.of, ...candidates]);
  const members = chosen ? measured(candidates) : measured(candidates).filter(coversThePeriod);
  const { months } = lineUp(
    examined,
    members.map(({ variance }) => variance),
  );
  if (members.length < 2 || months.length < FEWEST_SHARED_MONTHS)
    throw analysisNeeds(
      'two or more series with two years of daily returns in common',
      'Choose the series, manage the risk of another in this study, or give the study daily factors.',
    );
  return { shown, members, months };
}

export function measureCommonVolatility(examined: Examined): CommonVolatility {
  const { run } = examined;
  const { strategy } = managedOf(examined);
  const { shown, members, months } = seriesForCommonVolatility(examined);
  const { share } = firstComponent(covarianceMatrix(members.map(({ variance }) => valuesAt(variance, months))));
  const common: Forecast = {
    type: 'principal-component',
    of: members.map(({ reference }) => reference),
    fit: 'in-sample',
    minMonths: 12,
  };
  // A month's variance sets the next month's exposure.
  const isWhole = months.length === examined.result.months.length;
  const shared = isWhole
    ? run
    : new StudyRun(
        run.study,
        run.data,
        new Set(months.map((month) => month + 1).filter((month) => month < examined.result.next.month)),
      );
  // The variant gets a name that is not in the study, so that it may refer to any strategy.
  const scaledBy = (of: string, forecast: Forecast): VersusBase | null =>
    tryVariant(shared, { ...strategy, name: '', of, forecast })?.versusBase ?? null;
  return {
    series: shown.map(({ reference, series, variance }) => ({
      name: series.name,
      variance,
      byOwnVariance: scaledBy(reference, { type: 'realized-month' }),
      byCommonVariance: scaledBy(reference, common),
    })),
    correlations: shown.map((each) =>
      shown.map((other) => {
        const [a, b] = lineUp(examined, [each.variance, other.variance]).others.map((values) => values.map(Math.sqrt));
        return correlation(a, b);
      }),
    ),
    componentNames: members.map(({ series }) => series.name),
    months,
    share,
  };
}
