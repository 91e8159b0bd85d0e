import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import type { DocumentRow, Item, TableItem } from '../../../contract/documents/client-document';
import type { FundStatistic } from '../../../contract/funds/fund-screen';
import type { Span } from '../../../core/funds/fund';
import { fundStatistics } from '../../../core/funds/fund-statistics';
import { peerQuantiles } from '../../../core/funds/places';
import type { RankedUniverses } from '../../../core/funds/ranked-universes';
import { medianReturn, rankFunds } from '../../../core/funds/ranking';
import { survivalOf } from '../../../core/funds/survival';
import { isPresent } from '../../../core/stats/basics/missing';
import { statisticName } from '../../../display/fund-measures';
import type { Brief } from '../drafting';
import { SHADES } from './differences';
import { placeCell, statisticCell } from './measures';
import { calendarSpans, trailingSpans, type ListedFund } from './shortlist';
import { unplacedSentence } from './universe-words';

const CUTS = { upper: 0.75, median: 0.5, lower: 0.25 };
/** The shortlist has the first shades, so the universes take theirs from the far end of the palette. */
const UNIVERSE_SHADES = [3, 6, 4, null];

function statisticsShown({ span, groups }: RankedUniverses): FundStatistic[] {
  if (span.count < MONTHS_PER_YEAR) return ['cumulative', 'maxDrawdown'];
  return ['cagr', 'volatility', 'maxDrawdown', ...(groups[0].hasRatiosOverCash ? (['sharpe'] as const) : [])];
}

export function universesTable({ words }: Brief, universes: RankedUniverses): TableItem {
  const { groups, months } = universes;
  const figures = groups.map((group) => fundStatistics(group, group.ranking));
  const spread = (key: FundStatistic, cuts: (keyof typeof CUTS)[]): DocumentRow[] =>
    cuts.map((cut) => ({
      label: words.say(`universes.${cut}`, { label: statisticName(key) }),
      cells: figures.map((all) =>
        statisticCell(
          words,
          key,
          peerQuantiles(
            all.map((own) => own[key]),
            [CUTS[cut]],
          )[0],
        ),
      ),
    }));
  const [growth, ...others] = statisticsShown(universes);
  return {
    type: 'table',
    id: 'universes',
    title: words.say('universes.title'),
    subtitle: words.period(months),
    columns: groups.map(({ name }) => ({ label: name })),
    rows: [
      { label: words.say('universes.ranked'), cells: figures.map(({ length }) => words.cell(length, 'count')) },
      {
        label: words.say('universes.closed'),
        cells: groups.map((group) => words.cell(survivalOf(group, group.ranking).closed, 'count')),
      },
      ...spread(growth, ['upper', 'median', 'lower']),
      ...others.flatMap((key) => spread(key, ['median'])),
    ],
    footnotes: [unplacedSentence(words, universes)].filter(Boolean),
  };
}

/** Each universe's median return over each span. A span that none of them has is left out. */
export function medianColumns(
  { words }: Brief,
  { groups }: RankedUniverses,
  periods: readonly [string, Span][],
): Pick<TableItem, 'columns' | 'rows'> {
  const columns = periods
    .map(([label, span]) => ({ label, medians: groups.map(({ funds }) => medianReturn(rankFunds(funds, span))) }))
    .filter(({ medians }) => medians.some(isPresent));
  return {
    columns: columns.map(({ label }) => ({ label })),
    rows: groups.map(({ name }, place) => ({
      label: name,
      cells: columns.map(({ medians }) => words.cell(medians[place], 'percent', { isBare: true })),
    })),
  };
}

export function mediansTables(brief: Brief, universes: RankedUniverses): TableItem[] {
  const { words } = brief;
  const [trailing, calendar] = [trailingSpans(brief, universes), calendarSpans(universes)].map((periods) =>
    medianColumns(brief, universes, periods),
  );
  const groups = [
    { label: words.say('returns.yearly'), span: trailing.columns.length },
    { label: words.say('shortlist.years'), span: calendar.columns.length },
  ].filter(({ span }) => span > 0);
  const columns = [...trailing.columns, ...calendar.columns];
  const rows = trailing.rows.map(({ label, cells }, place) => ({
    label,
    cells: [...cells, ...calendar.rows[place].cells],
  }));
  return groups.length > 0
    ? [{ type: 'table', id: 'medians', title: words.say('universes.medians'), groups, columns, rows }]
    : [];
}

export function scatters({ words }: Brief, { groups, months }: RankedUniverses, listed: readonly ListedFund[]): Item[] {
  if (months.length < MONTHS_PER_YEAR) return [];
  const shades = listed.length > 0 ? UNIVERSE_SHADES : SHADES;
  const dots = groups.map((group) =>
    fundStatistics(group, group.ranking).map(({ volatility, cagr }) => ({ x: volatility, y: cagr })),
  );
  const marks = listed.flatMap(({ fund, group, number, label, shade }) => {
    const place = group.ranking.ranked.findIndex((each) => each.fund === fund);
    return place < 0 ? [] : { name: label, shade, points: [{ ...dots[groups.indexOf(group)][place], label: number }] };
  });
  return [
    {
      type: 'scatter',
      id: 'risk-return',
      title: words.say('universes.scatter'),
      subtitle: words.say('universes.dots', { period: words.period(months) }),
      axes: [words.say('term.volatility'), words.say('statistic.cagr')],
      series: [...groups.map(({ name }, place) => ({ name, shade: shades[place], points: dots[place] })), ...marks],
    },
  ];
}

/** A table for each universe, of the funds ranked over the common period, the best first. */
export function fundLists({ words }: Brief, universes: RankedUniverses, listed: readonly ListedFund[]): Item[] {
  const keys = statisticsShown(universes);
  return universes.groups.map((group, index) => {
    const figures = fundStatistics(group, group.ranking);
    const rows = group.ranking.ranked
      .map((ranked, place) => ({ ...ranked, own: figures[place] }))
      .sort((a, b) => a.standing.place - b.standing.place)
      .map(({ fund, standing, own }): DocumentRow => {
        const shade = listed.find((each) => each.fund === fund)?.shade;
        return {
          label: fund.name,
          shade,
          look: shade === undefined ? undefined : 'strong',
          cells: [placeCell(words, standing), ...keys.map((key) => statisticCell(words, key, own[key]))],
        };
      });
    const columns = [words.say('place'), ...keys.map((key) => statisticName(key))].map((label) => ({ label }));
    return {
      type: 'table',
      id: `funds-${index + 1}`,
      title: group.name,
      subtitle: words.period(universes.months),
      columns,
      rows,
      isRequired: true,
    };
  });
}
