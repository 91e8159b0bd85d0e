import {
  MONTHS_PER_YEAR,
  lastDayOf,
  monthOfDay,
  parseIsoMonth,
  yearOf,
  type Day,
  type Month,
} from '../../contract/basics/calendar';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import type { DailySeries } from '../../core/series/daily';
import { presentMonths, valueAt, valuesAt, wholeWindow, type MonthlySeries } from '../../core/series/monthly';
import { compound } from '../../core/stats/returns/compound';
import { isPresent } from '../../core/stats/basics/missing';
import { range } from '../../core/stats/basics/range';
import type { CalendarYear } from '../../core/stats/returns/calendar-years';
import { drawdowns } from '../../core/stats/returns/wealth';
import type { PhraseKey } from '../../display/languages/english';
import { dayLabel, isForClient, labelled, monthLabel, periodLabel, reader, say } from '../../display/languages/reader';
import { blankNote, row, table, type Heading } from './exhibits';

/** A fund's or a strategy's total returns. */
export interface TrackRecord {
  name: string;
  colour: number | null;
  /** Whole months only. */
  total: MonthlySeries;
  stale?: ReadonlySet<Month>;
  /** The months for which it has only some days. */
  partial?: ReadonlySet<Month>;
  daily?: DailySeries | null;
}

/** Each is named in the catalogue by the year in which it starts. */
export const CRISES: [name: PhraseKey, first: string, last: string][] = [
  ['crisis.1929', '1929-09', '1932-06'],
  ['crisis.1973', '1973-01', '1974-09'],
  ['crisis.1987', '1987-09', '1987-11'],
  ['crisis.1998', '1998-07', '1998-08'],
  ['crisis.2000', '2000-09', '2002-09'],
  ['crisis.2007', '2007-11', '2009-02'],
  ['crisis.2009', '2009-03', '2009-05'],
  ['crisis.2011', '2011-05', '2011-09'],
  ['crisis.2018', '2018-10', '2018-12'],
  ['crisis.2020', '2020-02', '2020-03'],
  ['crisis.2022', '2022-01', '2022-09'],
];

export function crisisTables(records: readonly TrackRecord[]): TableExhibit[] {
  const rows = CRISES.flatMap(([name, ...ends]) => {
    const [first, last] = ends.map(parseIsoMonth);
    const returns = records.map(({ total, stale }) =>
      stale?.has(last) || stale?.has(first - 1) ? NaN : compound(wholeWindow(total, last, last - first + 1) ?? []),
    );
    return returns.some(isPresent) ? row(say(name), [periodLabel(first, last), ...returns], 'percent') : [];
  });
  const columns = [say('periodHeading'), ...records.map(({ name, colour }) => ({ label: name, colour }))];
  const heading: Heading = ['crises', say('past.title'), say('past.subtitle')];
  return rows.length > 0 ? [table(heading, columns, rows, blankNote(rows, say('past.blank')))] : [];
}

/** A client's tables mark a part of a year with a star, which takes less room. */
export function yearLabel({ year, isPartial }: Omit<CalendarYear, 'total'>, isStarred = isForClient()): string {
  if (!isPartial) return String(year);
  return isStarred ? `${year}*` : say('years.partial', { year: String(year) });
}

export function starNote(parts: readonly { label: string }[]): string {
  return parts.some(({ label }) => label.endsWith('*')) ? say('calendar.partial') : '';
}

/** A client is shown no return for a month without a price at its end. */
export function monthByYearTable(
  { name, total, stale, partial }: TrackRecord,
  id: string,
  mostYears = Infinity,
): TableExhibit {
  const years = [...new Set(presentMonths(total).map(yearOf))].reverse().slice(0, mostYears);
  const monthsOf = (year: number): Month[] => range(year * MONTHS_PER_YEAR, (year + 1) * MONTHS_PER_YEAR - 1);
  const rows = years.map((year) => {
    const months = monthsOf(year);
    const returns = months.map((month) => valueAt(total, month));
    const held = months.filter((_, place) => isPresent(returns[place]));
    const isPartial = held.length < MONTHS_PER_YEAR || (isForClient() && held.some((month) => partial?.has(month)));
    const shown = returns.map((value, place) => (isForClient() && stale?.has(months[place]) ? NaN : value));
    const lacksAnEnd = stale?.has(held[0] - 1) === true || stale?.has(held[held.length - 1]);
    return row(yearLabel({ year, isPartial }), [...shown, lacksAnEnd ? NaN : compound(returns)], 'percent');
  });
  const period = say('period', { first: String(years[years.length - 1]), last: String(years[0]) });
  const columns = [...monthsOf(years[0]).map(reader().monthName), say('months.year')];
  return {
    ...table([id, labelled(say('grid.title'), name), `${say('return')}, ${period}`], columns, rows, starNote(rows)),
    shading: { centre: 0, reach: 0.15 },
  };
}

const DRAWDOWNS_SHOWN = 5;

export function worstDrawdownsTable({ name, total, daily }: TrackRecord, id: string): TableExhibit {
  const months = presentMonths(total);
  const { days, values } = daily?.days.length
    ? daily
    : { days: Int32Array.from(months, lastDayOf), values: valuesAt(total, months) };
  const dayAt = (place: number): Day => (place < 0 ? (daily ? days[0] - 1 : lastDayOf(months[0] - 1)) : days[place]);
  const label = (place: number): string => (daily ? dayLabel(dayAt(place)) : monthLabel(monthOfDay(dayAt(place))));
  const span = (from: number, to: number): number =>
    daily ? dayAt(to) - dayAt(from) : monthOfDay(dayAt(to)) - monthOfDay(dayAt(from));
  const rows = drawdowns(values)
    .slice(0, DRAWDOWNS_SHOWN)
    .map(({ depth, peak, trough, recovery }) =>
      row(label(peak), [
        label(trough),
        recovery === null ? say('worst.notYet') : label(recovery),
        depth,
        span(peak, trough),
        recovery && span(trough, recovery),
      ]),
    );
  const isDaily = Boolean(daily);
  const [first, last]: Month[] = [monthOfDay(days[0]), monthOfDay(days[days.length - 1])];
  return table(
    [id, labelled(say('worst.title'), name), say('worst.subtitle', { isDaily, period: periodLabel(first, last) })],
    [
      say('worst.trough'),
      say('worst.recovered'),
      [say('worst.fall'), 'percent'],
      [say('worst.falling', { isDaily }), 'count'],
      [say('worst.recovering', { isDaily }), 'count'],
    ],
    rows,
  );
}
