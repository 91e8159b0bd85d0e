import type { Runner } from '../../compute/jobs';
import { numberKey } from '../../contract/accounts/account';
import {
  termsOfNewClients,
  isArriving,
  ownersSchema,
  type BooksPreview,
  type FileChoices,
} from '../../contract/accounts/books-import';
import { InputError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { quoted, suggestion } from '../../contract/basics/wording';
import type { NamedPath } from '../../import/read-paths';
import type { Library } from '../../store/library/library';
import { bookFiles, requireReadable } from '../accounts/book-files';

export interface BookOptions {
  choices: FileChoices;
  /** By the number of a new account. */
  clients: ReadonlyMap<string, string>;
  newClients: boolean;
  dryRun: boolean;
}

export interface BookResult {
  preview: BooksPreview;
  /** Null if nothing was stored. */
  batch: number | null;
}

export async function bookFromFiles(
  files: NamedPath[],
  options: BookOptions,
  library: Library,
  runner: Runner,
): Promise<BookResult> {
  const prepared = await runner.run('prepareBooks', { files, choices: { forAll: options.choices } });
  const { preview } = prepared;
  requireReadable(preview);
  const numbers = preview.accounts.map(({ number }) => number);
  const stray = [...options.clients.keys()].find(
    (given) => !numbers.some((each) => numberKey(each) === numberKey(given)),
  );
  if (stray !== undefined)
    throw new InputError(`The files have no account ${quoted(stray)}.`, suggestion(stray, numbers));

  const named = new Map(Array.from(options.clients, ([number, name]) => [numberKey(number), name]));
  const arriving = preview.accounts.filter(isArriving);
  for (const account of arriving)
    account.client =
      named.get(numberKey(account.number)) ?? (account.client || (options.newClients ? account.name : ''));
  const accounts = arriving.map(({ number, client, currency }) => ({
    number,
    client: client || undefined,
    currency: currency ? undefined : options.choices.currency,
  }));
  // The import screen shows the fee that it suggests. On the command line nobody would see it, so no fee is set.
  const newClients = { ...termsOfNewClients(library.plainItems.list('client').at(-1)?.value), feeBps: 0 };
  const owners = parseWith(ownersSchema, { accounts, newClients }, 'Correct the flag.');
  return { preview, batch: options.dryRun || !preview.hasNews ? null : bookFiles(library, prepared, owners).batch };
}
