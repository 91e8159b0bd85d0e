import { MONTHS_PER_YEAR, monthLabel, spanLabel } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, PlotExhibit, PlotSeries, TableExhibit } from '../../contract/exhibits/exhibit';
import { wholeWindow } from '../../core/series/monthly';
import { calendarPeriods, returnOver, trailingPeriods, type Period } from '../../core/series/periods';
import { isPresent } from '../../core/stats/missing';
import { asShown, measurePerformance, type Performance } from '../../core/stats/performance';
import { quantiles } from '../../core/stats/quantile';
import { wealthPath } from '../../core/stats/wealth';
import { markedFunds, type RankedUniverse, type RankedUniverses } from '../../core/universes/ranked-universes';
import { growthQuartiles, meanCorrelation, meanDispersion } from '../../core/universes/spread';
import { plot, row, slot, table } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';

function summaryTable({ groups, months }: RankedUniverses, figures: Performance[][]): TableExhibit {
  const spread = (
    label: string,
    key: 'cagr' | 'cumulative' | 'volatility' | 'sharpe' | 'maxDrawdown',
  ): ReturnType<typeof row>[] => {
    const cuts = figures.map((all) =>
      quantiles(
        all.flatMap((own) => own[key] ?? []),
        [0.75, 0.5, 0.25],
      ),
    );
    return ['upper quartile', 'median', 'lower quartile'].map((cut, place) =>
      row(
        `${label}, ${cut}`,
        cuts.map((own) => own[place]),
        key === 'sharpe' ? 'ratio' : 'percent',
      ),
    );
  };
  return table(
    ['summary', 'The universes', `Over their common period, ${spanLabel(months)}`],
    groups.map(({ name, colour }) => ({ label: name, colour })),
    [
      row(
        'Funds',
        groups.map(({ funds }) => funds.length),
        'count',
      ),
      row(
        'Ranked',
        groups.map(({ ranked }) => ranked.length),
        'count',
        'Those with every month of the common period.',
      ),
      ...(months.length < MONTHS_PER_YEAR ? spread('Return', 'cumulative') : spread('Return a year', 'cagr')),
      ...spread('Volatility', 'volatility'),
      ...spread('Sharpe ratio', 'sharpe'),
      ...spread('Drawdown', 'maxDrawdown'),
      row(
        'Dispersion',
        groups.map(({ ranked }) => meanDispersion(ranked.map(({ returns }) => returns))),
        'percent',
        "The standard deviation of a month's returns across the funds, averaged over the months.",
      ),
      row(
        'Mean correlation',
        groups.map(({ ranked }) => meanCorrelation(ranked.map(({ returns }) => returns))),
        'ratio',
        'Of monthly returns, over all pairs of funds.',
      ),
    ],
  );
}

function quartileBars(
  universes: RankedUniverses,
  id: string,
  title: string,
  detail: string,
  all: Period[],
): PlotExhibit[] {
  const { groups } = universes;
  const returnsOf = ({ ranked }: RankedUniverse, period: Period): number[] =>
    ranked.map(({ total }) => returnOver(total, period)).filter(isPresent);
  const periods = all.filter((period) => groups.some((group) => returnsOf(group, period).length > 0));
  const boxes = groups.map((group, place): PlotSeries => {
    const { offset, breadth } = slot(place, groups.length);
    const points = periods.map((period, x) => {
      const returns = returnsOf(group, period);
      const [least, low, y, high, most] = quantiles(returns, [0.05, 0.25, 0.5, 0.75, 0.95]);
      return {
        x: x + offset,
        y,
        low,
        high,
        whiskers: [least, most] as [number, number],
        label: `Median of ${returns.length}`,
      };
    });
    return { name: group.name, colour: group.colour, style: 'boxes', breadth, points };
  });
  const marks = markedFunds(universes).map(({ name, colour, group, total }): PlotSeries => {
    const { offset } = slot(groups.indexOf(group), groups.length);
    return {
      name,
      colour,
      style: 'marks',
      points: periods.map((period, x) => ({ x: x + offset, y: returnOver(total, period) })),
    };
  });
  const subtitle = `${detail}. Bars span the middle half of the ranked funds, and lines the 5th to 95th percentile`;
  return periods.length > 0
    ? [plot([id, title, subtitle], { categories: periods.map(({ label }) => label) }, 'percent', [...boxes, ...marks])]
    : [];
}

function scatter(universes: RankedUniverses, figures: Performance[][]): PlotExhibit {
  const dots = universes.groups.map(({ name, colour, ranked }, index): PlotSeries => ({
    name,
    colour,
    style: 'dots',
    points: figures[index].map((own, place) => ({
      x: own.volatility ?? NaN,
      y: own.cagr ?? NaN,
      label: ranked[place].name,
    })),
  }));
  const marks = markedFunds(universes).flatMap(({ name, colour, group }): PlotSeries[] => {
    const points = dots[universes.groups.indexOf(group)].points.filter(({ label }) => label === name);
    return points.length > 0 ? [{ name, colour, style: 'marks', points }] : [];
  });
  const subtitle = `Return a year against volatility, ${spanLabel(universes.months)}`;
  return plot(['risk-return', 'Risk and return', subtitle], { label: 'Volatility', unit: 'percent' }, 'percent', [
    ...dots,
    ...marks,
  ]);
}

function medianGrowth(universes: RankedUniverses): ChartExhibit {
  const { groups, months } = universes;
  const along =
    (values: ArrayLike<number>) =>
    (month: number): number =>
      month < months[0] ? 1 : values[month - months[0]];
  const bands = groups.flatMap(({ name, colour, ranked }): ChartPlan['lines'] => {
    const [low, middle, high] = growthQuartiles(ranked.map(({ returns }) => returns)).map(along);
    return [
      { name, colour, style: 'line', at: middle },
      { name: '', colour, style: 'band', at: high, lowAt: low },
    ];
  });
  const marks = markedFunds(universes).flatMap(({ name, colour, total }): ChartPlan['lines'] => {
    const returns = wholeWindow(total, months[months.length - 1], months.length);
    return returns ? [{ name, colour, style: 'line', at: along(wealthPath(returns)) }] : [];
  });
  return monthlyChart(universes, {
    id: 'median-growth',
    title: 'Median growth of 1',
    measure: 'With the middle half of the ranked funds shaded, log scale',
    unit: 'ratio',
    scale: 'log',
    lead: 1,
    lines: [...bands, ...marks],
  });
}

export function overviewExhibits(universes: RankedUniverses): Exhibit[] {
  const { groups, months } = universes;
  const figures = groups.map(({ ranked }) =>
    ranked.map(({ returns, excess }) => asShown(measurePerformance(months, returns, excess))),
  );
  const last = months[months.length - 1];
  return [
    ...quartileBars(
      universes,
      'trailing-quartiles',
      'Trailing returns',
      `To ${monthLabel(last)}; yearly rates above one year`,
      trailingPeriods(last),
    ),
    summaryTable(universes, figures),
    ...quartileBars(universes, 'calendar-quartiles', 'Calendar years', 'Return', calendarPeriods(months, 10)),
    ...(months.length < MONTHS_PER_YEAR ? [] : [scatter(universes, figures)]),
    medianGrowth(universes),
  ];
}
