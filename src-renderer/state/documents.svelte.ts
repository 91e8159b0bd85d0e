import { quoted } from '$contract/basics/wording';
import type { DocumentKind, DocumentOf, Stored } from '$contract/library/documents';
import { call } from '../host/service';
import { notices } from './notices.svelte';
import { editorSince, savedId } from './other-windows';

/** When the screens last started from what is stored. A later refresh does not reach the drafts that they hold. */
export const documentsRead = { at: 0 };

/** The library's documents of one kind. */
class Documents<Kind extends DocumentKind> {
  items = $state.raw<Stored<Kind>[]>([]);
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly kind: Kind) {}

  find(id: number | null | undefined): DocumentOf<Kind> | undefined {
    return this.items.find((item) => item.id === id)?.value;
  }

  async refresh(): Promise<void> {
    this.items = await call('documents.list', { kind: this.kind });
  }

  /** Writes go one at a time, and `idOf` is asked only when this one's turn comes. */
  save(value: DocumentOf<Kind>, idOf: () => number | undefined = () => undefined): Promise<number> {
    const write = async (): Promise<number> => {
      const editor = editorSince(documentsRead.at);
      const id = savedId(this.kind, await call('documents.save', { kind: this.kind, id: idOf(), value, editor }));
      await this.refresh();
      return id;
    };
    const written = this.writing.then(write);
    this.writing = written.catch(() => {});
    return written;
  }

  /** For a kind of which there is one. */
  saveOnly(value: DocumentOf<Kind>): Promise<number> {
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

export const documents = {
  universes: new Documents('universe'),
  universeComparisons: new Documents('board'),
  screens: new Documents('screen'),
  accounts: new Documents('account'),
  cashRates: new Documents('cashRates'),
  brandings: new Documents('branding'),
  reports: new Documents('report'),
  templates: new Documents('template'),
  clients: new Documents('client'),
  portfolios: new Documents('portfolio'),
  benchmarks: new Documents('benchmark'),
  liveRecords: new Documents('liveRecord'),
};
