// The rows on a firm's accounts: their import, their reviews, and the same work on ten times the transactions.
import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../src-main/contract/basics/wording';
import type { PlainKind, Stored } from '../src-main/contract/library/plain-items';
import { missingReviews } from '../src-main/display/account-report';
import type { AppSession } from './app-session';
import { ACCOUNTS, BOOKED_LIBRARY, BOOKS_CURRENCY, TRANSACTIONS } from './books-data';
import { fileOf, inBallast, jsonFrom, peakOf } from './processes';
import { printRow, printStep, times } from './table';
import { timed, wallClock, type Measurement } from './timing';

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
  const [seconds, peakBytes] = timed(() => {
    const command = bookCommand(name);
    return () => peakOf(process.execPath, command);
  }, wallClock);
  return { seconds, peakBytes, values: [] };
}

export function importBooks(): void {
  const { seconds, peakBytes } = importOf('books');
  const label = `\`ballast book\`: ${counted(TRANSACTIONS.books, 'transaction')} of ${ACCOUNTS} accounts, as a whole process`;
  printRow({ label, seconds, peakBytes }, { mostSeconds: MOST_IMPORT_SECONDS });
}

/** Each account is a client's only one, so there is a review of each. */
export async function issueReviews(app: AppSession): Promise<void> {
  const listed = <Kind extends PlainKind>(kind: Kind): Promise<Stored<Kind>[]> => app.call('documents.list', { kind });
  const [clients, accounts] = [await listed('client'), await listed('clientAccount')];
  const { ids } = await app.call('reports.saveMany', { reports: missingReviews([], { clients, accounts }) });
  const issuing = await app.issue('2025-12', ids);
  printStep(`Issue and archive ${ids.length} accounts’ reviews`, issuing, { mostSeconds: 60, mostBytes: 1.5e9 });
}

/** The library of 400 accounts under a passphrase, beside the same in the clear. */
export function lockAccounts(): void {
  const [library, output] = ['month.sqlite', 'month'].map((file) => join(fileOf('books'), file));
  const run = (...command: string[]): number => {
    const start = wallClock();
    // Only the time is wanted, and a command that fails throws.
    execFileSync(process.execPath, ['bin/ballast.js', ...command, '--library', library], {
      env: { ...process.env, BALLAST_PASSPHRASE: 'a passphrase for the benchmark' },
      stdio: 'ignore',
    });
    return wallClock() - start;
  };
  const [plain, locked] = [false, true].map((isLocked) => {
    for (const path of [library, output]) rmSync(path, { force: true, recursive: true });
    copyFileSync(bookedLibrary('books'), library);
    if (isLocked) run('lock');
    // With no backups to replace, this opens it for writing as the app does, and stops.
    const opening = isLocked ? Math.min(...[1, 2, 3].map(() => run('lock', '--replace-backups'))) : NaN;
    return { opening, monthEnd: run('month-end', '--add-reviews', '--as-of', '2025-12', '-o', output) };
  });
  const slower = locked.monthEnd / plain.monthEnd;
  printRow(
    {
      label: `Open a locked library of ${ACCOUNTS} accounts, as a whole process`,
      seconds: locked.opening,
    },
    { mostSeconds: 1.5 },
  );
  printRow(
    {
      label: `\`ballast month-end\` on it: ${times(slower)} the time without a lock`,
      seconds: locked.monthEnd,
    },
    { mostSeconds: 1.2 * plain.monthEnd },
  );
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
    const grown = `Ten times the transactions: ${label} (${times(seconds / base.seconds)} the time)`;
    printRow({ label: grown, seconds, peakBytes }, { mostSeconds: MOST_GROWTH * base.seconds });
  }
}
