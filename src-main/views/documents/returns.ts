import { MONTHS_PER_YEAR, isoMonth, yearOf } from '../../contract/basics/calendar';
import type { DocumentRow, Item, LinesItem, TableItem } from '../../contract/documents/client-document';
import { costsTaken } from '../../core/series/origin';
import { calendarYears } from '../../core/stats/returns/calendar-years';
import { range } from '../../core/stats/basics/range';
import { drawdownPath, wealthPath } from '../../core/stats/returns/wealth';
import { currenciesConverted } from '../../core/study/result-currency';
import { sentences, text, type Brief } from './drafting';
import { differenceOf, returnFor, type Horizon, type Performer, type Performers } from './performers';

export const GROWN_SUM = 10_000;
const YEARS_SHOWN = 10;

/** What has been taken off the subject's returns, at any layer. An actual record is as it was published. */
export function costWords({ words }: Brief, { own }: Performers): string {
  const { origin } = own.entry.backtest.series;
  const { fees, trading, borrowing } = costsTaken(origin);
  const converted = currenciesConverted([own.entry]);
  if (origin.record === 'actual' && converted.length > 0 && !fees)
    return words.say('costs.converted', { currencies: words.list(converted) });
  if (fees) return words.say(trading || borrowing ? 'costs.all' : 'costs.fees');
  return words.say(
    trading || borrowing ? 'costs.trading' : origin.record === 'actual' ? 'costs.published' : 'costs.none',
  );
}

/** Where each stood at the end of every month, from the eve of the first. */
function paths(
  { all, own, comparison }: Performers,
  start: number,
  pathOf: (returns: Float64Array) => Float64Array,
): Pick<LinesItem, 'months' | 'series'> {
  const months = range(comparison.months[0] - 1, comparison.months[comparison.months.length - 1]);
  const series = [own, ...all.filter((each) => each !== own)].map(({ name, shade, entry }) => {
    const path = pathOf(entry.total);
    const byMonth = new Map(entry.months.map((month, place) => [month, path[place]]));
    return { name, shade, values: months.map((month, place) => (place === 0 ? start : (byMonth.get(month) ?? null))) };
  });
  return { months: months.map(isoMonth), series };
}

export function growthChart(brief: Brief, performers: Performers): LinesItem {
  const { words, basis } = brief;
  const { months, series } = paths(performers, GROWN_SUM, (returns) =>
    wealthPath(returns).map((wealth) => wealth * GROWN_SUM),
  );
  return {
    type: 'lines',
    id: 'growth',
    title: words.say('growth.title', { sum: words.money(GROWN_SUM, basis.currency) }),
    subtitle: `${words.period(performers.comparison.months)}, ${costWords(brief, performers)}`,
    measure: 'money',
    months,
    series: series.map((line) => ({ ...line, endText: words.number(line.values.at(-1) ?? null, 0) })),
  };
}

export function fallsChart({ words }: Brief, performers: Performers): LinesItem {
  return {
    type: 'lines',
    id: 'falls',
    title: words.say('falls.title'),
    subtitle: words.say('falls.subtitle'),
    measure: 'percent',
    ...paths(performers, 0, drawdownPath),
  };
}

/** A row for each, and one for the subject's lead over the benchmark. */
function returnRows(
  { words }: Brief,
  { all, own, benchmark }: Performers,
  valuesOf: (performer: Performer) => (number | null)[],
  decimals: number,
): DocumentRow[] {
  const rows = all.map((performer): DocumentRow => ({
    label: performer.role,
    look: performer === own ? 'strong' : undefined,
    shade: performer.shade,
    cells: valuesOf(performer).map((value) => words.cell(value, 'percent', { decimals, isBare: true })),
  }));
  if (!benchmark || all.length > 2) return rows;
  const others = valuesOf(benchmark);
  const cells = valuesOf(own).map((value, place) =>
    words.cell(differenceOf(value, others[place]), 'percent', { decimals, isBare: true, isSigned: true }),
  );
  return [...rows, { label: words.say('difference'), look: 'quiet', cells }];
}

export function returnsTable(brief: Brief, performers: Performers): TableItem {
  const { words } = brief;
  const { own, comparison } = performers;
  const isYearly = own.entry.months.length >= MONTHS_PER_YEAR;
  const cumulative: Horizon[] = isYearly ? ['1m', '3m', 'ytd', '1y'] : ['1m', '3m', 'ytd', '1y', 'start'];
  const yearly: Horizon[] = isYearly ? ['3y', '5y', '10y', 'start'] : ['3y', '5y', '10y'];
  const horizons = [...cumulative, ...yearly];
  // After a total loss the others' periods end later than the subject's, and are no match for them.
  const isMatched = ({ entry }: Performer): boolean => entry.next.month === own.entry.next.month;
  const rows = returnRows(
    brief,
    performers,
    (each) => horizons.map((horizon) => (isMatched(each) ? returnFor(each, horizon) : null)),
    2,
  );
  return {
    type: 'table',
    id: 'returns',
    title: words.say('returns.title'),
    subtitle: words.say('returns.subtitle', {
      date: words.day(own.entry.lastDay),
      costs: costWords(brief, performers),
    }),
    groups: [
      { label: words.say('returns.cumulative'), span: cumulative.length },
      { label: words.say('returns.yearly'), span: yearly.length },
    ],
    columns: horizons.map((horizon) => ({
      label:
        horizon === 'start'
          ? words.say('horizon.start', { month: words.month(comparison.months[0]).replaceAll('\u00a0', ' ') })
          : words.say(`horizon.${horizon}`),
    })),
    rows: rows.map((row) => ({ ...row, shade: undefined })),
    footnotes: rows[0].cells.some(({ value }) => value === undefined) ? [words.say('returns.blank')] : [],
  };
}

