import { MONTHS_PER_YEAR, isoMonth } from '../../contract/basics/calendar';
import type { CellValue, TableColumn, TableExhibit } from '../../contract/exhibits/exhibit';
import { FUND_STATISTICS, LOWER_IS_BETTER, type FundStatistic } from '../../contract/funds/fund-screen';
import { memoised } from '../../core/caching';
import { attributeNumber } from '../../core/series/attributes';
import { NO_CASH } from '../../core/series/cash';
import { calendarPeriods, type Period } from '../../core/series/periods';
import { isPresent } from '../../core/stats/basics/missing';
import { range } from '../../core/stats/basics/range';
import { hasClosedBy, hasWholeMonth, isDoubtfulIn, lifeOf, type Fund, type Span } from '../../core/funds/fund';
import { statisticColumnsOver, type StatisticColumns } from '../../core/funds/fund-statistics';
import { percentileOf, placesOf, standingAt, type Places } from '../../core/funds/places';
import type { RankedUniverse, RankedUniverses } from '../../core/funds/ranked-universes';
import { rankedReturns, type RankedReturns } from '../../core/funds/ranking';
import { STATISTIC_WORDS, statisticName } from '../../display/fund-measures';
import { SCREEN_WORDS, isForClient, labelled, monthLabel, readBy, say } from '../../display/languages/reader';
import { table } from '../building/exhibits';
import {
  PLACE_HINT,
  tooFew,
  cashFootnote,
  fundRow,
  markedFootnote,
  spanText,
  standingText,
  trailingNamed,
} from './peer-words';

/** With the labels by which a saved choice of columns refers to each. */
const RANKED_BY: [label: string, key: FundStatistic][] = [
  ['return', 'cumulative'],
  ['Sharpe', 'sharpe'],
  ['volatility', 'volatility'],
  ['drawdown', 'maxDrawdown'],
];
const USUAL_COLUMNS = ['1 year', '3 years', '5 years'].flatMap((label) => [label, `Place: ${label}`]);

/** A column, with its cells for the funds of a group, in their order. */
interface FundColumn extends TableColumn {
  cells: (group: MeasuredGroup) => Float64Array | (string | null)[];
}

interface MeasuredGroup extends RankedUniverse {
  rankingOver: (period: Span) => RankedReturns;
  /** NaN for a fund that is not ranked. */
  statistics: StatisticColumns;
  /** The words for each place in a group of this size. */
  placeWords: (of: number) => (string | null)[];
}

function measured(group: RankedUniverse, periods: readonly Span[]): MeasuredGroup {
  const { funds, ranking } = group;
  let next = 0;
  const returns = funds.map((fund) =>
    ranking.ranked[next]?.fund === fund ? ranking.ranked[next++].returns : undefined,
  );
  // The year to date is often a whole year, and the last calendar year too.
  const isLike =
    (own: Span) =>
    (other: Span): boolean =>
      own.last === other.last && own.count === other.count;
  const spans = periods
    .filter((period, place) => periods.findIndex(isLike(period)) === place)
    .map(({ last, count }) => ({ last, count }));
  const rankings = rankedReturns(funds, spans);
  return {
    ...group,
    rankingOver: (period) => rankings[spans.findIndex(isLike(period))],
    statistics: statisticColumnsOver(group, ranking)(returns),
    placeWords: memoised((of: number) => range(0, of).map((place) => standingText(standingAt(place, of)))),
  };
}

function eachFund(cellOf: (fund: Fund) => string): FundColumn['cells'] {
  return ({ funds }) => funds.map(cellOf);
}

function periodColumns(period: Period): FundColumn[] {
  const { label, count } = period;
  return [
    {
      label,
      unit: 'percent',
      hint: count > MONTHS_PER_YEAR ? 'A yearly rate.' : 'Not annualised.',
      cells: (group) => group.rankingOver(period).returns,
    },
    {
      label: labelled(say('place'), label),
      unit: 'count',
      hint: PLACE_HINT,
      cells(group) {
        const { places, of } = group.rankingOver(period);
        const words = group.placeWords(of);
        return group.funds.map((_, row) => words[places[row]]);
      },
    },
  ];
}

function rankColumns(trailing: Period[]): FundColumn[] {
  const column = (label: string, placesIn: (group: MeasuredGroup) => Places): FundColumn => ({
    label: labelled(say('fundTable.rank'), label),
    unit: 'count',
    hint: say('fundTable.formula'),
    cells(group) {
      const { places, of } = placesIn(group);
      const ranks = new Float64Array(places.length);
      for (let row = 0; row < ranks.length; row++) ranks[row] = percentileOf(places[row], of);
      return ranks;
    },
  });
  return [
    ...RANKED_BY.map(([label, key]) =>
      column(isForClient() ? statisticName(key) : label, ({ statistics }) =>
        placesOf(LOWER_IS_BETTER.includes(key) ? statistics[key].map((value) => -value) : statistics[key]),
      ),
    ),
    ...trailing.map((period) => column(period.label, (group) => group.rankingOver(period))),
  ];
}

