import type { FileChoices } from '$contract/accounts/books-import';
import { problemOf } from '$contract/basics/errors';
import { listed, quoted } from '$contract/basics/wording';
import { STUDY_EXTENSION } from '$contract/calls/commands';
import type { ImportChoices, Role, RowType } from '$contract/data/import-choices';
import type { UpdateAnswers } from '$contract/data/update';
import type { ValueForm } from '$contract/data/value-forms';
import type { DatasetEntry } from '$contract/library/entries';
import type { GivenFile } from '../host/picked-files';
import { call } from '../host/service';
import { upload } from '../host/upload';
import { showFirm, showOwner } from './accounts.svelte';
import { BooksImport } from './books-import.svelte';
import { ImportPart, type UploadedFile } from './import-part.svelte';
import { library } from './library.svelte';
import { navigation } from './navigation.svelte';
import { act, notices } from './notices.svelte';
import { hasEditedDialog, takeTyping } from './typing.svelte';
import { openShared } from './sharing.svelte';
import { requireAllClients } from './meeting.svelte';

/** One import, from the files being chosen until they are stored or the user gives up. */
export class Import {
  /** One for each dataset that files continue, and one for the files that continue none. */
  parts = $state.raw<ImportPart[]>([]);
  shown: ImportPart;
  /** The files that are a custodian's. They are shown, and stored, before the others. */
  books = $state.raw<BooksImport | null>(null);
  work = $state<{ label: string; share: number } | null>(null);
  private readonly cancelled = new AbortController();
  /** Home and Portfolios ask for files in the middle of their own work, and are returned to. */
  private readonly cameFrom = navigation.screen;
  /** The accounts that it has brought up to date, which are shown at its end. */
  private booked: number[] = [];

  constructor(
    readonly files: readonly GivenFile[],
    /** The dataset to update, where the user has said which. */
    readonly chosen?: DatasetEntry,
  ) {
    this.shown = $state.raw(new ImportPart([], chosen));
  }

  async begin(): Promise<void> {
    await this.step('Opening', async () => {
      const ids = await upload(this.files, this.progress, this.cancelled.signal);
      const uploaded = ids.map((id, place) => ({ id, name: this.files[place].name }));
      this.parts = this.chosen ? [new ImportPart(uploaded, this.chosen)] : await this.partsOf(uploaded);
      this.shown = this.parts[0];
    });
    await this.step('Reading', async () => {
      for (const part of this.parts) if (!this.cancelled.signal.aborted) await part.read(undefined, this.progress);
      const fresh = this.parts.find(({ into }) => !into);
      // Only now, so that a file of prices is not read twice.
      if (fresh?.mayHoldBooks)
        await this.takeBooks(fresh, await call('books.find', { files: fresh.ids }, this.progress));
    });
  }

  read(choices: ImportChoices): Promise<void> {
    const { shown } = this;
    const isOfBooks = choices.kind === 'transactions' || choices.kind === 'positions';
    return this.step('Reading', () =>
      isOfBooks && !shown.into ? this.takeBooks(shown, shown.ids) : shown.read(choices, this.progress),
    );
  }

  readonly chooseForBooks = (place: number, changes: FileChoices): void => {
    void this.step('Reading', async () => {
      this.books?.choose(place, changes);
      await this.books?.read(this.progress);
    });
  };

  /** Turns down the reading of files as a custodian's. */
  readAsSeries(): Promise<void> {
    const fresh = this.parts.find(({ into }) => !into);
    this.shown = new ImportPart([...(fresh?.files ?? []), ...(this.books?.files ?? [])].sort((a, b) => a.id - b.id));
    [this.parts, this.books] = [[...this.parts.filter((part) => part !== fresh), this.shown], null];
    return this.step('Reading', () => this.shown.read(undefined, this.progress));
  }

  skipBooks(): void {
    this.books = null;
  }

  commitBooks(): Promise<void> {
    return this.step('Storing', async () => {
      this.booked = (await this.books?.commit(this.parts.length > 0, this.progress)) ?? [];
      if (this.parts.length > 0) this.books = null;
      else if (importing.current === this) this.finish();
    });
  }

  /** Turns down the offer of an update. */
  importAsNew(): Promise<void> {
    const { shown } = this;
    const joined = this.parts.filter((part) => part === shown || !part.into);
    this.shown = new ImportPart(joined.flatMap(({ files }) => files).sort((a, b) => a.id - b.id));
    this.parts = [...this.parts.filter((part) => !joined.includes(part)), this.shown];
    return this.step('Reading', () => this.shown.read(undefined, this.progress));
  }

  /** Without answers, takes back those given. */
  answer(more?: UpdateAnswers): void {
    const { matches = [], held = [] } = this.shown.answers;
    this.shown.answers = more
      ? { matches: [...matches, ...(more.matches ?? [])], held: [...held, ...(more.held ?? [])] }
      : {};
    this.choose({});
  }

