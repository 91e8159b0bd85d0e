import { MONTHS_PER_YEAR, monthLabel } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, PlotExhibit, PlotSeries, TableExhibit } from '../../contract/exhibits/exhibit';
import { wholeWindow } from '../../core/series/monthly';
import { calendarPeriods, returnOver, trailingPeriods, type Period } from '../../core/series/periods';
import { centred, dot } from '../../core/stats/covariance';
import { isPresent } from '../../core/stats/missing';
import { NO_SPREAD, mean, standardDeviation } from '../../core/stats/moments';
import { asShown, measurePerformance, type Performance } from '../../core/stats/performance';
import { quantiles } from '../../core/stats/quantile';
import { wealthPath } from '../../core/stats/wealth';
import { plot, row, slot, table } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { markedFunds, type Field, type RankedGroup } from './field';

/** Over all pairs, from one sum of standardised series rather than from each pair. */
function meanCorrelation(series: readonly Float64Array[]): number {
  const total = new Float64Array(series[0].length);
  let count = 0;
  for (const deviations of series.map(centred)) {
    const size = Math.sqrt(dot(deviations, deviations));
    if (size <= NO_SPREAD) continue;
    for (let place = 0; place < total.length; place++) total[place] += deviations[place] / size;
    count++;
  }
  return count < 2 ? NaN : (dot(total, total) - count) / (count * (count - 1));
}

function across({ ranked }: RankedGroup, place: number): number[] {
  return ranked.map(({ returns }) => returns[place]);
}

function summaryTable({ groups, months, period }: Field, figures: Performance[][]): TableExhibit {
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
    ['summary', 'The universes', `Over their common period, ${period}`],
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
        groups.map((group) => mean(months.map((_, place) => standardDeviation(across(group, place))))),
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

function quartileBars(field: Field, id: string, title: string, detail: string, all: Period[]): PlotExhibit[] {
  const { groups } = field;
  const returnsOf = ({ ranked }: RankedGroup, period: Period): number[] =>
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
  const marks = markedFunds(field).map(({ name, colour, group, total }): PlotSeries => {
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

function scatter(field: Field, figures: Performance[][]): PlotExhibit {
  const dots = field.groups.map(({ name, colour, ranked }, index): PlotSeries => ({
    name,
    colour,
    style: 'dots',
    points: figures[index].map((own, place) => ({
      x: own.volatility ?? NaN,
      y: own.cagr ?? NaN,
      label: ranked[place].name,
    })),
  }));
  const marks = markedFunds(field).flatMap(({ name, colour, group }): PlotSeries[] => {
    const points = dots[field.groups.indexOf(group)].points.filter(({ label }) => label === name);
    return points.length > 0 ? [{ name, colour, style: 'marks', points }] : [];
  });
  const subtitle = `Return a year against volatility, ${field.period}`;
  return plot(['risk-return', 'Risk and return', subtitle], { label: 'Volatility', unit: 'percent' }, 'percent', [
    ...dots,
    ...marks,
  ]);
}

function medianGrowth(field: Field): ChartExhibit {
  const { groups, months } = field;
  const along =
    (values: ArrayLike<number>) =>
    (month: number): number =>
      month < months[0] ? 1 : values[month - months[0]];
  const bands = groups.flatMap(({ name, colour, ranked }): ChartPlan['lines'] => {
    const paths = ranked.map(({ returns }) => wealthPath(returns));
    const cuts = months.map((_, place) =>
      quantiles(
        paths.map((path) => path[place]),
        [0.25, 0.5, 0.75],
      ),
    );
    const [low, middle, high] = [0, 1, 2].map((cut) => along(cuts.map((own) => own[cut])));
    return [
      { name, colour, style: 'line', at: middle },
      { name: '', colour, style: 'band', at: high, lowAt: low },
    ];
  });
  const marks = markedFunds(field).flatMap(({ name, colour, total }): ChartPlan['lines'] => {
    const returns = wholeWindow(total, months[months.length - 1], months.length);
    return returns ? [{ name, colour, style: 'line', at: along(wealthPath(returns)) }] : [];
  });
  return monthlyChart(field, {
    id: 'median-growth',
    title: 'Median growth of 1',
    measure: 'With the middle half of the ranked funds shaded, log scale',
    unit: 'ratio',
    scale: 'log',
    lead: 1,
    lines: [...bands, ...marks],
  });
}

export function overviewExhibits(field: Field): Exhibit[] {
  const { groups, months } = field;
  const figures = groups.map(({ ranked }) =>
    ranked.map(({ returns, excess }) => asShown(measurePerformance(months, returns, excess))),
  );
  const last = months[months.length - 1];
  return [
    ...quartileBars(
      field,
      'trailing-quartiles',
      'Trailing returns',
      `To ${monthLabel(last)}; yearly rates above one year`,
      trailingPeriods(last),
    ),
    summaryTable(field, figures),
    ...quartileBars(field, 'calendar-quartiles', 'Calendar years', 'Return', calendarPeriods(months, 10)),
    ...(months.length < MONTHS_PER_YEAR ? [] : [scatter(field, figures)]),
    medianGrowth(field),
  ];
}
