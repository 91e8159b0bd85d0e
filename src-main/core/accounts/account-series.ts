// An account's returns in the form of a statement, which is what studies, portfolios and documents can take.
import { countWeekdays, lastDayOf, monthOfDay, type Day } from '../../contract/basics/calendar';
import type { Column, StatementEntry, Table } from '../../contract/data/dataset';
import { range } from '../stats/basics/range';
import { amountOn, type DailyBooks } from './daily-books';
import { linked, valueOn, type Period } from './performance';

const FIRST_PRICE = 100;
/** The share of weekdays that must have closes. With fewer, one day's return would really cover several. */
const FEWEST_PRICED = 0.75;

const isMonthEnd = (day: Day): boolean => day === lastDayOf(monthOfDay(day));

/** The days on which something that was held had a close. */
function pricedDays({ holdings }: DailyBooks, { from, to }: Period): Set<Day> {
  const days = new Set<Day>();
  for (const { pricing, units } of holdings)
    for (const day of pricing?.quotes?.days ?? [])
      if (day >= from && day <= to && !days.has(day) && amountOn(units, day) !== 0) days.add(day);
  return days;
}

/** Values at month ends and on the days of flows, each with the return since the value before. */
function entriesIn(books: DailyBooks, returns: Float64Array, { from, to }: Period): StatementEntry[] {
  const entries: StatementEntry[] = [{ day: from - 1, value: valueOn(books, from - 1), flow: 0 }];
  let since = from;
  for (const day of range(from, to)) {
    const [paidIn, paidOut] = [books.paidIn[day - books.start], books.paidOut[day - books.start]];
    if (!paidIn && !paidOut && day !== to && !isMonthEnd(day)) continue;
    // Money in and out on one day is not netted.
    if (paidIn && paidOut) entries.push({ day, value: null, flow: paidIn });
    const earned = linked(books, returns, { from: since, to: day });
    entries.push({ day, value: valueOn(books, day), flow: paidOut ? -paidOut : paidIn, earned });
    since = day + 1;
  }
  return entries;
}

/** `stretch` must have a return on every day. The table is daily where the holdings' closes are, and otherwise by the month. */
export function accountTable(name: string, books: DailyBooks, returns: Float64Array, stretch: Period): Table {
  const { from, to } = stretch;
  const priced = pricedDays(books, stretch);
  const isDaily = priced.size >= FEWEST_PRICED * countWeekdays(from, to);
  const hasRow = (day: Day): boolean =>
    isDaily ? priced.has(day) || returns[day - books.start] !== 0 : isMonthEnd(day);
  // In a monthly table, a partial first month would be mistaken for a whole one.
  const first = isDaily ? from - 1 : Math.min(lastDayOf(monthOfDay(from - 1)), to);
  const days = [first, ...range(first + 1, to).filter((day) => hasRow(day) || (day === to && !isDaily))];
  const [values, flows] = [new Float64Array(days.length).fill(FIRST_PRICE), new Float64Array(days.length)];
  for (let row = 1; row < days.length; row++) {
    values[row] = values[row - 1] * (1 + linked(books, returns, { from: days[row - 1] + 1, to: days[row] }));
    for (let place = days[row - 1] + 1 - books.start; place <= days[row] - books.start; place++)
      flows[row] += books.paidIn[place] - books.paidOut[place];
  }
  const column: Column = {
    name,
    kind: 'prices',
    basis: 'total',
    values,
    currency: books.currency,
    record: 'actual',
    account: {
      values: Float64Array.from(days, (day) => valueOn(books, day)),
      flows,
      entries: entriesIn(books, returns, stretch),
    },
  };
  return { frequency: isDaily ? 'daily' : 'monthly', dates: Int32Array.from(days), columns: [column] };
}
