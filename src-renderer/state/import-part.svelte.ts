import type { Problem } from '$contract/basics/errors';
import type { Progress } from '$contract/basics/progress';
import type { CallOutputs } from '$contract/calls/calls';
import type { ImportChoices } from '$contract/data/import-choices';
import { hasJustHeadings } from '$contract/data/mapping';
import type { UpdateAnswers } from '$contract/data/update';
import type { DatasetEntry } from '$contract/library/entries';
import { call } from '../host/service';
import { savedWork } from './saved-work.svelte';

export interface UploadedFile {
  id: number;
  name: string;
}

/** Those files of an import that go to one dataset. */
export class ImportPart {
  name = $state('');
  preview = $state.raw<CallOutputs['import.preview'] | null>(null);
  problem = $state.raw<Problem | null>(null);
  answers = $state.raw<UpdateAnswers>({});
  /** The saved mapping that the choices started from. */
  mapping = $state<string | null>(null);
  charted: string | undefined;

  constructor(
    readonly files: readonly UploadedFile[],
    /** The dataset to update; without it the files become a new one. */
    readonly into?: DatasetEntry,
  ) {}

  get ids(): number[] {
    return this.files.map(({ id }) => id);
  }

  /** Whether it was refused as a dataset, or has the headings of a custodian's layout that the user has mapped. */
  get mayHoldBooks(): boolean {
    const headings = this.preview?.insight.header?.headings ?? [];
    const mappings = savedWork.layouts.items.at(0)?.value.mappings ?? [];
    return this.problem !== null || mappings.some((each) => hasJustHeadings(each.headings, headings));
  }

  get isReady(): boolean {
    const { preview } = this;
    return Boolean(
      preview &&
      !preview.problem &&
      this.name.trim() &&
      !preview.changes?.isEmpty &&
      !preview.changes?.questions.length,
    );
  }

  /** An update with nothing in it that must be looked at first. */
  get isRoutine(): boolean {
    return this.isReady && this.preview?.changes?.changedCount === 0;
  }

  /** Without choices, those remembered for this layout are used. */
  async read(choices: ImportChoices | undefined, progress: Progress): Promise<void> {
    this.preview = await call('import.preview', { ...this.subject(), choices, charted: this.charted }, progress);
    this.problem = this.preview.problem;
    this.mapping = this.preview.mapping ?? this.mapping;
    this.name ||= this.into?.name ?? this.preview.suggestedName;
  }

  async commit(keepsUploads: boolean, progress: Progress): Promise<number> {
    const input = { ...this.subject(), name: this.name.trim(), choices: this.preview?.choices ?? {}, keepsUploads };
    return (await call('import.commit', input, progress)).id;
  }

  private subject(): { files: number[]; into?: number; answers: UpdateAnswers } {
    return { files: this.ids, into: this.into?.id, answers: this.answers };
  }
}
