// What would mend a break, given its likely cause.
import { negated } from '../../contract/accounts/exact';
import type { Break } from '../../contract/accounts/figures';
import type { BreakRemedy } from '../../contract/calls/account-page';
import type { Transaction } from '../../contract/accounts/transaction';
import { isoDay, parseIsoDay } from '../../contract/basics/calendar';
import { OPENING_NOTE, unitsMoved } from './balances';
import { isByHand } from './bookings';
import { excessOf } from './breaks';
import type { Books } from './daily-books';
import type { Market } from './market';

/** The factor by which the close's move on the day of a split may differ from the split's ratio. */
const SPLIT_TOLERANCE = 1.15;

type Row = Transaction & { key?: string };

/** The one day on which the close fell by the ratio, since the books last agreed. */
function dayOfSplit(
  { instrument, agreedOn, since }: Break,
  ratio: number,
  rows: readonly Row[],
  market: Market,
): string | undefined {
  const quotes = instrument === null ? undefined : market.quotes(instrument);
  if (!quotes) return undefined;
  const { days, closes } = quotes;
  const after = agreedOn ?? rows.find((row) => row.instrument === instrument)?.date ?? since;
  const [first, last] = [after, since].map(parseIsoDay);
  const found = days.filter(
    (day, place) =>
      day > first &&
      day <= last &&
      Math.abs(Math.log((closes[place] / closes[place - 1]) * ratio)) < Math.log(SPLIT_TOLERANCE),
  );
  return found.length === 1 ? isoDay(found[0]) : undefined;
}

/** `all` are the breaks of the same date. */
export function remedyFor(found: Break, all: readonly Break[], books: Books, market: Market): BreakRemedy {
  const { instrument, cause, since } = found;
  const [rows, excess]: [readonly Row[], string] = [books.rows, excessOf(found)];
  const [lacking, isShort] = [negated(excess), excess.startsWith('-')];
  const stated = books.positions.flatMap(({ holdings }) => holdings).find((each) => each.instrument === instrument);
  const traded = rows.find((row) => row.instrument === instrument && row.units);
  const currency = found.currency ?? traded?.currency ?? stated?.currency ?? books.currency;
  const units = excess.replace('-', '');
  const brought = (date: string): Transaction =>
    instrument === null
      ? { date, type: isShort ? 'deposit' : 'withdrawal', amount: lacking, currency }
      : { date, type: isShort ? 'transfer-in' : 'transfer-out', instrument, units, amount: '0', currency };
  const rowOn = (date: string, among = rows): Row | undefined =>
    among.findLast((row) => {
      const moved =
        instrument === null
          ? row.currency === currency && row.amount
          : row.instrument === instrument && unitsMoved(row);
      return row.date === date && moved === (date > found.date ? lacking : excess);
    });

  switch (cause.is) {
    case 'split': {
      const date = dayOfSplit(found, cause.ratio, rows, market);
      const row: Transaction = { ...brought(date ?? since), type: 'split', units: lacking };
      return date ? { is: 'split', edit: { row } } : { is: 'draft', row };
    }
    case 'missing-opening': {
      const first = [rows.at(0)?.date ?? since, since].sort()[0];
      return { is: 'opening', edit: { row: { ...brought(isoDay(parseIsoDay(first) - 1)), note: OPENING_NOTE } } };
    }
    case 'booked-twice':
      return { is: 'double', edit: { key: (rowOn(cause.date, rows.filter(isByHand)) ?? rowOn(cause.date))?.key } };
    case 'timing': {
      const row = rowOn(cause.date);
      return { is: 'draft', key: row?.key, row: row ?? brought(since) };
    }
    case 'other-code': {
      // Keep the code that has closes. If neither or both have, keep the one that the books use.
      const [own, other] = [instrument ?? '', cause.instrument];
      const hasCloses = [own, other].map((code) => Boolean(market.quotes(code)));
      const stays = hasCloses[0] === hasCloses[1] ? !isShort : hasCloses[0];
      return { is: 'join', code: stays ? other : own, sameAs: stays ? own : other };
    }
    case 'missing-trade': {
      const others = all.filter(
        (each) => each.cause.is === 'missing-trade' && excessOf(each).startsWith('-') !== isShort,
      );
      const [other] = others.filter((each) => (each.instrument === null) !== (instrument === null));
      if (instrument === null && other) return remedyFor(other, all, books, market);
      if (instrument === null) return { is: 'draft', row: brought(since) };
      const paid = other?.currency ? { amount: negated(excessOf(other)), currency: other.currency } : {};
      return { is: 'draft', row: { ...brought(since), type: isShort ? 'buy' : 'sell', ...paid } };
    }
    case 'missing-row':
      return { is: 'draft', row: brought(since) };
  }
}
