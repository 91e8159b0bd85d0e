import type { Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { DateOrder } from '../../contract/data/import-choices';
import { optionsAmong } from '../questions';
import type { ReadContext } from '../read-context';
import { checkedDay, fullYear, type WrittenDate } from './dates';

export type OpenDate = Extract<WrittenDate, { parts: unknown }>;

const ORDER_LABELS: Record<DateOrder, string> = {
  dmy: 'Day first: 02/03 is 2 March',
  mdy: 'Month first: 02/03 is 3 February',
  ymd: 'Year first: 23-02-03 is 3 February 2023',
};

export function dayInOrder({ parts: [first, second, third] }: OpenDate, order: DateOrder): Day {
  if (order === 'ymd') return checkedDay(fullYear(first), second, third);
  return order === 'dmy' ? checkedDay(fullYear(third), second, first) : checkedDay(fullYear(third), first, second);
}

/** The share of steps that go in the commoner direction. */
export function orderliness(days: ArrayLike<Day>): number {
  let [rises, falls] = [0, 0];
  for (let index = 1; index < days.length; index++) {
    if (days[index] > days[index - 1]) rises++;
    if (days[index] < days[index - 1]) falls++;
  }
  return rises + falls === 0 ? 1 : Math.max(rises, falls) / (rises + falls);
}

function possibleOrders(dates: readonly OpenDate[]): DateOrder[] {
  const daysIn = (order: DateOrder): Day[] => dates.map((date) => dayInOrder(date, order));
  const faults = (order: DateOrder): number => daysIn(order).filter(Number.isNaN).length;
  const fewest = Math.min(faults('dmy'), faults('mdy'));
  const orders = (['dmy', 'mdy'] as const).filter((order) => faults(order) === fewest);
  if (!dates.every(({ hasShortYear }) => hasShortYear) || faults('ymd') > 0) return orders;
  const [yearFirst, yearLast] = [
    orderliness(daysIn('ymd')),
    Math.max(...orders.map((order) => orderliness(daysIn(order)))),
  ];
  if (fewest > 0 || (yearFirst === 1 && yearLast < 1)) return ['ymd'];
  return yearFirst === 1 && dates[0].mark === '-' ? [...orders, 'ymd'] : orders;
}

/** Over more than a year, a part that never changes while the other runs through the months is the day. */
function orderOfMonthlyDates(dates: readonly OpenDate[]): DateOrder | undefined {
  const [firsts, seconds, years] = [0, 1, 2].map((part) => new Set(dates.map(({ parts }) => parts[part])).size);
  if (years < 2 || Math.min(firsts, seconds) > 4 || Math.max(firsts, seconds) < 4) return undefined;
  if (Math.min(firsts, seconds) > 1 && Math.max(firsts, seconds) < 12) return undefined;
  return firsts < seconds ? 'dmy' : 'mdy';
}

/** Decides day against month from all the file's dates. `example` says where the first one is. */
export function decideDateOrder(dates: readonly OpenDate[], example: string, context: ReadContext): DateOrder {
  const decided = (order: DateOrder, why: string): DateOrder => {
    context.detected('dates', order, why);
    return context.choices.dates ?? order;
  };
  const orders = possibleOrders(dates);
  if (orders.length === 1) return decided(orders[0], 'It is the only order in which the dates all make sense.');
  if (context.choices.dates) return context.choices.dates;
  if (!orders.includes('ymd')) {
    if (dates.every(({ parts }) => parts[0] === parts[1])) return decided('dmy', 'Both orders give the same dates.');
    const ofMonthly = orderOfMonthlyDates(dates);
    if (ofMonthly) return decided(ofMonthly, 'In this order the dates run month by month.');
    if (dates.every(({ mark }) => mark === '.')) {
      context.note(
        'The dates could be read in either order. They were read day first, as dates with points are written.',
      );
      return decided('dmy', 'Dates with points are written day first.');
    }
  }
  throw new InputError(
    `The dates do not show which part is the day and which the month, as in ${example}.`,
    'Say in which order they are written.',
    optionsAmong('dates', orders, ORDER_LABELS),
  );
}
