// "Show the working": the days' values and flows, with formulas that arrive at an account's returns.
import { firstDayOf, isoDay, lastDayOf, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import type { FormulaSheet, SheetFigure, SheetFormat } from '../../contract/exhibits/formula-sheet';
import {
  DAYS_PER_YEAR,
  bridgeOf,
  capitalAt,
  dailyReturns,
  monthlyReturns,
  performanceOf,
  type Growth,
  type Performance,
  type Period,
} from '../../core/accounts/performance';
import { isPresent } from '../../core/stats/basics/missing';
import { range } from '../../core/stats/basics/range';
import type { PhraseKey } from '../../display/languages/english';
import { dayLabel, reader, say } from '../../display/languages/reader';
import { accountProblems } from './account-problems';
import type { Valued } from './valued';

type Row = FormulaSheet['rows'][number];

const DAY_HEADINGS: PhraseKey[] = [
  'working.date',
  'value',
  'account.paidIn',
  'account.takenOut',
  'working.fees',
  'working.capital',
  'working.return',
  'working.factor',
  'working.factorBeforeFees',
  'working.payment',
  'working.grown',
];
const [DATE, VALUE, IN, OUT, FEES, CAPITAL, RETURN, FACTOR, GROSS, PAYMENT, GROWN] = 'ABCDEFGHIJK';
/** The day before the period, below the headings. */
const OPENING_ROW = 2;
/** The results start below the title, the name, the period and the headings. */
const FIRST_RESULT_ROW = 6;
const LONGEST_LINE = 115;

interface Working {
  valued: Valued;
  /** From the first day with a return to the last. */
  period: Period;
  performance: Performance;
  dailyRate: number;
}

/** A firm may word a sheet's name, and a formula must still be able to name it. */
function sheetName(key: PhraseKey, place: number): string {
  return `${place} ${say(key).replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')}`.slice(0, 30).toWellFormed().trim();
}

const resultsName = (): string => sheetName('working.results', 1);
const daysName = (): string => sheetName('working.days', 2);

function figure(format: SheetFormat, value: number, formula?: string): SheetFigure {
  return { format, value, formula };
}

function rowOf({ period }: Working, day: Day): number {
  return OPENING_ROW + 1 + day - period.from;
}

/** A cell of the sheet of days, or a run of them, as another sheet names it. */
function onDays(working: Working, column: string, from: Day, to?: Day): string {
  const until = to === undefined ? '' : `:${column}${rowOf(working, to)}`;
  return `'${daysName()}'!${column}${rowOf(working, from)}${until}`;
}

function daysSheet(working: Working, rateCell: string | null): FormulaSheet {
  const { valued, period, dailyRate } = working;
  const { daily, returns } = valued;
  const beforeFees = dailyReturns(daily, true);
  const rows = range(period.from - 1, period.to).map((day): Row => {
    const [place, row, isLast] = [day - daily.start, rowOf(working, day), day === period.to];
    const [value, paidIn, paidOut] = [daily.value[place], daily.paidIn[place], daily.paidOut[place]];
    const given = [figure('day', day), figure('money', value)];
    const payment = (amount: number, formula: string): Row => [
      figure('money', amount, formula),
      rateCell === null
        ? null
        : figure(
            'money',
            amount * (1 + dailyRate) ** (period.to - day),
            `${PAYMENT}${row}*(1+${rateCell})^($${DATE}$${rowOf(working, period.to)}-${DATE}${row})`,
          ),
    ];
    if (day < period.from) return [...given, ...Array<null>(7).fill(null), ...payment(0 - value, `-${VALUE}${row}`)];
    const ifOpen = (formula: string): string => `IF(${CAPITAL}${row}>0,${formula},"")`;
    return [
      ...given,
      ...[paidIn, paidOut, 0 - daily.gains.fees[place]].map((amount) => figure('money', amount)),
      figure('money', capitalAt(daily, place), `${VALUE}${row - 1}+${IN}${row}`),
      figure('percent', returns[place], ifOpen(`(${VALUE}${row}+${OUT}${row})/${CAPITAL}${row}-1`)),
      figure('factor', 1 + returns[place], ifOpen(`1+${RETURN}${row}`)),
      figure('factor', 1 + beforeFees[place], ifOpen(`(${VALUE}${row}+${OUT}${row}+${FEES}${row})/${CAPITAL}${row}`)),
      ...payment(paidOut - paidIn + (isLast ? value : 0), `${OUT}${row}-${IN}${row}${isLast ? `+${VALUE}${row}` : ''}`),
    ];
  });
  const headings = DAY_HEADINGS.map((key) => say(key));
  return {
    name: daysName(),
    widths: headings.map(({ length }) => Math.max(15, length + 2)),
    rows: [headings, ...rows],
  };
}

/** A figure by its formula, as Ballast reports it, and the difference. */
function compared(label: Row[number], row: number, own: SheetFigure): Row {
  return [label, own, figure(own.format, own.value), figure(own.format, 0, `ROUND(B${row}-C${row},8)`)];
}

function comparedHeadings(first: string): Row {
  return [first, say('working.byFormula'), say('working.reported'), say('difference')];
}

function monthsSheet(working: Working): FormulaSheet {
  const { valued, period } = working;
  const rows = monthlyReturns(valued.daily, valued.returns, period).map(({ month, value }, place) => {
    const [from, to] = [Math.max(period.from, firstDayOf(month)), Math.min(period.to, lastDayOf(month))];
    const formula = `PRODUCT(${onDays(working, FACTOR, from, to)})-1`;
    return compared(figure('month', firstDayOf(month)), place + 2, figure('percent', value, formula));
  });
  return {
    name: sheetName('working.months', 3),
    widths: [12, 20, 20, 14],
    rows: [comparedHeadings(say('working.month')), ...rows],
  };
}

/** The results, and the cell that has the money-weighted rate, if there is one. */
function resultRows(working: Working): { rows: Row[]; rateCell: string | null } {
  const { valued, period, performance, dailyRate } = working;
  const rows: Row[] = [];
  const add = (label: string, own: SheetFigure): string => {
    const row = FIRST_RESULT_ROW + rows.length;
    rows.push(compared(label, row, own));
    return `$B$${row}`;
  };
  const addYearly = (key: PhraseKey, { yearly }: Growth, formula: string): void => {
    if (isPresent(yearly)) add(say('account.yearly', { label: say(key) }), figure('percent', yearly, formula));
  };
  const all = (column: string, from = period.from): string => onDays(working, column, from, period.to);

  const { opening, paidIn, paidOut, closing } = bridgeOf(valued.daily, period);
  const [first, inward, outward, last] = [
    add(say('account.opening'), figure('money', opening, onDays(working, VALUE, period.from - 1))),
    add(say('account.paidIn'), figure('money', paidIn, `SUM(${all(IN)})`)),
    add(say('account.takenOut'), figure('money', 0 - paidOut, `SUM(${all(OUT)})`)),
    add(say('account.closing'), figure('money', closing, onDays(working, VALUE, period.to))),
  ];
  add(
    say('account.gain'),
    figure('money', closing - opening - paidIn - paidOut, `${last}-${first}-${inward}+${outward}`),
  );
  const days = add(say('working.openDays'), figure('count', performance.openDays, `COUNT(${all(FACTOR)})`));
  for (const [key, growth, column] of [
    ['term.timeWeighted', performance.timeWeighted, FACTOR],
    ['working.beforeFees', performance.beforeFees, GROSS],
  ] as const) {
    const total = add(say(key), figure('percent', growth.total, `PRODUCT(${all(column)})-1`));
    addYearly(key, growth, `(1+${total})^(${DAYS_PER_YEAR}/${days})-1`);
  }
  if (!isPresent(dailyRate)) return { rows, rateCell: null };

  // A daily rate works for any period, whereas XIRR fails on a short one. The guess only says where to start looking.
  const guess = Number(dailyRate.toPrecision(2)).toFixed(12).replace(/0+$/, '0');
  const rate = add(
    say('working.dailyRate'),
    figure('fine-percent', dailyRate, `IRR(${all(PAYMENT, period.from - 1)},${guess})`),
  );
  const span = `${onDays(working, DATE, period.to)}-${onDays(working, DATE, period.from - (opening === 0 ? 0 : 1))}`;
  const { moneyWeighted } = performance;
  add(say('term.moneyWeighted'), figure('percent', moneyWeighted.total, `(1+${rate})^MIN(${days},${span})-1`));
  addYearly('term.moneyWeighted', moneyWeighted, `(1+${rate})^${DAYS_PER_YEAR}-1`);
  add(say('working.proof'), figure('money', 0, `ROUND(SUM(${all(GROWN, period.from - 1)}),2)`));
  return { rows, rateCell: `'${resultsName()}'!${rate}` };
}

/** In lines, since a cell does not wrap. */
function explanation({ valued, period, performance }: Working): Row[] {
  const closedDays = period.to - period.from + 1 - performance.openDays;
  const { accounts, daily, market } = valued;
  const isSimulated = daily.holdings.some(({ instrument }) => market.describe(instrument).quoted?.isSimulated);
  const madeUp = accounts.flatMap(({ name, isMadeUp }) => (isMadeUp ? name : []));
  const paragraphs = [
    madeUp.length > 0 && say('books.madeUp', { names: reader().names(madeUp) }),
    isSimulated && say('warning.simulated'),
    accountProblems(valued, period).some(({ holds }) => holds) && say('working.unchecked'),
    say('working.given', { sheet: reader().quoted(daysName()) }),
    accounts.length > 1 && say('working.household', { names: reader().names(accounts.map(({ name }) => name)) }),
    say('working.time'),
    closedDays > 0 && say('working.closed', { count: closedDays }),
    say('working.gross'),
    say('working.money'),
    say('working.year'),
  ];
  const line = new RegExp(`\\S.{0,${LONGEST_LINE}}(?= |$)|\\S+`, 'g');
  return paragraphs.flatMap((text) => (text ? [[], ...(text.match(line) ?? []).map((each) => [each])] : []));
}

function workingFor(valued: Valued, { from, to }: Period): Working {
  const { daily, returns, accounts } = valued;
  const open = range(Math.max(from, daily.start + 1), Math.min(to, daily.end)).filter((day) =>
    isPresent(returns[day - daily.start]),
  );
  if (open.length === 0)
    throw new InputError(
      `There is no return to show for ${listed(accounts.map(({ name }) => quoted(name)))}: no day of the period up to ${isoDay(to)} began with money.`,
      'Choose another period.',
    );
  const period = { from: open[0], to: open[open.length - 1] };
  const performance = performanceOf(daily, returns, period);
  const span = period.to - period.from + (daily.value[period.from - 1 - daily.start] === 0 ? 0 : 1);
  const dailyRate = (1 + performance.moneyWeighted.total) ** (1 / Math.min(open.length, span)) - 1;
  return { valued, period, performance, dailyRate };
}

/** The results with their explanation, the days and the months, in the reader's language. */
export function workingSheets(valued: Valued, asked: Period, name: string): FormulaSheet[] {
  const working = workingFor(valued, asked);
  const { from, to } = working.period;
  const { rows, rateCell } = resultRows(working);
  const period = say('period', { first: dayLabel(from), last: dayLabel(to) });
  const head = [
    [say('working.title')],
    [name],
    [`${period}. ${say('figuresIn', { currency: valued.daily.currency })}`],
  ];
  return [
    {
      name: resultsName(),
      widths: [56, 20, 20, 14],
      rows: [...head, [], comparedHeadings(''), ...rows, ...explanation(working)],
    },
    daysSheet(working, rateCell),
    monthsSheet(working),
  ];
}
