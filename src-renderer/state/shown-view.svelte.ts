import type { Exhibit } from '$contract/exhibits/exhibit';
import { isSlow, type View } from '$contract/exhibits/view';
import { call } from '../host/service';
import { library } from './library.svelte';
import { Live } from './live.svelte';

/** Exhibits, with the view that gave them. */
export interface Shown {
  view: View;
  exhibits: Exhibit[];
}

/** A view's exhibits, kept in step with the view. */
export class LiveView extends Live<Shown> {
  /** Of slow work; null for work that cannot be cancelled. */
  progress = $state<number | null>(null);
  private slowCall: Promise<unknown> | null = null;

  /** `before` may refuse the view by throwing, and `after` runs once it has given a result. */
  show(view: View, { before, after }: { before?: () => unknown; after?: (exhibits: Exhibit[]) => unknown } = {}): void {
    // The effect that shows a view runs again when its data changes, as after a repair.
    void library.datasets;
    // No one is waiting for the old answer any more.
    const cancelled = this.cancel();
    this.request(async () => {
      await cancelled;
      before?.();
      this.progress = isSlow(view) ? 0 : null;
      const answer = call('views.show', { view }, (share) => (this.progress = share));
      this.slowCall = isSlow(view) ? answer : null;
      const exhibits = await answer.finally(() => (this.slowCall = this.progress = null));
      after?.(exhibits);
      return { view, exhibits };
    });
  }

  async cancel(): Promise<void> {
    if (this.slowCall) await call('jobs.cancel', {}).catch(() => {});
  }
}
