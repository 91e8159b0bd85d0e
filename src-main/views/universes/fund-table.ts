import { MONTHS_PER_YEAR, isoMonth, monthLabel } from '../../contract/basics/calendar';
import type { CellValue, TableColumn, TableExhibit } from '../../contract/exhibits/exhibit';
import { FUND_STATISTICS, type FundStatistic } from '../../contract/study/fund-screen';
import { memoised } from '../../core/caching';
import { attributeNumber } from '../../core/series/attributes';
import { NO_CASH } from '../../core/series/cash';
import { calendarPeriods, trailingPeriods, type Period } from '../../core/series/periods';
import { isPresent } from '../../core/stats/missing';
import { range } from '../../core/stats/range';
import { hasClosedBy, hasWholeMonth, isDoubtfulIn, lifeOf, type Fund, type Span } from '../../core/universes/fund';
import { fundStatistics, standingsBy, type FundStatistics } from '../../core/universes/fund-statistics';
import type { Standing } from '../../core/universes/places';
import type { RankedUniverse, RankedUniverses } from '../../core/universes/ranked-universes';
import { rankFunds, type PeerRanking } from '../../core/universes/ranking';
import { BLANK } from '../../display/format';
import { STATISTIC_WORDS, inSentence } from '../../display/fund-measures';
import { table } from '../building/exhibits';
import { PLACE_HINT, TOO_FEW, cashFootnote, fundRow, markedFootnote, spanText, standingText } from './peer-words';

const RANK_FORMULA =
  'A rank runs from 1, the best in its universe, to 100: 1 + 99 × (funds that did better) ÷ (funds − 1), rounded down. Ties share a rank.';
const RANKED_BY: [label: string, key: FundStatistic][] = [
  ['return', 'cumulative'],
  ['Sharpe', 'sharpe'],
  ['volatility', 'volatility'],
  ['drawdown', 'maxDrawdown'],
];
const USUAL_COLUMNS = ['1 year', '3 years', '5 years'].flatMap((label) => [label, `Place: ${label}`]);

/** A column, with how to fill it for the funds of a group. */
interface FundColumn extends TableColumn {
  cells: (group: MeasuredGroup) => (fund: Fund) => CellValue | undefined;
}

interface MeasuredGroup extends RankedUniverse {
  rankingOver: (period: Period) => PeerRanking;
  statistics: FundStatistics[];
  /** A ranked fund's place in `statistics`. */
  places: Map<Fund, number>;
}

function periodColumns(period: Period): FundColumn[] {
  const { label, count } = period;
  const standing = (group: MeasuredGroup, fund: Fund): Standing | undefined =>
    group.rankingOver(period).of(fund)?.standing;
  return [
    {
      label,
      unit: 'percent',
      hint: count > MONTHS_PER_YEAR ? 'A yearly rate.' : 'Not annualised.',
      cells: (group) => (fund) => group.rankingOver(period).of(fund)?.return,
    },
    {
      label: `Place: ${label}`,
      unit: 'count',
      hint: PLACE_HINT,
      cells: (group) => (fund) => standingText(standing(group, fund)),
    },
  ];
}

function rankColumns(trailing: Period[]): FundColumn[] {
  const column = (label: string, cells: FundColumn['cells']): FundColumn => ({
    label: `Rank: ${label}`,
    unit: 'count',
    hint: RANK_FORMULA,
    cells,
  });
  return [
    ...RANKED_BY.map(([label, key]) =>
      column(label, ({ statistics, places }) => {
        const standings = standingsBy(statistics, key);
        return (fund) => standings[places.get(fund) ?? -1]?.percentile;
      }),
    ),
    ...trailing.map((period) =>
      column(period.label, (group) => (fund) => group.rankingOver(period).of(fund)?.standing.percentile),
    ),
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
            cells:
              () =>
              ({ fact }) =>
                attributeNumber(fact(field)),
          }
        : {
            label: field,
            cells:
              () =>
              ({ fact }) =>
                fact(field) ?? '',
          };
    });
}

