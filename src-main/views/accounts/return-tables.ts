import { MONTHS_PER_YEAR, dayOf, monthOfDay, yearOf } from '../../contract/basics/calendar';
import type { TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { hasPartMonth } from '../../core/accounts/benchmark';
import { bridgeOf, latestOpenStretch, linked, monthlyReturns, type Period } from '../../core/accounts/performance';
import { firstDayOfSpan } from '../../core/accounts/periods';
import { roundedBridge } from '../../core/portfolios/rounding';
import { range } from '../../core/stats/basics/range';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { benchmarkFootnotes, benchmarkOver, returnsOver, type PeriodReturns } from './period-returns';
import type { ShownAccount } from './shown-account';
import { daysLabel, moneyOver, ownLabel } from './wording';

const LONGEST_YEAR = 366;
const YEARS_SHOWN = 10;
const FULLEST_MONTH = 0.08;

export function wholeRecord({ opened, period }: ShownAccount): Period {
  return { from: opened, to: period.to };
}

/** All its returns are for the whole period, and none is a yearly rate. */
export function keyFigures(shown: ShownAccount, period = shown.period): TableExhibit {
  const { closing, gain } = roundedBridge(bridgeOf(shown.daily, period));
  const { timeWeighted, moneyWeighted, benchmark, difference } = returnsOver(shown, period);
  const rows = [
    row(say('books.value'), [closing], 'count'),
    row(say('account.gain'), [gain], 'count'),
    row(say('books.timeWeighted'), [timeWeighted.total], 'percent', say('means.timeWeighted')),
    row(say('books.moneyWeighted'), [moneyWeighted.total], 'percent', say('means.moneyWeighted')),
    ...(shown.benchmark
      ? [
          row(say('books.benchmark'), [benchmark.total], 'percent', shown.benchmark.label),
          row(say('difference'), [difference.total], 'percent', say('books.differenceIs')),
        ]
      : []),
  ].map((each) => ({ ...each, isKey: true }));
  return {
    ...table(['account-key', say('books.key'), moneyOver(shown, period)], [ownLabel(shown)], rows),
    isTiles: true,
  };
}

export interface ReturnColumn {
  label: string;
  period: Period;
  isYearly: boolean;
}

/** The period, this year, the trailing years that the record covers, and all of it. No period is given twice. */
function returnColumns(shown: ShownAccount, trailing: readonly (1 | 3 | 5)[] = [1, 3, 5]): ReturnColumn[] {
  const { period, opened } = shown;
  const since = (label: string, from: number, isYearly = false): ReturnColumn => ({
    label,
    period: { from, to: period.to },
    isYearly,
  });
  const both = (label: string, from: number): ReturnColumn[] => [
    since(label, from),
    ...(period.to - from >= LONGEST_YEAR ? [since(label, from, true)] : []),
  ];
  // An account that has closed was not open for the whole of the last year.
  const years = latestOpenStretch(shown.daily, shown.returns, period.to)?.to === period.to ? trailing : [];
  const standard = [
    since(say('books.thisYear'), firstDayOfSpan('year', period.to)),
    ...years.map((count) => since(say('books.years', { count }), firstDayOfSpan(`${count}y`, period.to), count > 1)),
  ].filter((each) => each.period.from > opened);
  const all = [
    ...(period.from > opened ? both(say('books.thisPeriod'), period.from) : []),
    ...standard,
    ...both(say('books.sinceStart'), opened),
  ];
  const keyOf = (column: ReturnColumn): string => `${column.period.from} ${column.isYearly}`;
  return all
    .filter((column, place) => all.findIndex((other) => keyOf(other) === keyOf(column)) === place)
    .sort((a, b) => Number(a.isYearly) - Number(b.isYearly));
}

export function returnsTable(shown: ShownAccount, columns = returnColumns(shown)): TableExhibit {
  const { daily, period, opened, benchmark } = shown;
  const figures = columns.map((column) => returnsOver(shown, column.period));
  const line = (label: string, key: keyof PeriodReturns, more: Partial<TableRow> = {}): TableRow => ({
    ...row(
      label,
      columns.map(({ isYearly }, place) => figures[place][key][isYearly ? 'yearly' : 'total']),
      'percent',
    ),
    ...more,
  });
  const hasFees = daily.gains.fees.subarray(opened - daily.start).some(Boolean);
  const pair = (name: 'timeWeighted' | 'moneyWeighted', gross: keyof PeriodReturns): TableRow[] => [
    line(say(`books.${name}`), name, { hint: say(`means.${name}`), isMarked: name === 'timeWeighted' }),
    ...(hasFees ? [line(say('books.beforeFees', { label: say(`books.${name}`) }), gross, { look: 'quiet' })] : []),
  ];
  const returns = table(
    [
      'account-returns',
      say('books.returns'),
      say('books.returnsBasis', { currency: daily.currency, date: dayLabel(period.to) }),
    ],
    columns.map(({ label, period: own }) => ({ label, hint: daysLabel(own) })),
    [
      ...pair('timeWeighted', 'beforeFees'),
      ...(benchmark
        ? [line(benchmark.label, 'benchmark'), line(say('difference'), 'difference', { isSigned: true })]
        : []),
      ...pair('moneyWeighted', 'moneyBeforeFees'),
    ],
    say('books.starts', { date: dayLabel(opened) }),
    ...benchmarkFootnotes(
      shown,
      columns.map((column) => column.period),
    ),
  );
  const groups = Array.from(
    Map.groupBy(columns, ({ isYearly }) => isYearly),
    ([isYearly, own]) => ({ label: say(isYearly ? 'returns.yearly' : 'returns.cumulative'), span: own.length }),
  );
  return groups.length > 1 ? { ...returns, groups } : returns;
}

/** Each calendar year's days within the record, the earliest first. */
function calendarYears(shown: ShownAccount): { year: number; days: Period; isPart: boolean }[] {
  const { from, to } = wholeRecord(shown);
  return range(yearOf(monthOfDay(from)), yearOf(monthOfDay(to))).map((year) => {
    const [first, last] = [dayOf(year, 1, 1), dayOf(year, 12, 31)];
    return { year, days: { from: Math.max(from, first), to: Math.min(to, last) }, isPart: from > first || to < last };
  });
}

export function yearsTable(shown: ShownAccount, most = YEARS_SHOWN): TableExhibit {
  const years = calendarYears(shown).slice(-most);
  const periods = years.map(({ days }) => days);
  const own = periods.map((days) => linked(shown.daily, shown.returns, days));
  const theirs = periods.map((days) => benchmarkOver(shown, days));
  const differences = own.map((value, place) => value - theirs[place]);
  const subtitle = say('books.afterCosts', { period: daysLabel({ from: periods[0].from, to: shown.period.to }) });
  const calendar = table(
    ['account-years', say('books.calendar'), subtitle],
    years.map(({ year, isPart }) => `${year}${isPart ? '*' : ''}`),
    [
      { ...row(ownLabel(shown), own, 'percent'), colour: 0 },
      ...(shown.benchmark
        ? [
            { ...row(shown.benchmark.label, theirs, 'percent'), colour: null },
            { ...row(say('difference'), differences, 'percent'), isSigned: true },
          ]
        : []),
    ],
    years.some(({ isPart }) => isPart) ? say('calendar.partial') : '',
    ...benchmarkFootnotes(shown, periods),
  );
  return { ...calendar, look: 'columns' };
}

/** The latest year comes first. */
export function monthsTable(shown: ShownAccount): TableExhibit {
  const [{ daily, returns }, record] = [shown, wholeRecord(shown)];
  const byMonth = new Map(monthlyReturns(daily, returns, record).map(({ month, value }) => [month, value]));
  const months = range(0, MONTHS_PER_YEAR - 1);
  const rows = calendarYears(shown).map(({ year, days }) => {
    const own = months.map((month) => byMonth.get(monthOfDay(dayOf(year, month + 1, 1))) ?? '');
    return row(String(year), [...own, linked(daily, returns, days)]);
  });
  const grid = table(
    ['account-months', say('books.months'), say('books.afterCosts', { period: daysLabel(record) })],
    [...months.map((month) => reader().monthName(monthOfDay(dayOf(2001, month + 1, 1)))), say('months.year')].map(
      (label) => ({ label, unit: 'percent' as const }),
    ),
    rows.reverse(),
    hasPartMonth(record) ? say('books.partMonths') : '',
  );
  return { ...grid, shading: { centre: 0, reach: FULLEST_MONTH } };
}
