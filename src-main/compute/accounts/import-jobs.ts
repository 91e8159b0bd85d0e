// A custodian's files on their way into the library.
import { numberKey, type Account } from '../../contract/accounts/account';
import {
  NO_LAYOUTS,
  type AccountPreview,
  type BooksChoices,
  type BooksPreview,
  type FileChoices,
  type Layouts,
} from '../../contract/accounts/books-import';
import type { ReadAccount, ReadBooks } from '../../contract/accounts/read-books';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { sum } from '../../core/stats/basics/moments';
import { isBooksFile, previewFile, proposalFor, type PreviewedFile } from '../../import/accounts/preview-file';
import { loadSources, type NamedPath } from '../../import/read-paths';
import { unpackAll, type Source } from '../../import/unpack';
import type { Library } from '../../store/library/library';
import type { Workspace } from '../workspace/workspace';
import { planImport, type BooksPlan, type PlannedAccount } from './plan-import';
import { withFileRemembered } from './remembered-layouts';
import { placeUnnamed, seriesOfFiles } from './unnamed-accounts';

interface BooksInput {
  files: NamedPath[];
  choices: BooksChoices;
}

export interface PreparedBooks {
  preview: BooksPreview;
  /** Null while a file cannot be read, or has no account. Its accounts are in the order of the preview's. */
  plan: BooksPlan | null;
  /** The layouts as they will be once the files are stored. */
  layouts: Layouts;
}

const MOST_CORRECTIONS_SHOWN = 200;

function layoutsIn(library: Library): Layouts {
  return library.plainItems.list('layouts').at(0)?.value ?? NO_LAYOUTS;
}

function choicesFor({ forAll, forEach }: BooksChoices, place: number): FileChoices {
  return { ...forAll, ...forEach?.at(place) };
}

