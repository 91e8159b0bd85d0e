import type { CallInput } from '$contract/calls/calls';
import type { DatasetEntry } from '$contract/library/entries';
import { SAMPLE_TAG } from '$contract/library/sample';
import { call } from '../host/service';

type Change =
  | 'datasets.edit'
  | 'datasets.adjust'
  | 'datasets.undo'
  | 'datasets.restore'
  | 'instruments.join'
  | 'instruments.separate';

class Library {
  private entries = $state.raw<DatasetEntry[]>([]);
  readonly datasets = $derived(this.entries.filter(({ isDeleted }) => !isDeleted));
  readonly deleted = $derived(this.entries.filter(({ isDeleted }) => isDeleted));
  readonly holdsOnlyTheSample = $derived(
    this.entries.length > 0 && this.entries.every(({ tags, keptFor }) => keptFor ?? tags.includes(SAMPLE_TAG)),
  );
  shownId = $state<number | null>(null);
  /** The dataset that the Data screen shows. */
  readonly shown = $derived(this.datasets.find(({ id }) => id === this.shownId) ?? this.datasets.at(0));
  shownSeries = $state<string | null>(null);

  find(id: number | undefined): DatasetEntry | undefined {
    return this.entries.find((entry) => entry.id === id);
  }

  async refresh(): Promise<void> {
    this.entries = await call('datasets.list', {});
  }

  async change<Name extends Change>(name: Name, input: CallInput<Name>): Promise<void> {
    await call(name, input);
    await this.refresh();
  }
}

export const library = new Library();
