// The rows on a firm's accounts: their import, their reviews, and the same work on ten times the transactions.
import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../src-main/contract/basics/wording';
import type { PlainKind, Stored } from '../src-main/contract/library/plain-items';
import { missingReviews } from '../src-main/display/account-report';
import type { AppSession } from './app-session';
import { ACCOUNTS, BOOKED_LIBRARY, BOOKS_CURRENCY, TRANSACTIONS } from './books-data';
import { measureInTheApp } from './in-the-app';
import { fileOf, inBallast, jsonFrom } from './processes';
import { duration, printRow, printStep, times, verdict } from './table';
import { timed, wallClock, type Measurement } from './timing';
import { watchedPeak } from './watching';

type BooksName = keyof typeof TRANSACTIONS;

const MOST_IMPORT_SECONDS = 5;
const MOST_GROWTH = 12;

/** A library with the closes and the rates, and no account. */
function freshLibrary(name: BooksName): string {
  const [prices, fresh] = ['prices.sqlite', 'fresh.sqlite'].map((file) => join(fileOf(name), file));
  for (const ending of ['', '-wal', '-shm']) rmSync(`${fresh}${ending}`, { force: true });
  if (existsSync(prices)) copyFileSync(prices, fresh);
  else {
    for (const [file, values] of [
      ['closes.csv', 'prices'],
      ['rates.csv', 'exchange-rates'],
    ])
      jsonFrom(
        process.execPath,
        'bin/ballast.js',
        'import',
        join(fileOf(name), file),
        '--values',
        values,
        '--library',
        fresh,
        '--json',
      );
    copyFileSync(fresh, prices);
  }
  return fresh;
}

function bookCommand(name: BooksName): string[] {
  const files = ['transactions.csv', 'positions.csv'].map((file) => join(fileOf(name), file));
  const flags = ['--new-clients', '--currency', BOOKS_CURRENCY, '--library', freshLibrary(name), '--json'];
  return ['bin/ballast.js', 'book', ...files, ...flags];
}

/** The path of a library that has the books, which is made unless it is there. */
export function bookedLibrary(name: BooksName): string {
  const path = join(fileOf(name), BOOKED_LIBRARY);
  if (existsSync(path)) return path;
  jsonFrom(process.execPath, ...bookCommand(name));
  renameSync(join(fileOf(name), 'fresh.sqlite'), path);
  return path;
}

function importOf(name: BooksName): Measurement {
  const [seconds] = timed(() => {
    const command = bookCommand(name);
    return () => jsonFrom(process.execPath, ...command);
  }, wallClock);
  return { seconds, peakBytes: watchedPeak(process.execPath, bookCommand(name)), values: [] };
}

export function importBooks(): void {
  const { seconds, peakBytes } = importOf('books');
  const label = `\`ballast book\`: ${counted(TRANSACTIONS.books, 'transaction')} of ${ACCOUNTS} accounts, as a whole process`;
  const targets = [verdict(duration(MOST_IMPORT_SECONDS), seconds <= MOST_IMPORT_SECONDS)];
  printRow({ label, seconds, peakBytes, targets });
}

/** Each account is a client's only one, so there is a review of each. */
async function issueReviews(app: AppSession): Promise<void> {
  const listed = <Kind extends PlainKind>(kind: Kind): Promise<Stored<Kind>[]> => app.call('documents.list', { kind });
  const [clients, accounts] = [await listed('client'), await listed('clientAccount')];
  const { ids } = await app.call('reports.saveMany', { reports: missingReviews([], { clients, accounts }) });
  const issuing = await app.step(async () => {
    const { results, outgoing } = await app.call('monthEnd.issue', {
      month: '2025-12',
      reports: ids.map((id) => ({ id })),
    });
    const other = results.find(({ status }) => status !== 'issued');
    if (!outgoing || other) throw new Error(`Not every review was issued: ${JSON.stringify(other)}`);
    await app.call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
  });
  printStep(`Issue and archive ${ids.length} accounts' reviews`, issuing, 60, 1.5e9);
}

export function reviewAccounts(): Promise<void> {
  return measureInTheApp(issueReviews, bookedLibrary('books'));
}

export function scaleUpBooks(): void {
  const stored = (work: string) => (name: BooksName) => (bookedLibrary(name), inBallast(work, name));
  const works: Record<string, (name: BooksName) => Measurement> = {
    'the import': importOf,
    'all daily returns, from the library': stored('storedAccountReturns'),
    'one account’s page': stored('accountPage'),
  };
  for (const [label, measure] of Object.entries(works)) {
    const [base, { seconds, peakBytes }] = [measure('books'), measure('books-tenfold')];
    const growth = seconds / base.seconds;
    const targets = [verdict(`${MOST_GROWTH}× the time (${times(growth)})`, growth <= MOST_GROWTH)];
    printRow({ label: `Ten times the transactions: ${label}`, seconds, peakBytes, targets });
  }
}