function calendarTable(brief: Brief, performers: Performers): TableItem {
  const { words } = brief;
  const yearsOf = ({ entry }: Performer): ReturnType<typeof calendarYears> =>
    calendarYears(entry.months, entry.total, entry.backtest.series);
  const own = yearsOf(performers.own);
  // The year in progress is in the table of returns, so it gives way to a whole one.
  const years = (
    own.length > YEARS_SHOWN && own[own.length - 1].isPartial && !performers.own.entry.isRuined ? own.slice(0, -1) : own
  ).slice(-YEARS_SHOWN);
  const valuesOf = (performer: Performer): (number | null)[] => {
    const all = yearsOf(performer);
    return years.map(
      ({ year, isPartial }) => all.find((each) => each.year === year && each.isPartial === isPartial)?.total ?? null,
    );
  };
  return {
    type: 'table',
    id: 'calendar',
    title: words.say('calendar.title'),
    hasBars: true,
    columns: years.map(({ year, isPartial }) => ({ label: `${year}${isPartial ? '*' : ''}` })),
    rows: returnRows(brief, performers, valuesOf, 1),
    footnotes: years.some(({ isPartial }) => isPartial) ? [words.say('calendar.partial')] : [],
  };
}

/** For a history too short to have calendar years. */
function monthBars(brief: Brief, performers: Performers): TableItem {
  const { months } = performers.own.entry;
  const valuesOf = ({ entry }: Performer): (number | null)[] =>
    months.map((month) => (entry.backtest.series.stale.has(month) ? null : entry.total[entry.months.indexOf(month)]));
  return {
    type: 'table',
    id: 'calendar',
    title: brief.words.say('months.title'),
    subtitle: brief.words.period(months),
    hasBars: true,
    columns: months.map((month) => ({ label: brief.words.monthName(month) })),
    rows: returnRows(brief, performers, valuesOf, 1),
  };
}

export function yearsOrMonths(brief: Brief, performers: Performers): TableItem {
  return (performers.own.entry.months.length < MONTHS_PER_YEAR ? monthBars : calendarTable)(brief, performers);
}

export function monthlyGrids({ words }: Brief, { own }: Performers, mostYears: number): TableItem[] {
  const { months, total, backtest } = own.entry;
  if (months.length < MONTHS_PER_YEAR) return [];
  const years = calendarYears(months, total, backtest.series).slice(-mostYears).reverse();
  const calendar = range(0, MONTHS_PER_YEAR - 1);
  const rows = years.map(({ year, total: whole, isPartial }) => {
    const returns = calendar.map((place) => {
      const index = months.findIndex((month) => yearOf(month) === year && month % MONTHS_PER_YEAR === place);
      return index < 0 || backtest.series.stale.has(months[index]) ? null : total[index];
    });
    const cells = [...returns, whole].map((value) =>
      value === null ? { text: '' } : words.cell(value, 'percent', { isBare: true }),
    );
    return { label: `${year}${isPartial ? '*' : ''}`, cells };
  });
  const names = calendar.map((place) => words.monthName(years[0].year * MONTHS_PER_YEAR + place));
  return [
    {
      type: 'table',
      id: 'months',
      title: words.say('months.title'),
      columns: [...names, words.say('months.year')].map((label) => ({ label })),
      rows,
      footnotes: years.some(({ isPartial }) => isPartial) ? [words.say('calendar.partial')] : [],
    },
  ];
}

/** What the returns above it are. It follows the record, whatever the template. */
export function caveat({ words, basis }: Brief, id = 'caveat', more = ''): Item[] {
  const has = (wanted: string): boolean => basis.subjects.some(({ record }) => record === wanted);
  const hypothetical = has('backtest') ? words.say('caveat.backtest') : has('model') ? words.say('caveat.model') : '';
  const [item] = text(id, '', 'caveat', [sentences(words.say('caveat.risk'), hypothetical, more)]);
  return [
    {
      ...item,
      paragraphs: [{ runs: [{ text: `${words.say('caveat.past')} `, isBold: true }, ...item.paragraphs[0].runs] }],
    },
  ];
}
