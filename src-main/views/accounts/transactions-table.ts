import { isoDay } from '../../contract/basics/calendar';
import type { TableExhibit } from '../../contract/exhibits/exhibit';
import { inBookingOrder } from '../../core/accounts/balances';
import { dateLabel, say } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import type { ShownAccount } from './shown-account';
import { daysLabel, exactLabel, ownLabel } from './wording';

/** Each in its own currency. A household's transfers between its accounts are listed too. */
export function transactionsTable(shown: ShownAccount, period = shown.period): TableExhibit {
  const [from, to, hasSeveral] = [isoDay(period.from), isoDay(period.to), shown.accounts.length > 1];
  const all = shown.accounts.flatMap(({ name, rows }) =>
    rows.filter(({ date }) => date >= from && date <= to).map((each) => ({ ...each, account: name })),
  );
  const rows = inBookingOrder(all).map(({ date, account, type, instrument, units, price, amount, currency }) => {
    const words = [
      ...(hasSeveral ? [account] : []),
      say(`type.${type}`),
      instrument ? shown.market.describe(instrument).name : '',
    ];
    const figures = [
      units ? exactLabel(units) : '',
      price ? exactLabel(price, 2) : '',
      `${currency} ${exactLabel(amount, 2)}`,
    ];
    return {
      ...row(dateLabel(date), [...words, ...figures]),
      exact: [...words.map(() => NaN), ...[units, price, amount].map(Number)],
    };
  });
  return table(
    ['account-transactions', say('books.transactions'), daysLabel(period)],
    [
      ...(hasSeveral ? [ownLabel({ ...shown, isHousehold: false })] : []),
      say('books.type'),
      say('books.instrument'),
      [say('trades.units'), 'number'],
      [say('books.price'), 'number'],
      [say('books.amount'), 'number'],
    ],
    rows,
  );
}
