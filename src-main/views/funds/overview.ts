import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { ChartExhibit, Exhibit, PlotExhibit, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import type { FundStatistic } from '../../contract/funds/fund-screen';
import { calendarPeriods } from '../../core/series/periods';
import { monthsIn, yearsTo } from '../../core/funds/fund';
import { fundStatistics, type FundStatistics } from '../../core/funds/fund-statistics';
import { FEWEST_FOR_PERCENTILES, peerQuantiles } from '../../core/funds/places';
import { shortlistOf, type RankedUniverses } from '../../core/funds/ranked-universes';
import { meanCorrelation, meanDispersion } from '../../core/funds/spread';
import { STATISTIC_WORDS, statisticName } from '../../display/fund-measures';
import { monthLabel, say } from '../../display/languages/reader';
import { plot, row, rowOf, table } from '../building/exhibits';
import { monthlyChart } from '../building/monthly-chart';
import { fundDots } from './fund-scatter';
import { growthLine, peerGrowthLines } from './growth-lines';
import { tooFew, cashFootnote, spanText, trailingNamed, universeColumns } from './peer-words';
import { quartileBars } from './quartile-bars';

function summaryTable({ groups, span }: RankedUniverses, figures: FundStatistics[][]): TableExhibit {
  const spread = (label: string, key: FundStatistic): TableRow[] => {
    const cuts = figures.map((all) =>
      peerQuantiles(
        all.map((own) => own[key]),
        [0.75, 0.5, 0.25],
      ),
    );
    return (['upper', 'median', 'lower'] as const).map((cut, place) => ({
      ...row(
        say(`universes.${cut}`, { label }),
        cuts.map((own) => own[place]),
        STATISTIC_WORDS[key].unit,
      ),
      ...(cut === 'median' && key !== 'sharpe' && { isKey: true }),
    }));
  };
  const returns = groups.map(({ ranking }) => ranking.ranked.map((each) => each.returns));
  const hasFew = returns.some(({ length }) => length < FEWEST_FOR_PERCENTILES);
  return table(
    ['summary', say('universes.title'), say('overview.period', { period: spanText(span) })],
    universeColumns(groups),
    [
      row(
        say('peers.funds'),
        groups.map(({ funds }) => funds.length),
        'count',
      ),
      rowOf(
        say('peers.ranked'),
        returns,
        'length',
        'count',
        'Those with every month of the common period, and no grave finding in it.',
      ),
      ...(span.count < MONTHS_PER_YEAR ? spread(say('return'), 'cumulative') : spread(statisticName('cagr'), 'cagr')),
      ...spread(statisticName('volatility'), 'volatility'),
      ...(groups[0].hasRatiosOverCash ? spread(statisticName('sharpe'), 'sharpe') : []),
      ...spread(say('statistic.drawdown'), 'maxDrawdown'),
      row(
        say('overview.dispersion'),
        returns.map(meanDispersion),
        'percent',
        "The standard deviation of a month's returns across the funds, averaged over the months.",
      ),
      row(
        say('overview.correlation'),
        returns.map(meanCorrelation),
        'ratio',
        'Of monthly returns, over all pairs of funds.',
      ),
    ],
    groups[0].hasRatiosOverCash ? cashFootnote(groups[0], span) : '',
    hasFew ? tooFew() : '',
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
    ['risk-return', say('universes.scatter'), say('overview.scatter', { period: spanText(universes.span) })],
    { label: statisticName('volatility'), unit: 'percent' },
    'percent',
    fundDots(universes, points),
  );
}

function medianGrowth(universes: RankedUniverses): ChartExhibit {
  return monthlyChart(universes, {
    id: 'median-growth',
    title: say('overview.growth'),
    measure: say('overview.shaded'),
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
      ['trailing-quartiles', say('trailing.title'), say('shortlist.subtitle', { date: monthLabel(span.last) })],
      groups,
      shortlist,
      trailingNamed(span.last),
    ),
    summaryTable(universes, figures),
    ...quartileBars(['calendar-quartiles', say('shortlist.years'), say('return')], groups, shortlist, years),
    ...(months.length < MONTHS_PER_YEAR ? [] : [scatter(universes, figures)]),
    medianGrowth(universes),
  ];
}
