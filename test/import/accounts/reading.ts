import { readFileSync } from 'node:fs';
import { exactSum, negated } from '../../../src-main/contract/accounts/exact';
import type { ReadAccount, ReadBooks } from '../../../src-main/contract/accounts/read-books';
import { UNIT_DIRECTION } from '../../../src-main/contract/accounts/transaction';
import { readBooks } from '../../../src-main/import/accounts/read-books';
import type { BooksOptions } from '../../../src-main/import/accounts/reading';
import { fixture } from '../../support/places';

export function fixtureBytes(name: string): Buffer {
  return readFileSync(fixture(`custodians/${name}`));
}

export function readFixture(name: string, options?: BooksOptions): ReadBooks {
  return readBooks({ name, bytes: fixtureBytes(name) }, options);
}

export function readLines(lines: string[], options?: BooksOptions): ReadBooks {
  return readBooks({ name: 'books.csv', bytes: Buffer.from(lines.join('\n')) }, options);
}

/** Units by instrument and cash by currency, without what has come to nothing. */
export function balancesOf({ transactions }: ReadAccount): Record<string, string> {
  const balances: Record<string, string> = {};
  for (const { type, instrument = '', units, amount, currency } of transactions) {
    balances[currency] = exactSum([balances[currency], amount]);
    if (units)
      balances[instrument] = exactSum([balances[instrument], UNIT_DIRECTION[type] === 1 ? units : negated(units)]);
  }
  return Object.fromEntries(Object.entries(balances).filter(([, balance]) => balance !== '0'));
}

/** Each transaction of the first account on one line. */
export function rowsOf({ accounts }: ReadBooks): string[] {
  return accounts[0].transactions.map(({ type, instrument, units, price, amount, currency, fee, tax }) =>
    [type, instrument, units, price && `@${price}`, amount, currency, fee && `fee ${fee}`, tax && `tax ${tax}`]
      .filter(Boolean)
      .join(' '),
  );
}