/** The places of the files that come from a custodian. */
export function findBooksFiles({ files }: { files: NamedPath[] }, workspace: Workspace): number[] {
  const layouts = layoutsIn(workspace.library());
  const holdsBooks = (source: Source): boolean => {
    try {
      const inner = unpackAll([source]).files;
      return inner.length > 0 && inner.every((each) => isBooksFile(each, layouts));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return files.flatMap((file, place) => (holdsBooks(loadSources([file])[0]) ? place : []));
}

/** The user's answers about one file's layout also apply to later files with that layout. */
function readFiles({ files, choices }: BooksInput, stored: Layouts, progress: Progress): [PreviewedFile[], Layouts] {
  const sources = unpackAll(loadSources(files)).files;
  let layouts = stored;
  const read = sources.map((source, place) => {
    const own = choicesFor(choices, place);
    const mapping = own.mapping ?? (own.isMappedAfresh ? proposalFor(source) : undefined);
    const file = previewFile(source, {
      ...layouts,
      ...own,
      mapping,
      mappings: own.offered ? [own.offered, ...layouts.mappings] : layouts.mappings,
    });
    if (file.books) layouts = withFileRemembered(layouts, file.preview, own);
    // Next month's file will be known by the name that its layout is remembered under.
    if (file.books && file.preview.mapped) file.books.layout = layouts.mappings[layouts.mappings.length - 1].name;
    progress((place + 1) / sources.length);
    return file;
  });
  return [read, layouts];
}

/** The currency in which most was paid in, or else that of most rows. */
function likelyCurrency(parts: readonly ReadAccount[]): string | undefined {
  const rows = parts.flatMap(({ transactions }) => transactions);
  const deposits = rows.filter(({ type }) => type === 'deposit').map(({ currency }) => currency);
  const held = parts
    .flatMap(({ positions }) => positions)
    .flatMap(({ cash, holdings }) => [
      ...Object.keys(cash ?? {}),
      ...holdings.flatMap(({ currency }) => currency ?? []),
    ]);
  const all = deposits.length > 0 ? deposits : [...rows.map(({ currency }) => currency), ...held];
  return [...Map.groupBy(all, (currency) => currency).values()].sort((a, b) => b.length - a.length).at(0)?.[0];
}

function accountPreview(planned: PlannedAccount, parts: readonly ReadAccount[], library: Library): AccountPreview {
  const item = planned.id === null ? undefined : library.items.find({ kind: 'clientAccount', id: planned.id });
  const stored = item?.value as Account | undefined;
  const client = stored?.client === undefined ? undefined : library.items.find({ kind: 'client', id: stored.client });
  const total = (field: 'added' | 'repeated' | 'corrected'): number =>
    sum(planned.bookings.map(({ summary }) => summary[field]));
  const currency = stored?.currency ?? planned.currency;
  return {
    number: planned.number,
    status: !item ? 'new' : item.isWithOwner ? 'binned' : item.isInBin ? 'back' : 'known',
    name: stored?.name ?? [planned.name, planned.number].filter(Boolean).join(' ').slice(0, 200),
    client:
      client?.name ?? (item && !item.isInBin ? '' : (parts.find((part) => part.client)?.client?.slice(0, 190) ?? '')),
    currency: currency ?? likelyCurrency(parts) ?? '',
    isCurrencyStated: currency !== undefined,
    added: total('added'),
    repeated: total('repeated'),
    corrected: total('corrected'),
    positions: [...new Set(planned.bookings.flatMap(({ summary }) => summary.positions))],
  };
}

function withNumber(books: ReadBooks, number: string | null | undefined): ReadBooks {
  return number
    ? { ...books, accounts: books.accounts.map((each) => (each.isUnnamed ? { ...each, number } : each)) }
    : books;
}

function planBooks(input: BooksInput, workspace: Workspace, progress: Progress, isToBeStored: boolean): PreparedBooks {
  const library = workspace.library();
  const stored = layoutsIn(library);
  const forReading = JSON.stringify(['books', input, stored], (key, value: unknown) =>
    key === 'account' && typeof value === 'string' ? undefined : value,
  );
  const [read, layouts] = workspace.keepLast(forReading, () => readFiles(input, stored, progress));
  const chosen = read.map((_, place) => choicesFor(input.choices, place).account);
  const unnamed = placeUnnamed(
    read.map(({ books }) => books),
    chosen,
    library,
  );
  const files = read.map(({ preview }, place) => ({ ...preview, unnamed: unnamed[place] }));
  const named = read.flatMap(({ books }, place) => (books ? withNumber(books, unnamed[place]?.account) : []));
  if (named.length < read.length || unnamed.some((each) => each?.account === null))
    return { preview: { files, accounts: [], corrections: [], lookalikes: [], hasNews: false }, plan: null, layouts };

  const plan = planImport(named, {}, workspace, isToBeStored);
  const parts = Map.groupBy(
    named.flatMap(({ accounts }) => accounts),
    ({ number }) => numberKey(number),
  );
  const series = new Map(named.flatMap((books, place) => (unnamed[place] ? [[books.file, seriesOfFiles(books)]] : [])));
  for (const { summary } of plan.accounts.flatMap(({ bookings }) => bookings))
    summary.seriesOfFiles = series.get(summary.file ?? '');
  const accounts = plan.accounts.map((each) => accountPreview(each, parts.get(numberKey(each.number)) ?? [], library));
  const [corrections, lookalikes] = (['corrections', 'lookalikes'] as const).map((pairs) =>
    plan.accounts
      .flatMap((planned) => planned[pairs].map((each) => ({ account: planned.number, ...each })))
      .slice(0, MOST_CORRECTIONS_SHOWN),
  );
  const hasNews = accounts.some(
    ({ status, added, corrected, positions }) => status === 'back' || added + corrected + positions.length > 0,
  );
  return { preview: { files, accounts, corrections, lookalikes, hasNews }, plan, layouts };
}

export function prepareBooks(input: BooksInput, workspace: Workspace, progress: Progress): PreparedBooks {
  return planBooks(input, workspace, progress, true);
}

export function previewBooks(input: BooksInput, workspace: Workspace, progress: Progress): BooksPreview {
  return planBooks(input, workspace, progress, false).preview;
}
