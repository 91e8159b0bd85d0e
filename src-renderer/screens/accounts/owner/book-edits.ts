import type { RowEdit } from '$contract/calls/accounts';
import { call } from '../../../host/service';
import { refreshBooks } from '../../../state/accounts.svelte';
import { History } from '../../../state/history.svelte';
import { act, notices } from '../../../state/notices.svelte';

/** The edits made by hand while one tab is open, for Undo and Redo. Older ones are undone under Imports. */
export class BookEdits {
  /** The batches that are in force. */
  private standing: readonly number[] = [];
  private writing: Promise<unknown> = Promise.resolve();
  readonly history = new History(
    () => this.standing,
    (batches) => void this.turnTo(batches),
  );

  /** `said` tells the user what was done. */
  async book(id: number, edit: RowEdit, said: string): Promise<void> {
    const { batch } = await call('accounts.edit', { id, edits: [edit] });
    this.startStep();
    this.standing = [...this.standing, batch];
    await refreshBooks();
    const undo = (): Promise<unknown> => {
      this.startStep();
      return this.turnTo(this.standing.filter((each) => each !== batch));
    };
    notices.tell({ text: said, undo });
  }

  private startStep(): void {
    this.history.endStep();
    this.history.record();
  }

  private turnTo(batches: readonly number[]): Promise<unknown> {
    const before = this.standing;
    const changed = [...before, ...batches].filter((each) => before.includes(each) !== batches.includes(each));
    this.standing = batches;
    const write = async (): Promise<void> => {
      for (const batch of changed) await call('accounts.setUndone', { batch, isUndone: !batches.includes(batch) });
      await refreshBooks();
    };
    return (this.writing = this.writing.then(() => act(write)));
  }
}
