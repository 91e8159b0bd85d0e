import { attempt, type Problem } from '$contract/basics/errors';

/** The answer to a question that keeps changing. One request runs at a time, and of those waiting only the last is sent. */
export class Live<Value> {
  value = $state.raw<Value | null>(null);
  problem = $state.raw<Problem | null>(null);
  isBusy = $state(false);
  private waiting: (() => Promise<Value>) | null = null;
  private isRunning = false;

  request(work: () => Promise<Value>): void {
    this.waiting = work;
    // Deferred, so that an effect that asks does not come to depend on what the work reads.
    if (!this.isRunning) queueMicrotask(() => void this.drain());
    this.isRunning = this.isBusy = true;
  }

  private async drain(): Promise<void> {
    while (this.waiting) {
      const work = this.waiting;
      this.waiting = null;
      const outcome = await attempt(work);
      if (outcome.ok) [this.value, this.problem] = [outcome.value, null];
      else if (!this.waiting) [this.value, this.problem] = [null, outcome.problem];
    }
    this.isRunning = this.isBusy = false;
  }
}