function statusOf(fund: Fund, { last }: Span, periods: readonly Span[]): string {
  if (hasClosedBy(fund, last)) return 'Closed';
  if (periods.some((period) => isDoubtfulIn(fund, period))) return 'Grave finding';
  if (fund.stale.has(last)) return 'No price';
  return hasWholeMonth(fund, last) ? 'Open' : 'Not yet open';
}

/** Every fund of every universe, ranked over each period that it has. */
export function fundTable(universes: RankedUniverses): TableExhibit {
  const { settings, groups, months, span } = universes;
  const trailing = trailingPeriods(span.last);
  const earliest = Math.min(
    ...groups.map(({ funds }) => funds.reduce((least, { firstPriced }) => Math.min(least, firstPriced + 1), months[0])),
  );
  const periods = [...trailing, ...calendarPeriods(range(earliest, span.last), 10).reverse()];
  const end =
    (which: number): FundColumn['cells'] =>
    () =>
    (fund) => {
      const life = lifeOf(fund);
      return life ? isoMonth(life[which]) : '';
    };
  const byPeriod = periods.map(periodColumns);
  const own: FundColumn[] = [
    {
      label: 'Universe',
      isGroup: true,
      cells:
        ({ name }) =>
        () =>
          name,
    },
    {
      label: 'Currency',
      hint: 'That of its own prices.',
      cells:
        () =>
        ({ currency }) =>
          currency ?? '',
    },
    { label: 'First month', cells: end(0) },
    { label: 'Last month', cells: end(1) },
    ...byPeriod.flat(),
    ...FUND_STATISTICS.map((key): FundColumn => ({
      ...STATISTIC_WORDS[key],
      cells:
        ({ statistics, places }) =>
        (fund) =>
          statistics[places.get(fund) ?? -1]?.[key],
    })),
    ...rankColumns(trailing.slice(1)),
    {
      label: 'Status',
      hint: `At the end of ${monthLabel(span.last)}.`,
      cells: () => (fund) => statusOf(fund, span, [span, ...periods]),
    },
  ];
  const hasCash = groups[0].cash !== NO_CASH;
  const shown = settings.columns ?? [
    ...(groups.length > 1 ? ['Universe'] : []),
    ...USUAL_COLUMNS,
    'Volatility',
    hasCash ? 'Sharpe ratio' : '',
    'Maximum drawdown',
  ];
  const columns = [
    ...own.map((column) => ({ ...column, isMinor: !shown.includes(column.label) })),
    ...factColumns(universes),
  ];

  const rows = groups.flatMap((group) => {
    const measured: MeasuredGroup = {
      ...group,
      rankingOver: memoised((period: Period) => rankFunds(group.funds, period)),
      statistics: fundStatistics(group, group.ranking),
      places: new Map(group.ranking.ranked.map(({ fund }, place) => [fund, place])),
    };
    const fillers = columns.map(({ cells }) => cells(measured));
    return group.funds.map((fund) =>
      fundRow(
        universes,
        fund.name,
        fillers.map((fill) => fill(fund)),
      ),
    );
  });
  return {
    ...table(
      [
        'funds',
        'Funds',
        `Returns to ${monthLabel(span.last)}, and statistics for ${spanText(span)}; yearly rates above one year`,
      ],
      columns.map(({ label, unit, hint, isGroup, isMinor = false }) => ({ label, unit, hint, isGroup, isMinor })),
      rows,
      `Places are ${inSentence(PLACE_HINT)} ${TOO_FEW}`,
      shown.some((label) => label.startsWith('Rank')) ? RANK_FORMULA : '',
      `${BLANK} The fund lacks the period, has no price at one end of it, or has a grave finding in it.`,
      cashFootnote(groups[0], span),
      markedFootnote(rows),
    ),
    isList: true,
  };
}
