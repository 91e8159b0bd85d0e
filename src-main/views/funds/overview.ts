import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, PlotExhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import type { FundStatistic } from '../../contract/funds/fund-screen';
import { calendarPeriods, trailingPeriods } from '../../core/series/periods';
import { monthsIn, yearsTo } from '../../core/funds/fund';
import { fundStatistics, type FundStatistics } from '../../core/funds/fund-statistics';
import { FEWEST_FOR_PERCENTILES, peerQuantiles } from '../../core/funds/places';
import { shortlistOf, type RankedUniverses } from '../../core/funds/ranked-universes';
import { meanCorrelation, meanDispersion } from '../../core/funds/spread';
import { STATISTIC_WORDS } from '../../display/fund-measures';
import { monthLabel } from '../../display/languages/reader';
import { plot, row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { fundDots } from './fund-scatter';
import { growthLine, peerGrowthLines } from './growth-lines';
import { TOO_FEW, cashFootnote, spanText, universeColumns } from './peer-words';
import { quartileBars } from './quartile-bars';

function summaryTable({ groups, span }: RankedUniverses, figures: FundStatistics[][]): TableExhibit {
  const spread = (label: string, key: FundStatistic): TableRow[] => {
    const cuts = figures.map((all) =>
      peerQuantiles(
        all.map((own) => own[key]),
        [0.75, 0.5, 0.25],
      ),
    );
    return ['upper quartile', 'median', 'lower quartile'].map((cut, place) =>
      row(
        `${label}, ${cut}`,
        cuts.map((own) => own[place]),
        STATISTIC_WORDS[key].unit,
      ),
    );
  };
  const returns = groups.map(({ ranking }) => ranking.ranked.map((each) => each.returns));
  const hasFew = returns.some(({ length }) => length < FEWEST_FOR_PERCENTILES);
  return table(
    ['summary', 'The universes', `Over their common period, ${spanText(span)}`],
    universeColumns(groups),
    [
      row(
        'Funds',
        groups.map(({ funds }) => funds.length),
        'count',
      ),
      rowOf(
        'Ranked',
        returns,
        'length',
        'count',
        'Those with every month of the common period, and no grave finding in it.',
      ),
      ...(span.count < MONTHS_PER_YEAR ? spread('Return', 'cumulative') : spread('Return a year', 'cagr')),
      ...spread('Volatility', 'volatility'),
      ...(groups[0].hasRatiosOverCash ? spread('Sharpe ratio', 'sharpe') : []),
      ...spread('Drawdown', 'maxDrawdown'),
      row(
        'Dispersion',
        returns.map(meanDispersion),
        'percent',
        "The standard deviation of a month's returns across the funds, averaged over the months.",
      ),
      row('Mean correlation', returns.map(meanCorrelation), 'ratio', 'Of monthly returns, over all pairs of funds.'),
    ],
    groups[0].hasRatiosOverCash ? cashFootnote(groups[0], span) : '',
    hasFew ? TOO_FEW : '',
  );
}

function scatter(universes: RankedUniverses, figures: FundStatistics[][]): PlotExhibit {
  const points = universes.groups.map(({ ranking }, index) =>
    figures[index].map(({ volatility, cagr }, place) => ({
      x: volatility,
      y: cagr,
      name: ranking.ranked[place].fund.name,
    })),
  );
  return plot(
    ['risk-return', 'Risk and return', `Return a year against volatility, ${spanText(universes.span)}`],
    { label: 'Volatility', unit: 'percent' },
    'percent',
    fundDots(universes, points),
  );
}

function medianGrowth(universes: RankedUniverses): ChartExhibit {
  return monthlyChart(universes, {
    id: 'median-growth',
    title: 'Median growth of 1',
    measure: 'With the middle half of the ranked funds shaded, log scale',
    unit: 'ratio',
    scale: 'log',
    lead: 1,
    lines: [
      ...universes.groups.flatMap(({ name, colour, ranking }) => peerGrowthLines(name, colour, ranking, 1)),
      ...shortlistOf(universes).flatMap(({ fund, colour }) => growthLine(fund, colour, universes.span, 1)),
    ],
  });
}

export function overviewExhibits(universes: RankedUniverses): Exhibit[] {
  const { groups, months, span, settings } = universes;
  const figures = groups.map((group) => fundStatistics(group, group.ranking));
  const shortlist = shortlistOf(universes);
  const years = calendarPeriods(settings.years ? monthsIn(yearsTo(span.last, 11)) : months, 10);
  return [
    ...quartileBars(
      ['trailing-quartiles', 'Trailing returns', `To ${monthLabel(span.last)}; yearly rates above one year`],
      groups,
      shortlist,
      trailingPeriods(span.last),
    ),
    summaryTable(universes, figures),
    ...quartileBars(['calendar-quartiles', 'Calendar years', 'Return'], groups, shortlist, years),
    ...(months.length < MONTHS_PER_YEAR ? [] : [scatter(universes, figures)]),
    medianGrowth(universes),
  ];
}
