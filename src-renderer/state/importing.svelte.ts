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
import { ImportPart, type UploadedFile } from './import-part.svelte';
import { savedWork, shownPortfolio } from './saved-work.svelte';
import { library } from './library.svelte';
import { goTo, navigation } from './navigation.svelte';
import { act, notices } from './notices.svelte';
import { studies } from './study.svelte';
import { hasEditedDialog, takeTyping } from './typing.svelte';

/** One import, from the files being chosen until they are stored or the user gives up. */
export class Import {
  /** One for each dataset that files continue, and one for the files that continue none. */
  parts = $state.raw<ImportPart[]>([]);
  shown: ImportPart;
  work = $state<{ label: string; share: number } | null>(null);
  private readonly cancelled = new AbortController();
  /** Home and Portfolios ask for files in the middle of their own work, and are returned to. */
  private readonly cameFrom = navigation.screen;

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
    });
  }

  read(choices: ImportChoices): Promise<void> {
    return this.step('Reading', () => this.shown.read(choices, this.progress));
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
    if (navigation.screen === 'Data' && (this.cameFrom === 'Home' || this.cameFrom === 'Portfolios'))
      navigation.screen = this.cameFrom;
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

  private async step(label: string, run: () => Promise<void>): Promise<void> {
    if (this.work || this.cancelled.signal.aborted) return;
    this.work = { label, share: 0 };
    await run().catch((error: unknown) => (this.shown.problem = problemOf(error)));
    this.work = null;
  }
}

/** Files that came during an import, and wait for the user to say whether they take its place. */
interface NextImport {
  files: GivenFile[];
  into?: DatasetEntry;
}

export const importing = $state<{ current: Import | null; next: NextImport | null }>({ current: null, next: null });

async function openSharedStudy(shared: GivenFile): Promise<void> {
  const [file] = await upload([shared]);
  const { id, isPortfolio } = await call('studies.open', { file });
  await Promise.all([library, ...Object.values(savedWork)].map((each) => each.refresh()));
  await studies.show(isPortfolio ? studies.open.id : id);
  if (isPortfolio) shownPortfolio.id = id;
  goTo(isPortfolio ? 'Portfolios' : 'Strategies');
  notices.tell({ text: `Added ${quoted(shared.name)} to your library, with its data.` });
}

/** Gives up any import under way. */
export async function importInstead({ files, into }: NextImport): Promise<void> {
  await importing.current?.cancel();
  if (files[0].name.toLowerCase().endsWith(`.${STUDY_EXTENSION}`)) return openSharedStudy(files[0]);
  importing.current = new Import(files, into);
  navigation.screen = 'Data';
  await importing.current.begin();
}

export function startImport(given: GivenFile[] | Promise<GivenFile[]>, into?: DatasetEntry): void {
  void act(async () => {
    const files = await given;
    if (files.length === 0) return;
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
