import { problemOf, type Problem } from '$contract/basics/errors';
import { quoted } from '$contract/basics/wording';
import type { CallOutputs } from '$contract/calls/calls';
import { STUDY_EXTENSION } from '$contract/calls/commands';
import type { ImportChoices, Role } from '$contract/data/import-choices';
import type { ValueForm } from '$contract/data/value-forms';
import type { DatasetEntry } from '$contract/library/entries';
import type { PickedFile } from '../host/picked-files';
import { call } from '../host/service';
import { upload } from '../host/upload';
import { library } from './library.svelte';
import { navigation } from './navigation.svelte';
import { act, notices } from './notices.svelte';
import { studies } from './study.svelte';

/** One import, from the files being chosen until they are stored or the user gives up. */
export class Import {
  name = $state('');
  preview = $state.raw<CallOutputs['import.preview'] | null>(null);
  problem = $state.raw<Problem | null>(null);
  work = $state<{ label: string; share: number } | null>(null);
  private ids: number[] = [];
  private charted: string | undefined;
  private readonly cancelled = new AbortController();

  constructor(
    readonly files: readonly PickedFile[],
    /** The dataset to update; without it the files become a new one. */
    readonly into?: DatasetEntry,
  ) {}

  async begin(): Promise<void> {
    await this.step('Opening', async () => {
      this.ids = await upload(this.files, this.progress, this.cancelled.signal);
    });
    if (this.ids.length > 0) await this.read();
  }

  /** Without choices, those remembered for this layout are used. */
  read(choices?: ImportChoices): Promise<void> {
    return this.step('Reading', async () => {
      const input = { files: this.ids, into: this.into?.id, choices, charted: this.charted };
      this.preview = await call('import.preview', input, this.progress);
      this.problem = this.preview.problem;
      this.name ||= this.into?.name ?? this.preview.suggestedName;
    });
  }

  choose(changes: ImportChoices): void {
    void this.read({ ...this.preview?.choices, ...changes });
  }

  chooseForm(name: string, values: ValueForm): void {
    const others = (this.preview?.choices.series ?? []).filter((other) => other.name !== name);
    this.charted = name;
    this.choose({ series: [...others, { name, values }] });
  }

  chooseRole(column: number, role: Role): void {
    const others = (this.preview?.choices.roles ?? []).filter((other) => other.column !== column);
    this.choose({ roles: [...others, { column, role }], series: undefined });
  }

  showChart(name: string): void {
    this.charted = name;
    this.choose({});
  }

  commit(): Promise<void> {
    const input = {
      files: this.ids,
      into: this.into?.id,
      name: this.name.trim(),
      choices: this.preview?.choices ?? {},
    };
    return this.step('Storing', async () => {
      const { id } = await call('import.commit', input, this.progress);
      await library.refresh();
      library.shownId = id;
      if (importing.current === this) importing.current = null;
      notices.tell({ text: `${this.into ? 'Updated' : 'Imported'} ${quoted(library.find(id)?.name ?? input.name)}.` });
    });
  }

  async cancel(): Promise<void> {
    this.cancelled.abort();
    importing.current = null;
    await call('jobs.cancel', {});
    await call('upload.discard', {});
  }

  private readonly progress = (share: number): void => {
    if (this.work) this.work.share = share;
  };

  private async step(label: string, run: () => Promise<void>): Promise<void> {
    if (this.work || this.cancelled.signal.aborted) return;
    this.work = { label, share: 0 };
    await run().catch((error: unknown) => (this.problem = problemOf(error)));
    this.work = null;
  }
}

export const importing = $state<{ current: Import | null }>({ current: null });

async function openSharedStudy(shared: PickedFile): Promise<void> {
  const [file] = await upload([shared]);
  const { id } = await call('studies.open', { file });
  await library.refresh();
  await studies.show(id);
  navigation.screen = 'Strategies';
  notices.tell({ text: `Added ${quoted(shared.name)} to your library, with its data.` });
}

export function startImport(files: PickedFile[] | Promise<PickedFile[]>, into?: DatasetEntry): void {
  void act(async () => {
    const chosen = await files;
    if (chosen.length === 0) return;
    await importing.current?.cancel();
    if (chosen[0].name.toLowerCase().endsWith(`.${STUDY_EXTENSION}`)) return openSharedStudy(chosen[0]);
    navigation.screen = 'Data';
    importing.current = new Import(chosen, into);
    await importing.current.begin();
  });
}
