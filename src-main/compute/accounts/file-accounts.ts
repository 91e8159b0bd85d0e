// Accounts straight from files, for the command line. It needs no library.
import { numberKey } from '../../contract/accounts/account';
import type { FileChoices } from '../../contract/accounts/books-import';
import type { ReadBooks } from '../../contract/accounts/read-books';
import {
  isoDay,
  lastDayOf,
  monthOfDay,
  parseIsoDay,
  parseIsoMonth,
  today,
  type Day,
} from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { listed, quoted } from '../../contract/basics/wording';
import { likelyBase } from '../../contract/data/rates';
import type { DataSource } from '../../contract/strategies/study';
import { withKnownCodes } from '../../core/accounts/securities';
import { lazy } from '../../core/caching';
import { codesOf } from '../../core/series/codes';
import { isFundColumn } from '../../core/series/members';
import { stopsShort } from '../../core/series/partial-months';
import { outlineOf } from '../../core/series/summary';
import { notesOnFile } from '../../display/books-labels';
import { readBooks } from '../../import/accounts/read-books';
import { filesAt, loadSources } from '../../import/read-paths';
import type { AccountBooks } from '../../views/accounts/valued';
import { factsOf } from '../data/instrument-jobs';
import { libraryContext } from '../workspace/view-context';
import { witnessesFor } from '../workspace/witnesses';
import type { Workspace } from '../workspace/workspace';
import { lastDateIn, partsByAccount, planFiles } from './plan-import';
import { PriceBook, type PriceSeries } from './price-book';
import { booksFrom } from './valuation';

export interface AccountFiles {
  files: string[];
  /** To check the books against. */
  positions: string[];
  prices: string[];
  priceCurrency?: string;
  rates?: string;
  base?: string;
  currency: string;
  choices?: FileChoices;
  from?: string;
  to?: string;
}

export interface FileAccounts {
  accounts: AccountBooks[];
  prices: PriceBook;
  /** The last day of `to`, or else the last that the books or the prices reach. */
  end: Day;
  /** How the files were read. */
  notes: string[];
}

function pricesFrom(
  { prices, priceCurrency, rates, base }: AccountFiles,
  files: readonly ReadBooks[],
  workspace: Workspace,
): { book: PriceBook; coded: ReadBooks[]; lastDay: Day } {
  const sources = prices.map((file): DataSource => ({ file, ...(priceCurrency && { currency: priceCurrency }) }));
  const series = sources.flatMap((source) => {
    const { dataset, label } = workspace.load(source, '');
    const funds = dataset.table.columns.filter(isFundColumn);
    const facts = factsOf(funds, dataset.attributes ? [dataset.attributes] : []);
    return funds.map((own, place): PriceSeries => {
      const [names, column] = [[own.name, ...(own.aliases ?? [])], { ...own, currency: own.currency ?? priceCurrency }];
      const origin = { source, datasetName: label, isSimulated: false };
      return {
        names,
        ...codesOf(names, facts[place]),
        facts: facts[place],
        ...origin,
        read: () => [{ table: dataset.table, column }],
      };
    });
  });
  const { securities, files: coded } = withKnownCodes([], files);
  const book = new PriceBook({
    securities,
    series: () => series,
    seriesOf: () => undefined,
    rates: lazy(() => {
      const dataset = rates === undefined ? undefined : workspace.load({ file: rates }, '').dataset;
      return dataset && { table: dataset.table, base: base ?? likelyBase(outlineOf(dataset)) };
    }),
    witnesses: (source) => witnessesFor(source, sources, libraryContext(workspace, 0)),
    takesLikely: true,
  });
  const lastDays = sources.map((source) => workspace.load(source, '').dataset.table.dates.at(-1) ?? -Infinity);
  return { book, coded, lastDay: Math.max(...lastDays) };
}

/** A file of positions that names no account is for the only account that the other files have. */
function withAccountNamed(checks: ReadBooks, numbers: readonly string[]): ReadBooks {
  if (!checks.accounts.some(({ isUnnamed }) => isUnnamed) || numbers.length === 0) return checks;
  if (numbers.length === 1)
    return { ...checks, accounts: checks.accounts.map((account) => ({ ...account, number: numbers[0] })) };
  throw new InputError(
    `${checks.file} names no account, and the transactions are of several: ${listed(numbers.map(quoted))}.`,
    'Add a column "Account" to it.',
  );
}

export function accountsFromFiles(input: AccountFiles, workspace: Workspace): FileAccounts {
  const { currency, choices = {}, to } = input;
  const read = (paths: readonly string[], date?: string): ReadBooks[] =>
    loadSources(paths.flatMap(filesAt)).map((source) =>
      readBooks(source, { ...choices, currency, date, mappings: choices.offered && [choices.offered] }),
    );
  const stated = to === undefined ? undefined : lastDayOf(parseIsoMonth(to));
  const books = read(input.files, isoDay(stated ?? today()));
  const lastRow = books.map(lastDateIn).sort().at(-1) ?? '';
  if (!lastRow) throw new InputError('The files have no transaction and no position.', "Give the custodian's export.");
  const numbers = [...new Set(books.flatMap(({ accounts }) => accounts.map(({ number }) => number)))];
  const checks = read(input.positions, stated === undefined ? lastRow : isoDay(stated)).map((each) =>
    withAccountNamed(each, numbers),
  );
  const { book: prices, coded, lastDay } = pricesFrom(input, [...books, ...checks], workspace);

  const [notes, known] = [[...books, ...checks].flatMap(notesOnFile), new Set(numbers.map(numberKey))];
  const accounts = partsByAccount(coded, ({ number }) => numberKey(number)).map((parts) => {
    const [name, planned] = [parts[0].account.number, planFiles([], parts, 1)];
    for (const { content, corrections } of planned)
      if (corrections.length > 0)
        notes.push(
          `${content.file} corrects earlier rows of ${quoted(name)}: ${listed(corrections.map(({ after }) => after.reference ?? after.date))}.`,
        );
    const own = booksFrom(
      { name, currency },
      planned.map(({ booking }) => booking),
      prices,
    );
    // Positions that were given only as a check do not open an account, so everything in them is a break.
    return known.has(numberKey(name)) ? own : { ...own, rows: [] };
  });
  const lastDate = parseIsoDay([lastRow, ...checks.map(lastDateIn)].sort().at(-1) ?? lastRow);
  const last = Math.max(lastDate, lastDay);
  return { accounts, prices, notes, end: stated ?? (stopsShort(last, 'daily') ? last : lastDayOf(monthOfDay(last))) };
}