/** Only those that are asked for, since a vendor's file may hold hundreds. */
function factColumns({ groups, settings }: RankedUniverses): FundColumn[] {
  const known = new Set(groups.flatMap(({ factFields }) => factFields));
  return (settings.factColumns ?? [])
    .filter((field) => known.has(field))
    .map((field) => {
      const isNumber = groups.every(({ funds }) =>
        funds.every(({ fact }) => fact(field) === undefined || isPresent(attributeNumber(fact(field)))),
      );
      const hasDecimals =
        isNumber && groups.some(({ funds }) => funds.some(({ fact }) => /[.,]/.test(fact(field) ?? '')));
      return hasDecimals
        ? {
            label: field,
            unit: 'ratio',
            cells: ({ funds }) => Float64Array.from(funds, ({ fact }) => attributeNumber(fact(field))),
          }
        : { label: field, cells: eachFund(({ fact }) => fact(field) ?? '') };
    });
}

function statusOf(fund: Fund, { last }: Span, periods: readonly Span[]): string {
  if (hasClosedBy(fund, last)) return say('fundTable.closed');
  if (fund.graveMonths.length > 0 && periods.some((period) => isDoubtfulIn(fund, period)))
    return say('fundTable.doubtful');
  if (fund.stale.has(last)) return say('fundTable.stale');
  return say(hasWholeMonth(fund, last) ? 'fundTable.open' : 'fundTable.early');
}

/** Gives the cells of one row. A number that is not finite is a blank. */
function rowsAcross(columns: readonly ReturnType<FundColumn['cells']>[]): (place: number) => CellValue[] {
  const numbers = columns.flatMap((cells, column) => (Array.isArray(cells) ? [] : { column, cells }));
  const texts = columns.flatMap((cells, column) => (Array.isArray(cells) ? { column, cells } : []));
  const blank = columns.map((): CellValue => null);
  return (place) => {
    const row = blank.slice();
    for (let at = 0; at < texts.length; at++) row[texts[at].column] = texts[at].cells[place];
    for (let at = 0; at < numbers.length; at++) {
      const value = numbers[at].cells[place];
      if (Number.isFinite(value)) row[numbers[at].column] = value;
    }
    return row;
  };
}

function periodsOf({ groups, months, span }: RankedUniverses): Period[] {
  const earliest = Math.min(
    ...groups.map(({ funds }) => funds.reduce((least, { firstPriced }) => Math.min(least, firstPriced + 1), months[0])),
  );
  return [...trailingNamed(span.last), ...calendarPeriods(range(earliest, span.last), 10).reverse()];
}

function ownColumns(universes: RankedUniverses): FundColumn[] {
  const { span } = universes;
  const periods = periodsOf(universes);
  const monthText = memoised(isoMonth);
  const end = (which: number): FundColumn['cells'] =>
    eachFund((fund) => {
      const life = lifeOf(fund);
      return life ? monthText(life[which]) : '';
    });
  const spans = [span, ...periods];
  return [
    { label: say('peers.universe'), isGroup: true, cells: ({ name, funds }) => funds.map(() => name) },
    { label: say('fact.currency'), hint: 'That of its own prices.', cells: eachFund(({ currency }) => currency ?? '') },
    { label: say('fundTable.first'), cells: end(0) },
    { label: say('fundTable.last'), cells: end(1) },
    ...periods.flatMap(periodColumns),
    ...FUND_STATISTICS.map((key): FundColumn => ({
      ...STATISTIC_WORDS[key],
      label: statisticName(key),
      cells: ({ statistics }) => statistics[key],
    })),
    ...rankColumns(trailingNamed(span.last).slice(1)),
    {
      label: say('fundTable.status'),
      hint: `At the end of ${monthLabel(span.last)}.`,
      cells: eachFund((fund) => statusOf(fund, span, spans)),
    },
  ];
}

/** Every fund of every universe, ranked over each period that it has. */
export function fundTable(universes: RankedUniverses): TableExhibit {
  const { settings, groups, span } = universes;
  const periods = periodsOf(universes);
  // A choice of columns is saved by their labels on screen.
  const onScreen = readBy(SCREEN_WORDS, () => ownColumns(universes));
  const hasCash = groups[0].cash !== NO_CASH;
  const shown = settings.columns ?? [
    ...(groups.length > 1 ? ['Universe'] : []),
    ...USUAL_COLUMNS,
    'Volatility',
    hasCash ? 'Sharpe ratio' : '',
    'Maximum drawdown',
  ];
  const columns = [
    ...ownColumns(universes).map((column, place) => ({ ...column, isMinor: !shown.includes(onScreen[place].label) })),
    ...factColumns(universes),
  ];

  const rows = groups.flatMap((ranked) => {
    const group = measured(ranked, periods);
    const cellsAt = rowsAcross(columns.map(({ cells }) => cells(group)));
    return group.funds.map(({ name }, place) => {
      const made = fundRow(universes, name, []);
      made.values = cellsAt(place);
      return made;
    });
  });
  return {
    ...table(
      [
        'funds',
        say('peers.funds'),
        say('fundTable.subtitle', { month: monthLabel(span.last), period: spanText(span) }),
      ],
      columns.map(({ label, unit, hint, isGroup, isMinor = false }) => ({ label, unit, hint, isGroup, isMinor })),
      rows,
      `${say('shortlist.places')} ${tooFew()}`,
      shown.some((label) => label.startsWith('Rank')) ? say('fundTable.formula') : '',
      say('fundTable.blank'),
      cashFootnote(groups[0], span),
      markedFootnote(rows),
    ),
    isList: true,
  };
}
