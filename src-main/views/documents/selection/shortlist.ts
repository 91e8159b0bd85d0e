import { MONTHS_PER_YEAR, isoMonth, parseIsoDay, yearOf } from '../../../contract/basics/calendar';
import type { DocumentRow, Item, TableItem } from '../../../contract/documents/client-document';
import { PEER_YEARS } from '../../../contract/funds/fund-screen';
import { memoised } from '../../../core/caching';
import { calendarPeriods } from '../../../core/series/periods';
import { wealthPath } from '../../../core/stats/returns/wealth';
import { monthsIn, soundReturnsIn, yearsTo, type PeerGroup, type Span } from '../../../core/funds/fund';
import { statisticsOver } from '../../../core/funds/fund-statistics';
import { sharedSpan, shortlistOf, type ChosenFund, type RankedUniverses } from '../../../core/funds/ranked-universes';
import { rankFunds } from '../../../core/funds/ranking';
import { KEY_FACTS, RISK_ROWS, monthsOpenTo } from '../../funds/shortlist';
import { GROWN_SUM } from '../../strategies/comparison-charts';
import { statisticName } from '../../../display/fund-measures';
import type { Brief } from '../drafting';
import { factCell, placeCell, statisticCell } from './measures';

const CALENDAR_YEARS = 5;

/** A fund of the shortlist goes by its number in every chart and table. */
export interface ListedFund extends ChosenFund {
  number: string;
  label: string;
  shade: number;
}

export function listedFunds({ words }: Brief, universes: RankedUniverses): ListedFund[] {
  return shortlistOf(universes).map((chosen, place) => ({
    ...chosen,
    number: String(place + 1),
    label: `${place + 1}. ${words.name(chosen.fund.name)}`,
    shade: place,
  }));
}

/** With few columns, the funds' names are the headings. With more, their numbers are. */
export function fundColumns(listed: readonly ListedFund[]): TableItem['columns'] {
  return listed.map(({ number, label, shade }) => ({ label: listed.length > 4 ? number : label, shade }));
}

/** A fund's return over each span, and beneath it its place in its universe. A span that no fund has is left out. */
function rankedOver(
  { words }: Brief,
  listed: readonly ListedFund[],
  periods: readonly [string, Span][],
): Pick<TableItem, 'columns' | 'rows'> {
  const columns = periods
    .map(([label, span]) => {
      const rankingIn = memoised((group: PeerGroup) => rankFunds(group.funds, span));
      return { label, ranked: listed.map(({ fund, group }) => rankingIn(group).of(fund)) };
    })
    .filter(({ ranked }) => ranked.some(Boolean));
  const rows = listed.flatMap(({ label, shade, group }, place): DocumentRow[] => [
    { label, shade, look: 'strong', cells: columns.map(({ ranked }) => words.cell(ranked[place]?.return, 'percent')) },
    {
      label: words.say('placeIn', { universe: group.name }),
      look: 'quiet',
      cells: columns.map(({ ranked }) => placeCell(words, ranked[place]?.standing, true)),
    },
  ]);
  return { columns: columns.map(({ label }) => ({ label })), rows };
}

export function trailingSpans({ words }: Brief, { span }: RankedUniverses): [string, Span][] {
  return PEER_YEARS.map((years) => [words.say(`horizon.${years}y`), yearsTo(span.last, years)]);
}

export function calendarSpans({ span }: RankedUniverses): [string, Span][] {
  return calendarPeriods(monthsIn(yearsTo(span.last, CALENDAR_YEARS + 1)), CALENDAR_YEARS).map((year) => [
    String(yearOf(year.last)),
    year,
  ]);
}

