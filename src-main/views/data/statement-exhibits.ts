import { isoDay, monthOfDay, yearOf } from '../../contract/basics/calendar';
import type { StatementEntry, Column, Table } from '../../contract/data/dataset';
import type { ChartExhibit, Exhibit, TableColumn, TableExhibit, TableRow } from '../../contract/exhibits/exhibit';
import { breaksIn, latestUnbroken, type Stretch } from '../../core/series/statement-breaks';
import {
  accountPerformance,
  entriesOf,
  isFromBooks,
  returnsBetweenValues,
  type StatementPerformance,
} from '../../core/series/statements';
import { dayLabel, say } from '../../display/languages/reader';

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function breakSentence({ from, to }: Stretch): string {
  return say('account.break', { first: dayLabel(from), last: dayLabel(to) });
}

/** With its sums of money, and with no return if a stretch inside it has none. */
function performanceOf(entries: readonly StatementEntry[]): StatementPerformance | null {
  const performance = accountPerformance(entries);
  const none = { total: NaN, yearly: NaN };
  const hasReturn =
    breaksIn(entries).length === 0 && returnsBetweenValues(entries).some(({ value }) => !Number.isNaN(value));
  return performance && !hasReturn ? { ...performance, timeWeighted: none, moneyWeighted: none } : performance;
}

function returnsTable(
  { from, to, timeWeighted, moneyWeighted }: StatementPerformance,
  lastBreak: Stretch | undefined,
  isExact: boolean,
): TableExhibit {
  const row = (label: string, hint: string, { total, yearly }: StatementPerformance['timeWeighted']): TableRow => ({
    label,
    hint,
    unit: 'percent',
    values: [total, yearly].map(orNull),
  });
  return {
    type: 'table',
    id: 'account-returns',
    title: 'The account’s returns',
    subtitle: `${dayLabel(from)} to ${dayLabel(to)}`,
    columns: [{ label: 'Whole period' }, { label: 'A year' }],
    rows: [
      row('Time-weighted', 'How the investments did. Deposits and withdrawals do not move it.', timeWeighted),
      row('Money-weighted', 'How the owner’s money did, given when it was paid in and taken out.', moneyWeighted),
    ],
    footnotes: [
      `Studies and reports use the time-weighted return. ${isExact ? 'It is compounded from each day’s.' : 'Between two values it is the Modified Dietz return.'}`,
      ...(lastBreak ? [breakSentence(lastBreak)] : []),
      ...(Number.isNaN(timeWeighted.yearly) && !Number.isNaN(timeWeighted.total)
        ? ['Less than a year is not given as a yearly rate.']
        : []),
    ],
  };
}

/** Each calendar year, from the last value of the year before. */
function byYear(entries: readonly StatementEntry[]): [label: string, StatementPerformance | null][] {
  const valued = [...entries.keys()].filter((index) => entries[index].value !== null);
  const years = [...Map.groupBy(valued, (index) => yearOf(monthOfDay(entries[index].day)))];
  return years.map(([year, own], place) => {
    const start = place === 0 ? own[0] : (years[place - 1][1].at(-1) ?? 0);
    return [String(year), performanceOf(entries.slice(start, own[own.length - 1] + 1))];
  });
}

function flowsTable(entries: readonly StatementEntry[], whole: StatementPerformance, money: string): TableExhibit {
  const years = byYear(entries).filter(([, performance]) => performance);
  const rows = [...years, ...(years.length > 1 ? [['Whole period', whole] as const] : [])].flatMap(
    ([label, each]): TableRow[] => {
      if (!each) return [];
      const { opening, paidIn, takenOut, gain, closing, timeWeighted } = each;
      return [
        { label, values: [dayLabel(each.to), opening, paidIn, takenOut, gain, closing, orNull(timeWeighted.total)] },
      ];
    },
  );
  const amounts = ['Opening value', 'Paid in', 'Taken out', 'Gain or loss', 'Closing value'];
  return {
    type: 'table',
    id: 'account-flows',
    title: 'Values and flows',
    subtitle: `${money}, from ${dayLabel(whole.from)}`,
    columns: [
      { label: 'To' },
      ...amounts.map((label): TableColumn => ({ label, unit: 'count' })),
      { label: 'Time-weighted', unit: 'percent' },
    ],
    rows,
    footnotes: [],
  };
}

function valueChart(
  entries: readonly StatementEntry[],
  { from, to, opening }: StatementPerformance,
  money: string,
): ChartExhibit {
  let paidIn = opening;
  const points = entries
    .filter(({ day }) => day >= from && day <= to)
    .map(({ day, value, flow }) => ({ day, value, paidIn: day === from ? paidIn : (paidIn += flow) }))
    .filter(({ value }) => value !== null);
  return {
    type: 'chart',
    id: 'account-value',
    title: 'Value and money paid in',
    subtitle: `${money}, ${dayLabel(from)} to ${dayLabel(to)}`,
    dates: points.map(({ day }) => isoDay(day)),
    unit: 'count',
    scale: 'linear',
    width: 'full',
    series: [
      { name: 'Value', colour: 0, style: 'line', values: points.map(({ value }) => value) },
      {
        name: 'Opening value and net deposits',
        colour: null,
        style: 'step',
        values: points.map((point) => point.paidIn),
      },
    ],
  };
}

/** What a statement shows beyond its returns. Nothing for any other series. */
export function accountExhibits(table: Table, { account, currency }: Column): Exhibit[] {
  const entries = account ? entriesOf(table, account) : [];
  const whole = performanceOf(entries);
  if (!whole) return [];
  const money = currency ? `In ${currency}` : 'In the statement’s currency';
  const span = latestUnbroken(entries);
  const latest = span && performanceOf(entries.filter(({ day }) => day >= span.from && day <= span.to));
  return [
    returnsTable(latest ?? whole, breaksIn(entries).at(-1), isFromBooks(entries)),
    valueChart(entries, whole, money),
    flowsTable(entries, whole, money),
  ];
}