  choose(changes: ImportChoices): void {
    void this.read({ ...this.shown.preview?.choices, ...changes });
  }

  chooseForm(name: string, values: ValueForm): void {
    const others = (this.shown.preview?.choices.series ?? []).filter((other) => other.name !== name);
    this.shown.charted = name;
    this.choose({ series: [...others, { name, values }] });
  }

  chooseRole(column: number, role: Role): void {
    const others = (this.shown.preview?.choices.roles ?? []).filter((other) => other.column !== column);
    this.choose({ roles: [...others, { column, role }], series: undefined });
  }

  chooseType(label: string, type: RowType): void {
    const others = (this.shown.preview?.choices.types ?? []).filter((other) => other.label !== label);
    this.choose({ types: [...others, { label, type }] });
  }

  showChart(name: string): void {
    this.shown.charted = name;
    this.choose({});
  }

  commit(parts = [this.shown]): Promise<void> {
    return this.step('Storing', async () => {
      const names: string[] = [];
      for (const part of parts) {
        this.shown = part;
        const left = this.parts.filter((other) => other !== part);
        const id = await part.commit(left.length > 0, this.progress);
        this.parts = left;
        await library.refresh();
        [library.shownId, navigation.tabs.Data] = [id, undefined];
        names.push(quoted(library.find(id)?.name ?? part.name));
      }
      if (this.parts.length > 0) this.shown = this.parts[0];
      else if (importing.current === this) this.finish();
      notices.tell({ text: `${parts[0].into ? 'Updated' : 'Imported'} ${listed(names, 4)}.` });
    });
  }

  async cancel(): Promise<void> {
    this.cancelled.abort();
    importing.current = null;
    await call('jobs.cancel', {});
    await call('upload.discard', {});
  }

  private finish(): void {
    importing.current = null;
    if (navigation.screen !== 'Data') return;
    if (this.booked.length === 1) showOwner({ account: this.booked[0] });
    else if (this.booked.length > 1) showFirm();
    else if (this.cameFrom === 'Home' || this.cameFrom === 'Portfolios') navigation.screen = this.cameFrom;
  }

  private readonly progress = (share: number): void => {
    if (this.work) this.work.share = share;
  };

  private async partsOf(files: UploadedFile[]): Promise<ImportPart[]> {
    const found = await call('import.match', { files: files.map(({ id }) => id) }, this.progress);
    const taken = found.flatMap((each) => each.files);
    const rest = files.filter((_, place) => !taken.includes(place));
    const updates = found.map(
      ({ dataset, files: places }) =>
        new ImportPart(
          places.map((place) => files[place]),
          library.find(dataset),
        ),
    );
    return rest.length > 0 ? [...updates, new ImportPart(rest)] : updates;
  }

  /** Separates the custodian's files from the others that would have made a new dataset with them. */
  private async takeBooks(part: ImportPart, ids: readonly number[]): Promise<void> {
    if (ids.length === 0) return;
    const rest = new ImportPart(part.files.filter(({ id }) => !ids.includes(id)));
    this.books = new BooksImport(part.files.filter(({ id }) => ids.includes(id)));
    this.parts = this.parts.flatMap((each) => (each !== part ? each : rest.files.length > 0 ? rest : []));
    this.shown = this.parts.at(0) ?? rest;
    if (rest.files.length > 0) await rest.read(undefined, this.progress);
    await this.books.read(this.progress);
  }

  private async step(label: string, run: () => Promise<void>): Promise<void> {
    if (this.work || this.cancelled.signal.aborted) return;
    this.work = { label, share: 0 };
    await run().catch((error: unknown) => ((this.books ?? this.shown).problem = problemOf(error)));
    this.work = null;
  }
}

/** Files that came during an import, and wait for the user to say whether they take its place. */
interface NextImport {
  files: GivenFile[];
  into?: DatasetEntry;
}

export const importing = $state<{ current: Import | null; next: NextImport | null }>({ current: null, next: null });

/** Gives up any import under way. */
export async function importInstead({ files, into }: NextImport): Promise<void> {
  await importing.current?.cancel();
  if (files[0].name.toLowerCase().endsWith(`.${STUDY_EXTENSION}`))
    return openShared((await upload([files[0]]))[0], files[0].name);
  importing.current = new Import(files, into);
  navigation.screen = 'Data';
  await importing.current.begin();
}

export function startImport(given: GivenFile[] | Promise<GivenFile[]>, into?: DatasetEntry): void {
  void act(async () => {
    const files = await given;
    if (files.length === 0) return;
    requireAllClients();
    takeTyping();
    if (importing.current) importing.next = { files, into };
    else await importInstead({ files, into });
  });
}

/** For files that can arrive at any moment, as by a drop. An import would close a dialog that is being filled in. */
export function importUnasked(given: GivenFile[] | Promise<GivenFile[]>): void {
  if (hasEditedDialog()) notices.tell({ text: 'Nothing was imported. Finish or cancel this dialog first.' });
  else startImport(given);
}
