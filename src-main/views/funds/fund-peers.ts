import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import type { ChartExhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { LOWER_IS_BETTER, type FundStatistic } from '../../contract/funds/fund-screen';
import type { Period } from '../../core/series/periods';
import { isPresent } from '../../core/stats/basics/missing';
import { monthsIn, periodReturn, soundReturnsIn, yearsTo, type PeerGroup } from '../../core/funds/fund';
import { standingsBy, type FundStatistics } from '../../core/funds/fund-statistics';
import { FEWEST_FOR_PERCENTILES, peerQuantiles } from '../../core/funds/places';
import type { ChosenFund } from '../../core/funds/ranked-universes';
import { medianReturn, rankFunds, type PeerRanking } from '../../core/funds/ranking';
import { rollingPercentiles } from '../../core/funds/rolling';
import { formatValue } from '../../display/format';
import { inSentence, statisticName } from '../../display/fund-measures';
import { reader, say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { SUM_INVESTED, growthLine, peerGrowthLines } from './growth-lines';
import { PLACE_HINT, tooFew, cashFootnote, placeText, spanText, standingText } from './peer-words';
import { statisticRows } from './shortlist';

const RANK_WINDOWS = [12, 36];

/** A fund that is alone in its universe would be its own median. */
export function hasPeers({ funds }: PeerGroup): boolean {
  return funds.length > 1;
}

/** A fund beside its benchmark and its peers, with a column for each period. */
export function peerTable(
  heading: [string, string, string],
  { fund, group }: ChosenFund,
  periods: readonly Period[],
): TableExhibit[] {
  const known = periods.map((period) => ({ period, ranking: rankFunds(group.funds, period) }));
  if (!known.some(({ ranking }) => ranking.of(fund))) return [];
  const { benchmark } = group;
  const own = known.map(({ ranking }) => ranking.of(fund));
  const benchmarkReturns = periods.map((period) => (benchmark ? periodReturn(soundReturnsIn(benchmark, period)) : NaN));
  const rows = [
    {
      ...row(
        say('the.fund'),
        own.map((each) => each?.return),
        'percent',
      ),
      isMarked: true,
    },
    ...(benchmark
      ? [
          row(benchmark.name, benchmarkReturns, 'percent'),
          row(
            say('difference'),
            own.map((each, place) => (each?.return ?? NaN) - benchmarkReturns[place]),
            'percent',
          ),
        ]
      : []),
  ];
  const amongPeers = [
    row(
      say('page.median'),
      known.map(({ ranking }) => medianReturn(ranking)),
      'percent',
    ),
    row(
      say('place'),
      own.map((each) => placeText(each?.standing)),
      undefined,
      PLACE_HINT,
    ),
    row(
      say('term.quartile'),
      own.map((each) => each?.standing.quartile),
      'count',
      `1 is the best quarter. ${tooFew()}`,
    ),
  ];
  const gap = own.every(Boolean) ? '' : say('fundTable.blank');
  return [
    table(
      heading,
      periods.map(({ label }) => label),
      hasPeers(group) ? [...rows, ...amongPeers] : rows,
      gap,
    ),
  ];
}

export function rankHistory({ fund, group, colour }: ChosenFund, last: Month): ChartExhibit[] {
  const lines = RANK_WINDOWS.map((count, place): ChartPlan['lines'][number] => {
    const percentileAt = rollingPercentiles(group, count);
    return {
      name: say('page.over', { count: count / MONTHS_PER_YEAR }),
      colour: place === 0 ? null : colour,
      style: 'line',
      at: (month) => percentileAt(fund, month),
    };
  });
  const end = Math.min(last, fund.lastPriced);
  const months = monthsIn(yearsTo(end, 10)).filter((month) => isPresent(lines[0].at(month)));
  if (months.length < 2) return [];
  const measure = say('page.percentile', { universe: group.name });
  const drawn = lines.filter(({ at }) => months.filter((month) => isPresent(at(month))).length > 1);
  return [
    monthlyChart(
      { months },
      { id: 'fund-rank-history', title: say('page.history'), measure, unit: 'count', axis: 'rank', lines: drawn },
    ),
  ];
}

export function fundGrowth({ fund, group, colour }: ChosenFund, ranking: PeerRanking): ChartExhibit {
  const { span } = ranking;
  return monthlyChart(
    { months: monthsIn(span) },
    {
      id: 'fund-growth',
      title: say('growth.title', { sum: formatValue(SUM_INVESTED, 'count') }),
      measure: !hasPeers(group)
        ? say('page.total')
        : say('page.among', {
            count: ranking.ranked.length,
            universe: group.name,
            isShaded: ranking.ranked.length >= FEWEST_FOR_PERCENTILES,
          }),
      unit: 'count',
      axis: 'close',
      lead: 1,
      lines: [
        ...growthLine(fund, colour, span, SUM_INVESTED),
        ...(group.benchmark ? growthLine(group.benchmark, null, span, SUM_INVESTED) : []),
        ...(hasPeers(group) ? peerGrowthLines(say('page.median'), group.colour, ranking, SUM_INVESTED) : []),
      ],
    },
  );
}

/** The fund's statistics, with its peers' median and its place by each. */
export function standingTable(
  [id, title, detail]: [string, string, string],
  keys: readonly FundStatistic[],
  { fund, group }: ChosenFund,
  ranking: PeerRanking,
  all: readonly FundStatistics[],
): TableExhibit {
  const place = ranking.ranked.findIndex((each) => each.fund === fund);
  const medians = Object.fromEntries(
    keys.map((key) => [
      key,
      peerQuantiles(
        all.map((own) => own[key]),
        [0.5],
      )[0],
    ]),
  );
  const rows = keys.flatMap((key) =>
    statisticRows([key], [place < 0 ? null : all[place], medians], group.cash).map((made) => ({
      ...made,
      values: [...made.values, standingText(standingsBy(all, key)[place])],
    })),
  );
  const heading: [string, string, string] = [id, title, `${detail}, ${spanText(ranking.span)}`];
  if (!hasPeers(group))
    return table(
      heading,
      [say('the.fund')],
      statisticRows(keys, [all.at(0) ?? null], group.cash),
      cashFootnote(group, ranking.span),
    );
  const lower = keys.filter((key) => LOWER_IS_BETTER.includes(key)).map((key) => inSentence(statisticName(key)));
  return table(
    heading,
    [say('the.fund'), say('page.median'), [say('place'), 'count']],
    rows,
    say('page.lowest', { names: reader().list(lower) }),
    cashFootnote(group, ranking.span),
  );
}
