import { NO_PRICING, type Account } from '../../contract/accounts/account';
import type { Batch, BookedRow, BookingContent, RowVersion } from '../../contract/accounts/booking';
import type { AccountCallOutputs, RowEdit } from '../../contract/calls/accounts';
import { exact } from '../../contract/accounts/exact';
import { faultOf, type Transaction } from '../../contract/accounts/transaction';
import { today } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { ItemKey } from '../../contract/library/items';
import { requireItem } from '../../contract/portfolios/contents';
import { BY_HAND, bookedRows } from '../../core/accounts/bookings';
import { sum } from '../../core/stats/basics/moments';
import { BIN_STATES } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import type { Handlers } from '../context';
import { seriesOfAccount } from './kept-series';
import { addSampleAccounts } from './sample-accounts';
import { keepNameDistinct } from './client-names';
import { companionsOf } from '../stored-work/belongings';

function rowsOf(library: Library, id: number): BookedRow[] {
  const { currency } = requireItem(library.plainItems.list('clientAccount'), id, 'account');
  return bookedRows(library.bookings.read(id), currency);
}

/** Writes each figure as the file readers do, so that the custodian's copy of the row is recognised as the same. */
function checked(row: Transaction): Transaction {
  const fault = faultOf(row);
  if (fault) throw new InputError(...fault);
  const figures = (['units', 'price', 'amount', 'fee', 'tax'] as const).flatMap((field) =>
    row[field] ? [[field, exact(row[field])]] : [],
  );
  return { ...row, ...(Object.fromEntries(figures) as Partial<Transaction>) };
}

function versionOf({ key, row }: RowEdit, newKey: string, booked: ReadonlyMap<string, RowVersion>): RowVersion {
  const before = key === undefined ? undefined : booked.get(key);
  if (row && (before || key === undefined)) return { ...checked(row), key: key ?? newKey };
  if (before) return { ...before, line: undefined, isRemoved: true };
  throw new InputError('The books no longer have this row.', 'Look at the list again. Nothing was changed.');
}

function addSecurities(library: Library, rows: readonly Transaction[]): void {
  const stored = library.plainItems.list('pricing').at(0);
  const pricing = stored?.value ?? NO_PRICING;
  const codes = new Set(rows.flatMap(({ instrument }) => instrument ?? []));
  const added = [...codes]
    .filter((code) => !pricing.securities.some((each) => each.code === code))
    .map((code) => ({ code }));
  if (added.length > 0)
    library.plainItems.save('pricing', { ...pricing, securities: [...pricing.securities, ...added] }, stored?.id);
}

/**
 * Undoing an import moves the clients that it created to the bin, unless they have other work by now. Redoing it brings
 * them back.
 */
function followImport(clients: ReadonlySet<number>, isUndone: boolean, library: Library): void {
  const all = clients.size > 0 ? library.items.working() : [];
  for (const client of all.filter(({ kind, id }) => kind === 'client' && clients.has(id))) {
    const hasWork = companionsOf(client, all).some(({ isInBin }) => !isInBin);
    if (hasWork === isUndone) continue;
    library.items.setBinState(client, isUndone ? BIN_STATES.in : BIN_STATES.out);
    if (!isUndone) keepNameDistinct(client.id, library);
  }
}

function joinClientInBin(account: ItemKey, { items }: Library): void {
  const client = (items.find(account)?.value as Account | null)?.client;
  if (client !== undefined && items.find({ kind: 'client', id: client })?.isInBin)
    items.setBinState(account, BIN_STATES.withOwner);
}

export const booksHandlers: Handlers<keyof AccountCallOutputs> = {
  'accounts.transactions': ({ id }, { library }) => rowsOf(library, id),

  'accounts.edit': ({ id, edits }, { library }) =>
    library.transaction(() => {
      const booked = new Map(rowsOf(library, id).map(({ row }) => [row.key, row]));
      const rows = edits.map((edit, place) =>
        versionOf(edit, `${BY_HAND}${library.bookings.nextId()}|${place}`, booked),
      );
      const added = edits.filter(({ key }) => key === undefined).length;
      const summary = { file: null, added, corrected: edits.length - added, repeated: 0, positions: [] };
      const content: BookingContent = { file: null, rows, repeats: [], positions: [] };
      addSecurities(library, rows);
      return { batch: library.bookings.add([{ account: id, summary, content: JSON.stringify(content) }]) };
    }),

  'accounts.batches'({ id }, { library }) {
    const batches = [...Map.groupBy(library.bookings.list(), ({ batch }) => batch).values()].map((own): Batch => {
      const total = (field: 'added' | 'corrected' | 'repeated'): number =>
        sum(own.map(({ summary }) => summary[field]));
      const [{ batch, at, isUndone }] = own;
      return {
        batch,
        at,
        isUndone,
        files: [...new Set(own.flatMap(({ summary }) => summary.file ?? []))],
        accounts: [...new Set(own.map(({ account }) => account))],
        positions: [...new Set(own.flatMap(({ summary }) => summary.positions))].sort(),
        added: total('added'),
        corrected: total('corrected'),
        repeated: total('repeated'),
      };
    });
    return batches.filter(({ accounts }) => id === undefined || accounts.includes(id)).reverse();
  },

  'accounts.setUndone': ({ batch, isUndone }, { library }) =>
    library.transaction(() => {
      const all = Map.groupBy(library.bookings.list(), ({ account }) => account);
      const touched = [...all].filter(([, own]) => own.some((each) => each.batch === batch));
      if (touched.length === 0)
        throw new InputError('The library no longer has this import.', 'Its accounts may have been erased.');
      library.bookings.setUndone(batch, isUndone);
      const emptiedOrFilled = touched
        .filter(([, own]) => own.every((each) => each.batch === batch || each.isUndone))
        .flatMap(([id, own]) =>
          own.some(({ summary }) => summary.isFirst) ? ({ kind: 'clientAccount', id } as const) : [],
        );
      for (const key of emptiedOrFilled) library.items.setBinState(key, isUndone ? BIN_STATES.in : BIN_STATES.out);
      const made = touched.flatMap(([, own]) => own.filter((each) => each.batch === batch));
      followImport(new Set(made.flatMap(({ summary }) => summary.newClient ?? [])), isUndone, library);
      for (const key of isUndone ? [] : emptiedOrFilled) joinClientInBin(key, library);
      return null;
    }),

  'accounts.securities': (_, { quick }) => quick.run('securities', {}),

  'accounts.series': ({ of }, { library, quick }) => seriesOfAccount(of, library, quick),

  'accounts.asPortfolio': ({ of }, { quick }) => quick.run('portfolioOfAccount', { of, today: today() }),

  'accounts.addSample': (_, context) => addSampleAccounts(context),
};
