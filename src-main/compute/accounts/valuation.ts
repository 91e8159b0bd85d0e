import type { Account } from '../../contract/accounts/account';
import type { Booking } from '../../contract/accounts/booking';
import type { Day } from '../../contract/basics/calendar';
import { within } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { inBookingOrder } from '../../core/accounts/balances';
import { currentRows, statedPositions } from '../../core/accounts/bookings';
import { dailyBooks } from '../../core/accounts/daily-books';
import { householdBooks } from '../../core/accounts/household';
import { dailyReturns } from '../../core/accounts/performance';
import { recoded } from '../../core/accounts/securities';
import type { AccountBooks, Valued } from '../../views/accounts/valued';
import type { PriceBook } from './price-book';

export function booksFrom(
  {
    id,
    name,
    currency,
    isMadeUp,
    explained = [],
  }: Pick<Account, 'name' | 'currency' | 'explained' | 'isMadeUp'> & { id?: number },
  bookings: readonly Booking[],
  prices: PriceBook,
): AccountBooks {
  const own = { transactions: inBookingOrder(currentRows(bookings, currency)), positions: statedPositions(bookings) };
  const { transactions: rows, positions } = recoded(own, prices.codeOf);
  const reached = bookings.flatMap(({ isUndone, until }) => (isUndone ? [] : (until ?? [])));
  return { id, name, currency, isMadeUp, explained, rows, positions, until: reached.sort().at(-1) ?? null };
}

/** One account, or several as a household. */
export function valueAccounts(
  accounts: readonly AccountBooks[],
  currency: string,
  market: PriceBook,
  end: Day,
): Valued {
  const books = householdBooks(accounts, currency);
  const daily = within(listed(accounts.map(({ name }) => quoted(name))), () => dailyBooks(books, market, end));
  return { accounts, books, daily, returns: dailyReturns(daily), market };
}
