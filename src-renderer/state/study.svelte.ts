import { unusedName } from '$contract/basics/wording';
import type { StudyEntry } from '$contract/library/entries';
import { mapReferences } from '$contract/strategies/settings';
import { STUDY_FORMAT, type Study } from '$contract/strategies/study';
import { withoutUnusedData } from '$compose/strategies/study-edits';
import { InputError } from '$contract/basics/errors';
import { call } from '../host/service';
import { refreshUsersOf } from './saved-work.svelte';
import { History } from './history.svelte';
import { library } from './library.svelte';
import { act, notices } from './notices.svelte';
import { editorSince, savedId } from './other-windows';
import { goTo } from './navigation.svelte';

/** The series that a new study was begun for. */
export interface StartingSeries {
  dataset: number;
  series: string;
}

function emptyStudy(title: string): Study {
  return { format: STUDY_FORMAT, title, data: {}, strategies: [] };
}

export function copyOf<Value>(value: Value): Value {
  return JSON.parse(JSON.stringify(value)) as Value;
}

/** Whether some strategy has rules that no strategy had before. Names do not count, nor does a study's first strategy. */
function isNewVariant(next: Study, before: Study): boolean {
  const rulesOf = ({ strategies }: Study): string[] =>
    strategies
      .filter(({ type }) => type !== 'hold')
      .map((strategy) => JSON.stringify(mapReferences({ ...strategy, name: '' }, () => '')));
  const known = rulesOf(before);
  return known.length > 0 && rulesOf(next).some((rules) => !known.includes(rules));
}

/** The study in hand. The user edits a draft, which is stored once it has been shown to work. */
class OpenStudy {
  id: number | undefined;
  draft: Study;
  saved: Study;
  /** The place of the strategy being edited; past the last one, the gallery shows. */
  selected = $state(0);
  /** The draft was calculated, and gave a problem. */
  hasFailed = false;
  /** Kept apart from the settings, so that undoing a change does not lower the count of variants tried. */
  variantsTried: number;
  readonly history = new History<Study>(
    () => this.saved,
    (study) => {
      this.store(study);
      this.discardDraft();
    },
  );
  private writing = Promise.resolve();
  private readonly editor = editorSince(Date.now());

  constructor(
    { variantsTried = 1, ...study }: Study,
    id?: number,
    readonly subject?: StartingSeries,
  ) {
    this.id = $state(id);
    this.variantsTried = $state(variantsTried);
    this.saved = $state.raw(withoutUnusedData(study, library.datasets));
    this.draft = $state(copyOf(this.saved));
    this.selected = Math.max(0, study.strategies.length - 1);
  }

  /** The strategy that other screens are about: the one being edited, or else the last. */
  get chosenName(): string | undefined {
    const { strategies } = this.draft;
    return (strategies.at(this.selected) ?? strategies.at(-1))?.name;
  }

  /** As it is stored or shared. */
  get whole(): Study {
    return { ...this.saved, variantsTried: this.variantsTried };
  }

  /** The draft as a document needs it, since its verdicts allow for the variants tried. */
  get countedDraft(): Study {
    return { ...this.draft, variantsTried: this.variantsTried };
  }

  get hasUnsavedDraft(): boolean {
    return JSON.stringify(withoutUnusedData(this.draft, library.datasets)) !== JSON.stringify(this.saved);
  }

  /** Stores a state of the draft, and leaves the draft as it is. */
  keep(study: Study): void {
    const next = withoutUnusedData(study, library.datasets);
    if (JSON.stringify(next) === JSON.stringify(this.saved)) return;
    if (this.history.record() && isNewVariant(next, this.saved)) this.variantsTried++;
    this.store(next);
  }

  /** Sets the count by hand, as for variants that were tried elsewhere. */
  setVariantsTried(count: number): void {
    this.variantsTried = count;
    this.store(this.saved);
  }

  /** Makes a change that is valid without being calculated, such as a new name. */
  replace(study: Study): void {
    this.history.endStep();
    this.keep(study);
    this.history.endStep();
    this.discardDraft();
  }

  /** Puts a study in the draft, and turns to one of its strategies. */
  propose(name: string, study: Study): void {
    this.draft = copyOf(study);
    this.selected = study.strategies.findIndex((strategy) => strategy.name === name);
    this.history.endStep();
  }

  /** Discards settings that never gave a result. Otherwise they would be stored along with the next strategy's. */
  leaveFailedDraft(): void {
    if (!this.hasFailed) return;
    const [draft, selected, saved, isUnsaved] = [copyOf(this.draft), this.selected, this.saved, this.hasUnsavedDraft];
    this.discardDraft();
    const run = (): void => {
      if (studies.open !== this || this.saved !== saved)
        throw new InputError('The study has changed since.', 'Make the change again.');
      [this.draft, this.selected] = [draft, selected];
      goTo('Strategies');
    };
    const text = 'The settings that gave no result were not saved.';
    if (isUnsaved) queueMicrotask(() => notices.tell({ text, actions: [{ label: 'Bring them back', run }] }));
  }

  select(place: number): void {
    const isForGallery = place === this.draft.strategies.length;
    this.leaveFailedDraft();
    this.selected = isForGallery ? this.draft.strategies.length : Math.min(place, this.draft.strategies.length);
  }

  discardDraft(): void {
    const wasInGallery = this.selected >= this.draft.strategies.length && this.draft.strategies.length > 0;
    [this.draft, this.hasFailed] = [copyOf(this.saved), false];
    const count = this.saved.strategies.length;
    this.selected = wasInGallery ? count : Math.min(this.selected, Math.max(0, count - 1));
  }

  /** Settles when all that has been kept is in the library. */
  written(): Promise<void> {
    return this.writing;
  }

  private store(study: Study): void {
    this.saved = study;
    const write = async (): Promise<void> => {
      if (study !== this.saved) return;
      this.id = savedId('study', await call('studies.save', { id: this.id, study: this.whole, editor: this.editor }));
      await Promise.all([studies.refresh(), refreshUsersOf('study', this.id)]);
    };
    this.writing = this.writing.then(() => act(write));
  }
}

class Studies {
  entries = $state.raw<StudyEntry[]>([]);
  open = $state.raw(new OpenStudy(emptyStudy('New study')));

  async refresh(): Promise<void> {
    this.entries = await call('studies.list', {});
  }

  freeTitle(wanted: string): string {
    return unusedName(wanted.slice(0, 190), (title) => this.entries.some(({ study }) => study.title === title));
  }

  /** A new study is stored with its first strategy. */
  begin(title: string, subject?: StartingSeries): void {
    this.open = new OpenStudy(emptyStudy(this.freeTitle(title)), undefined, subject);
  }

  /** Opens a stored study; by default, the one last worked on. */
  async show(id?: number): Promise<void> {
    await this.open.written();
    await this.refresh();
    const entry = this.entries.find((each) => each.id === id) ?? this.entries.at(0);
    this.open = new OpenStudy(entry?.study ?? emptyStudy('New study'), entry?.id);
  }
}

export const studies = new Studies();
