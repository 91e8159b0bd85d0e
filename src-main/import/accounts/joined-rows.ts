// What only several rows together can say.
import { exactSum, negated } from '../../contract/accounts/exact';
import type { ReadAccount, ReadTransaction } from '../../contract/accounts/read-books';
import type { Reading } from './reading';
import { signOf } from './row-money';
import { isCusip, type Securities } from './securities';

function splitsByDay({ transactions }: ReadAccount): ReadTransaction[][] {
  const splits = transactions.filter(({ type }) => type === 'split');
  return [...Map.groupBy(splits, ({ date }) => date).values()];
}

/** In a reverse split the old units leave under their CUSIP, and only the company's name ties them to the new. */
export function joinRetiredCodes(account: ReadAccount, securities: Securities): void {
  const firstWords = ({ instrument = '' }: ReadTransaction): string | undefined =>
    securities
      .get(instrument)
      ?.name?.split(' ')
      .slice(0, 2)
      .join(' ')
      .replace(/X{3}.*/, '');
  for (const rows of splitsByDay(account))
    for (const old of rows) {
      if (signOf(old.units) >= 0 || !old.instrument || !isCusip(old.instrument) || !firstWords(old)) continue;
      const heirs = rows.filter((row) => signOf(row.units) > 0 && firstWords(row) === firstWords(old));
      if (heirs.length === 1) securities.join(old.instrument, heirs[0].instrument ?? '');
    }
}

/** A split that is written as two rows, old units out and new units in, becomes one row for the difference. */
export function netSplits(account: ReadAccount, reading: Reading): void {
  const gone = new Set<ReadTransaction>();
  for (const day of splitsByDay(account))
    for (const rows of Map.groupBy(day, ({ instrument }) => instrument).values()) {
      const kept = rows.find(({ units }) => signOf(units) > 0);
      if (!kept || !rows.some(({ units }) => signOf(units) < 0) || rows.some((row) => row.currency !== kept.currency))
        continue;
      const [units, amount] = [exactSum(rows.map((row) => row.units)), exactSum(rows.map((row) => row.amount))];
      if (units === '0' && amount !== '0') continue;
      [kept.units, kept.amount] = [units, amount];
      const isVoid = units === '0';
      for (const row of rows.filter((each) => isVoid || each !== kept)) {
        gone.add(row);
        reading.leaveOut(
          row.line,
          isVoid
            ? 'The same units leave and come back on one day.'
            : 'The old units of a split are netted against the new.',
        );
      }
    }
  if (gone.size > 0) account.transactions = account.transactions.filter((row) => !gone.has(row));
}

/** A commission that has a row of its own is a cost of its order's trade, or of the exchange that paid for it. */
export function foldCommissions(
  account: ReadAccount,
  orders: ReadonlyMap<ReadTransaction, string>,
  commissions: ReadonlySet<ReadTransaction>,
  reading: Reading,
): void {
  if (commissions.size === 0) return;
  const gone = new Set<ReadTransaction>();
  const ordered = account.transactions.filter((row) => orders.has(row));
  for (const rows of Map.groupBy(ordered, (row) => `${orders.get(row)} ${row.date} ${row.currency}`).values()) {
    const host =
      rows.find(({ type }) => type === 'buy' || type === 'sell') ?? rows.find(({ type }) => type === 'exchange');
    if (!host) continue;
    for (const row of rows.filter((each) => commissions.has(each))) {
      host.amount = exactSum([host.amount, row.amount]);
      host.fee = exactSum([host.fee, negated(row.amount)]);
      gone.add(row);
      reading.leaveOut(row.line, 'A commission is booked as the fee of its order.');
    }
  }
  account.transactions = account.transactions.filter((row) => !gone.has(row));
}

/** A later file finds a row by its reference, so no two rows may have the same. */
export function separateReferences(account: ReadAccount, reading: Reading): void {
  const [seen, shared] = [new Set<string>(), new Set<string | undefined>()];
  for (const { reference } of account.transactions)
    if (reference !== undefined && seen.size === seen.add(reference).size) shared.add(reference);
  if (shared.size === 0) return;

  const gone = new Set<ReadTransaction>();
  const sharing = account.transactions.filter(({ reference }) => shared.has(reference));
  for (const [reference, rows] of Map.groupBy(sharing, (row) => row.reference)) {
    const contents = new Set<string>();
    const distinct = rows.filter((row) => contents.size < contents.add(JSON.stringify({ ...row, line: 0 })).size);
    const kept = new Set(distinct);
    for (const row of rows.filter((each) => !kept.has(each))) {
      gone.add(row);
      reading.leaveOut(row.line, 'It repeats an earlier row, with the same reference.');
    }
    if (distinct.length === 1) continue;
    const isOneEvent = distinct.every(({ date }) => date === distinct[0].date);
    for (const [part, alike] of Map.groupBy(distinct, ({ type, currency }) => `${type} ${currency}`))
      for (const row of alike)
        if (isOneEvent && alike.length === 1) row.reference = `${reference?.slice(0, 180)} ${part}`;
        else delete row.reference;
  }
  account.transactions = account.transactions.filter((row) => !gone.has(row));
}
