import type { PreparedBooks } from '../../compute/accounts/import-jobs';
import { accountSchema, type Account } from '../../contract/accounts/account';
import {
  isArriving,
  layoutsSchema,
  type BooksPreview,
  type Owners,
  type StoredBooks,
} from '../../contract/accounts/books-import';
import { InputError, ProblemError } from '../../contract/basics/errors';
import { parseWith } from '../../contract/basics/schema';
import { quoted, searchable } from '../../contract/basics/wording';
import type { Library } from '../../store/library/library';
import { storeImport } from './store-import';

const REMEDY = 'Correct it. Nothing was stored.';

/** Throws what keeps the files from being stored. */
export function requireReadable({ files }: BooksPreview): void {
  for (const { file, problem, unnamed } of files) {
    if (problem) throw new ProblemError(problem);
    if (unnamed?.account === null)
      throw new InputError(`${file} names no account. ${unnamed.why}`, 'Say which account it is for.');
  }
}

/** Stores the accounts, their new clients and the user's answers about layouts, all or nothing. */
export function bookFiles(library: Library, { preview, plan, layouts }: PreparedBooks, owners: Owners): StoredBooks {
  requireReadable(preview);
  if (!plan) throw new Error('Files that can be read have no plan.');
  return library.transaction(() => {
    const clients = new Map(library.plainItems.list('client').map((each) => [searchable(each.value.name), each]));
    const said = new Map(owners.accounts.map((each) => [each.number, each]));
    const made = new Set<number>();
    const settings = plan.accounts.map(({ bookings }, place): Account | undefined => {
      const { number, name, isCurrencyStated, currency: likely } = preview.accounts[place];
      if (!isArriving(preview.accounts[place])) return undefined;
      const own = said.get(number);
      let client = own?.client === undefined ? undefined : clients.get(searchable(own.client));
      const currency = own?.currency ?? (isCurrencyStated ? likely : (client?.value.currency ?? likely));
      if (!currency)
        throw new InputError(`The files do not show the currency of the account ${quoted(number)}.`, 'Give it.');
      if (own?.client !== undefined && !client) {
        const value = { name: own.client, currency, ...owners.newClients };
        client = { id: library.plainItems.save('client', value), value };
        clients.set(searchable(value.name), client);
        made.add(client.id);
      }
      if (client && made.has(client.id)) bookings[0].summary.newClient = client.id;
      return { name, number, currency, client: client?.id };
    });

    const stored = storeImport(library, plan, (planned) => settings[plan.accounts.indexOf(planned)] as Account);
    const accounts = new Map(library.plainItems.list('clientAccount').map(({ id, value }) => [id, value]));
    for (const [place, id] of stored.accounts.entries()) {
      if (preview.accounts[place].status !== 'back') continue;
      const { client, currency } = settings[place] ?? {};
      library.plainItems.save(
        'clientAccount',
        parseWith(accountSchema, { ...accounts.get(id), client, currency }, REMEDY),
        id,
      );
    }
    if (layouts.mappings.length + layouts.answers.length > 0)
      library.plainItems.save(
        'layouts',
        parseWith(layoutsSchema, layouts, REMEDY),
        library.plainItems.list('layouts').at(0)?.id,
      );
    return stored;
  });
}
