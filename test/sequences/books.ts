// The model of accounts' books: what the custodian sends, and which rows the user would expect to find.
import { lines } from '../support/files';

const HEADINGS = 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Reference';
const DATES = ['2024-01-02', '2024-01-03', '2024-02-06', '2024-02-20', '2024-03-05', '2024-03-19'];
/** The first row and the one past the last of each file that the custodian may send. They overlap. */
export const STRETCHES = [
  [0, 3],
  [0, 6],
  [2, 5],
  [4, 6],
];

/** The custodian's rows for an account: payments in, each an amount that nothing else has, and purchases. */
export function rowsOf({ number, seed, buys }) {
  return DATES.map((date, place) => ({
    date,
    currency: 'USD',
    reference: `${number}-${place}`,
    ...(place % 2 === 0
      ? { type: 'deposit', amount: `${9000 + 100 * seed + place}.37` }
      : { type: 'buy', instrument: buys, units: '10', price: '100', amount: '-1000' }),
  }));
}

export function booksFile(accounts, stretch) {
  const cellsOf = (number, { date, type, instrument, units, price, amount, currency, reference }) =>
    [date, number, type, instrument, units, price, amount, currency, reference].join();
  return lines(
    HEADINGS,
    ...accounts.flatMap((account) =>
      rowsOf(account)
        .slice(...stretch)
        .map((row) => cellsOf(account.number, row)),
    ),
  );
}

/** The versions of an account's rows that stand, the oldest first. A file that repeats a row holds the version that it repeats. */
export function versionsOf(model, { id }) {
  return model.batches
    .flatMap(({ isUndone, versions }) => (isUndone ? [] : versions.filter(({ account }) => account === id)))
    .sort((a, b) => a.since - b.since);
}

/** Each row's amount, by its reference. */
export function expectedRows(model, account) {
  return Object.fromEntries(versionsOf(model, account).map(({ reference, amount }) => [reference, amount]));
}

export const clientOf = (model, account) => model.clients.find(({ id }) => id === account.client);

/** An account that the user has not put in the bin goes wherever its client goes. */
function stateOfAccount(model, account) {
  const { state } = clientOf(model, account);
  return state === 'erased' || account.state === 'in use' ? state : account.state;
}

export const accountsIn = (model, ...states) =>
  model.accounts.filter((account) => states.includes(stateOfAccount(model, account)));

/** What must be gone once it is erased. Its files are named after its number. */
export function marksOfAccount(account) {
  return [account.number, ...rowsOf(account).flatMap(({ type, amount }) => (type === 'deposit' ? amount : []))];
}
