import {
  MONTHS_PER_YEAR,
  MONTH_NAMES,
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
import { drawdowns } from '../../core/stats/returns/wealth';
import { BLANK } from '../../display/format';
import { dayLabel, monthLabel, periodLabel } from '../../display/languages/reader';
import { row, table } from './exhibits';

/** A fund's or a strategy's total returns. */
export interface TrackRecord {
  name: string;
  colour: number;
  /** Whole months only. */
  total: MonthlySeries;
  stale?: ReadonlySet<Month>;
  daily?: DailySeries | null;
}

export const CRISES: [name: string, first: string, last: string][] = [
  ['Great Crash and Depression', '1929-09', '1932-06'],
  ['Oil shock', '1973-01', '1974-09'],
  ['Crash of 1987', '1987-09', '1987-11'],
  ['Russia and LTCM', '1998-07', '1998-08'],
  ['Dot-com bust', '2000-09', '2002-09'],
  ['Financial crisis', '2007-11', '2009-02'],
  ['Momentum crash', '2009-03', '2009-05'],
  ['Euro debt crisis', '2011-05', '2011-09'],
  ['Sell-off of late 2018', '2018-10', '2018-12'],
  ['Covid-19', '2020-02', '2020-03'],
  ['Inflation shock', '2022-01', '2022-09'],
];

export function crisisTables(records: readonly TrackRecord[]): TableExhibit[] {
  const rows = CRISES.flatMap(([name, ...ends]) => {
    const [first, last] = ends.map(parseIsoMonth);
    const returns = records.map(({ total, stale }) =>
      stale?.has(last) || stale?.has(first - 1) ? NaN : compound(wholeWindow(total, last, last - first + 1) ?? []),
    );
    return returns.some(isPresent) ? row(name, [periodLabel(first, last), ...returns], 'percent') : [];
  });
  const columns = ['Period', ...records.map(({ name, colour }) => ({ label: name, colour }))];
  const gap = rows.some(({ values }) => values.includes(null))
    ? `${BLANK} The history does not cover the whole of it.`
    : '';
  return rows.length > 0 ? [table(['crises', 'Crises', 'Return over each, not annualised'], columns, rows, gap)] : [];
}

export function monthByYearTable({ name, total, stale }: TrackRecord, id: string, mostYears = Infinity): TableExhibit {
  const years = [...new Set(presentMonths(total).map(yearOf))].reverse().slice(0, mostYears);
  const rows = years.map((year) => {
    const returns = range(year * MONTHS_PER_YEAR, (year + 1) * MONTHS_PER_YEAR - 1).map((month) =>
      valueAt(total, month),
    );
    return row(
      returns.every(isPresent) ? String(year) : `${year} (partial)`,
      [
        ...returns,
        stale?.has(year * MONTHS_PER_YEAR - 1) || stale?.has((year + 1) * MONTHS_PER_YEAR - 1)
          ? NaN
          : compound(returns),
      ],
      'percent',
    );
  });
  const heading = `Return, ${years[years.length - 1]} to ${years[0]}`;
  return {
    ...table([id, `Monthly returns: ${name}`, heading], [...MONTH_NAMES, 'Year'], rows),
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
        recovery === null ? 'Not yet' : label(recovery),
        depth,
        span(peak, trough),
        recovery && span(trough, recovery),
      ]),
    );
  const unit = daily ? 'Days' : 'Months';
  const [first, last]: Month[] = [monthOfDay(days[0]), monthOfDay(days[days.length - 1])];
  return table(
    [
      id,
      `Worst drawdowns: ${name}`,
      `By the date of the peak, from ${daily ? 'daily' : 'monthly'} returns, ${periodLabel(first, last)}`,
    ],
    ['Trough', 'Recovered', ['Fall', 'percent'], [`${unit} falling`, 'count'], [`${unit} to recover`, 'count']],
    rows,
  );
}