export function rankTables(
  brief: Brief,
  universes: RankedUniverses,
  listed: readonly ListedFund[],
): [trailing: Item[], calendar: Item[]] {
  const { words, basis } = brief;
  const tableOf = (
    heading: Pick<TableItem, 'id' | 'title' | 'subtitle' | 'footnotes'>,
    periods: [string, Span][],
  ): Item[] => {
    const body = rankedOver(brief, listed, periods);
    return body.columns.length > 0 ? [{ type: 'table', ...heading, ...body }] : [];
  };
  const subtitle = words.say('shortlist.subtitle', { date: words.day(parseIsoDay(basis.lastDate)) });
  return [
    tableOf(
      {
        id: 'shortlist-ranks',
        title: words.say('shortlist.returns'),
        subtitle,
        footnotes: [words.say('shortlist.places')],
      },
      trailingSpans(brief, universes),
    ),
    tableOf({ id: 'shortlist-years', title: words.say('shortlist.years') }, calendarSpans(universes)),
  ];
}

/** Over the months that the funds share. Nothing where they share none. */
export function sharedItems(
  { words, basis }: Brief,
  universes: RankedUniverses,
  listed: readonly ListedFund[],
): [growth: Item[], figures: Item[]] {
  const funds = listed.map(({ fund }) => fund);
  const span = listed.length > 0 && sharedSpan(funds, monthsOpenTo(universes, funds));
  if (!span) return [[], []];
  const groups = [...new Set(listed.map(({ group }) => group))];
  const benchmarks = new Map(groups.flatMap(({ benchmark }) => (benchmark ? [[benchmark.name, benchmark]] : [])));
  const lines = [
    ...listed.map(({ fund, label, shade }) => ({ record: fund, name: label, shade })),
    // A benchmark that is on the shortlist has its line already.
    ...[...benchmarks]
      .filter(([, { reference }]) => !funds.some((fund) => fund.series.reference === reference))
      .map(([name, record]) => ({ record, name, shade: null })),
  ];
  const series = lines.flatMap(({ record, name, shade }) => {
    const returns = soundReturnsIn(record, span);
    const values = [1, ...wealthPath(returns ?? new Float64Array())].map((wealth) => wealth * GROWN_SUM);
    return returns ? { name, shade, values, endText: words.number(values[span.count], 0) } : [];
  });
  const measureIn = memoised((group: PeerGroup) => statisticsOver(group, rankFunds(group.funds, span)));
  const statistics = listed.map(({ fund, group }) => {
    const returns = soundReturnsIn(fund, span);
    return returns && measureIn(group)(returns);
  });
  const facts = [...new Set(groups.flatMap(({ factFields }) => factFields))].filter(
    (field) => KEY_FACTS.test(field) && funds.some((fund) => fund.fact(field)),
  );
  const rows = [
    ...facts
      .slice(0, listed.length > 4 ? 0 : 5)
      .map((field) => ({ label: field, cells: funds.map((fund) => factCell(words, fund.fact(field))) })),
    ...RISK_ROWS.filter((key) => span.count >= MONTHS_PER_YEAR || key === 'cumulative' || key === 'maxDrawdown')
      .map((key) => ({
        label: statisticName(key),
        cells: statistics.map((own) => statisticCell(words, key, own?.[key])),
      }))
      .filter(({ cells }) => cells.some(({ value }) => value !== undefined)),
  ];
  const subtitle = words.period(monthsIn(span));
  const yardsticks = groups.map(({ name, benchmark }) =>
    words.say('shortlist.against', {
      universe: words.quoted(name),
      name: benchmark ? words.quoted(benchmark.name) : words.say('shortlist.againstMean'),
    }),
  );
  return [
    [
      {
        type: 'lines',
        id: 'growth',
        title: words.say('growth.title', { sum: words.money(GROWN_SUM, basis.currency) }),
        subtitle,
        measure: 'money',
        months: monthsIn({ ...span, count: span.count + 1 }).map(isoMonth),
        series,
      },
    ],
    [
      {
        type: 'table',
        id: 'shortlist-table',
        title: words.say('shortlist.figures'),
        subtitle,
        columns: fundColumns(listed),
        rows,
        footnotes: [yardsticks.join(' ')],
      },
    ],
  ];
}
