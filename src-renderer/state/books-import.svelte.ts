import { SvelteMap } from 'svelte/reactivity';
import {
  isArriving,
  termsOfNewClients,
  type AccountPreview,
  type BooksPreview,
  type FileChoices,
  type Owners,
} from '$contract/accounts/books-import';
import type { LabelRule } from '$contract/accounts/mapping';
import type { Problem } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import { searchable } from '$contract/basics/wording';
import type { Client } from '$contract/accounts/client';
import { booksSummary } from '$display/books-labels';
import { call } from '../host/service';
import type { UploadedFile } from './import-part.svelte';
import { notices } from './notices.svelte';
import { watchFills } from './order-fills';
import { savedWork } from './saved-work.svelte';

function refreshSavedWork(): Promise<unknown> {
  return Promise.all(Object.values(savedWork).map((each) => each.refresh()));
}

function clientNamed(name: string): Client | undefined {
  return savedWork.clients.items.find(({ value }) => searchable(value.name) === searchable(name))?.value;
}

/** Those files of an import that are a custodian's. */
export class BooksImport {
  preview = $state.raw<BooksPreview | null>(null);
  problem = $state.raw<Problem | null>(null);
  choices = $state.raw<FileChoices[]>([]);
  newClients = $state<Owners['newClients']>(termsOfNewClients(savedWork.clients.items.at(-1)?.value));
  /** What the user has typed, by the account's number. */
  private readonly typed = new SvelteMap<string, { client?: string; currency?: string }>();
  readonly arriving = $derived(this.preview?.accounts.filter(isArriving) ?? []);

  constructor(readonly files: readonly UploadedFile[]) {}

  get isReady(): boolean {
    return Boolean(this.preview?.hasNews) && this.arriving.every((each) => /^[A-Z]{3}$/.test(this.currencyOf(each)));
  }

  /** The account's client, or empty. An account whose name or number includes a client's name is taken to be theirs. */
  clientOf({ number, name, client }: AccountPreview): string {
    const alike = (): Client | undefined => clientNamed(number) ?? clientNamed(name.replace(number, ''));
    return this.typed.get(number)?.client ?? (client || (alike()?.name ?? ''));
  }

  isNewClient(account: AccountPreview): boolean {
    const name = this.clientOf(account).trim();
    return name !== '' && !clientNamed(name);
  }

  currencyOf(account: AccountPreview): string {
    const ofClient = account.isCurrencyStated ? undefined : clientNamed(this.clientOf(account))?.currency;
    return this.typed.get(account.number)?.currency ?? ofClient ?? account.currency;
  }

  type(changes: [number: string, { client?: string; currency?: string }][]): void {
    for (const [number, change] of changes) this.typed.set(number, { ...this.typed.get(number), ...change });
  }

  makeClients(): void {
    const without = this.arriving.filter((each) => this.clientOf(each).trim() === '');
    this.type(without.map(({ number, name }) => [number, { client: name }]));
  }

  /** Rows from a spreadsheet: each a number and a name, or else names alone, for the accounts from `first` on. */
  pasteClients(text: string, first: AccountPreview): void {
    const rows = text.split(/\r?\n/).map((line) => line.split('\t').map((cell) => cell.trim()));
    const byNumber = this.arriving.flatMap(({ number }): [string, { client: string }][] => {
      const client = rows.find((cells) => cells.includes(number))?.find((cell) => cell && cell !== number);
      return client ? [[number, { client }]] : [];
    });
    if (rows.some((cells) => cells.length > 1)) {
      if (byNumber.length === 0) notices.tell({ text: 'No row that was pasted has the number of a new account.' });
      return this.type(byNumber);
    }
    const following = this.arriving.slice(this.arriving.indexOf(first));
    this.type(
      following.flatMap(({ number }, place) => (rows.at(place)?.[0] ? [[number, { client: rows[place][0] }]] : [])),
    );
  }

  choose(place: number, changes: FileChoices): void {
    const count = Math.max(this.choices.length, place + 1);
    this.choices = Array.from({ length: count }, (_, each) => ({
      ...this.choices.at(each),
      ...(each === place && changes),
    }));
  }

  withTypes(place: number, rules: readonly LabelRule[]): FileChoices {
    const others = this.choices.at(place)?.types?.filter(({ label }) => !rules.some((rule) => rule.label === label));
    return { types: [...rules, ...(others ?? [])] };
  }

  async read(progress: Progress): Promise<void> {
    this.problem = null;
    this.preview = await call('books.preview', this.subject(), progress);
  }

  async commit(keepsUploads: boolean, progress: Progress): Promise<number[]> {
    const accounts = this.arriving.map((each) => ({
      number: each.number,
      client: this.clientOf(each).trim() || undefined,
      currency: this.currencyOf(each),
    }));
    const owners = { accounts, newClients: { ...this.newClients } };
    const tellOfFills = await watchFills();
    const { batch, accounts: ids } = await call('books.commit', { ...this.subject(), owners, keepsUploads }, progress);
    await refreshSavedWork();
    notices.tell({
      text: `Imported ${booksSummary(this.preview?.accounts ?? [])}.`,
      undo: () => call('accounts.setUndone', { batch, isUndone: true }).then(refreshSavedWork),
    });
    void tellOfFills();
    return ids;
  }

  private subject(): { files: number[]; choices: { forEach: FileChoices[] } } {
    return { files: this.files.map(({ id }) => id), choices: { forEach: this.choices } };
  }
}
