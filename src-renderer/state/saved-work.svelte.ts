import { InputError } from '$contract/basics/errors';
import { idsIn, type ReferredKind } from '$contract/basics/marks';
import { quoted } from '$contract/basics/wording';
import { nounOf } from '$contract/library/items';
import { PLAIN_SCHEMAS, type PlainKind, type PlainItem, type Stored } from '$contract/library/plain-items';
import { call } from '../host/service';
import { notices } from './notices.svelte';
import { editorSince, savedId } from './other-windows';

/** When the screens last started from what is stored. A later refresh does not reach the drafts that they hold. */
export const documentsRead = { at: 0 };

/** A saved report takes its name, its language and its locale from one of these. */
const SUBJECTS: readonly PlainKind[] = ['client', 'portfolio', 'universe'];

function isCalledAlike(before: object, after: object): boolean {
  const followed = ['name', 'language', 'currency'];
  return JSON.stringify(before, followed) === JSON.stringify(after, followed);
}

/** The library's documents of one kind. */
class Documents<Kind extends PlainKind> {
  items = $state.raw<Stored<Kind>[]>([]);
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly kind: Kind) {}

  find(id: number | null | undefined): PlainItem<Kind> | undefined {
    return this.items.find((item) => item.id === id)?.value;
  }

  refersTo(kind: ReferredKind, id: number): boolean {
    const values = this.items.map(({ value }) => value);
    return idsIn(PLAIN_SCHEMAS[this.kind], values, kind).includes(id);
  }

  async refresh(): Promise<void> {
    this.items = await call('documents.list', { kind: this.kind });
  }

  /** Writes go one at a time, and `idOf` is asked only when this one's turn comes. */
  save(value: PlainItem<Kind>, idOf: () => number | undefined = () => undefined): Promise<number> {
    return this.write(() => value, idOf);
  }

  /** Edits an item as the writes before this one have left it. */
  change(id: number, edit: (value: PlainItem<Kind>) => PlainItem<Kind>): Promise<number> {
    const edited = (): PlainItem<Kind> => {
      const value = this.find(id);
      if (!value) throw new InputError(`This ${nounOf(this.kind)} has been deleted.`, 'Restore it from the bin.');
      return edit(value);
    };
    return this.write(edited, () => id);
  }

  private write(valueOf: () => PlainItem<Kind>, idOf: () => number | undefined): Promise<number> {
    const write = async (): Promise<number> => {
      const value = valueOf();
      const editor = editorSince(documentsRead.at);
      const isRenamed = SUBJECTS.includes(this.kind) && !isCalledAlike(this.find(idOf()) ?? value, value);
      const id = savedId(this.kind, await call('documents.save', { kind: this.kind, id: idOf(), value, editor }));
      await Promise.all([this.refresh(), isRenamed && savedWork.reports.refresh()]);
      return id;
    };
    const written = this.writing.then(write);
    this.writing = written.catch(() => {});
    return written;
  }

  /** For a kind of which there is one. */
  saveOnly(value: PlainItem<Kind>): Promise<number> {
    return this.save(value, () => this.items.at(0)?.id);
  }

  async remove(id: number, name: string): Promise<void> {
    const change = (what: 'delete' | 'restore'): Promise<void> =>
      call(`documents.${what}`, { kind: this.kind, id }).then(() => this.refresh());
    await change('delete');
    notices.tell({ text: `Deleted ${quoted(name)}.`, undo: () => change('restore') });
  }
}

/** The portfolio that the Portfolios screen shows. */
export const shownPortfolio = $state<{ id: number | null }>({ id: null });

export const savedWork = {
  universes: new Documents('universe'),
  universeComparisons: new Documents('board'),
  screens: new Documents('screen'),
  accounts: new Documents('account'),
  cashRates: new Documents('cashRates'),
  privacy: new Documents('privacy'),
  brandings: new Documents('branding'),
  reports: new Documents('report'),
  templates: new Documents('template'),
  documentTemplates: new Documents('documentTemplate'),
  clients: new Documents('client'),
  clientAccounts: new Documents('clientAccount'),
  composites: new Documents('composite'),
  pricing: new Documents('pricing'),
  mandates: new Documents('mandate'),
  orderSettings: new Documents('orderSettings'),
  portfolios: new Documents('portfolio'),
  benchmarks: new Documents('benchmark'),
  expectedReturns: new Documents('expectedReturns'),
  mappings: new Documents('mapping'),
  layouts: new Documents('layouts'),
  liveRecords: new Documents('liveRecord'),
};

/** Reads again whatever refers to an item, since the library gives it under today's names. */
export async function refreshUsersOf(kind: ReferredKind, id: number): Promise<void> {
  const users = Object.values(savedWork).filter((each) => each.refersTo(kind, id));
  await Promise.all(users.map((each) => each.refresh()));
}
