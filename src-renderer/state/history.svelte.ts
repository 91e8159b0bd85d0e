import { untrack } from 'svelte';

// Changes that follow each other this closely, as under a slider, are undone together.
const ONE_CHANGE_MS = 700;

/** The states to go back and forward to. */
export class History<State> {
  private past = $state.raw<State[]>([]);
  private future = $state.raw<State[]>([]);
  private changedAt = 0;

  constructor(
    private readonly current: () => State,
    private readonly goTo: (state: State) => void,
  ) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  /** Call it just before a change. True if the change starts a new step. */
  record(): boolean {
    const isNewStep = Date.now() - this.changedAt > ONE_CHANGE_MS;
    if (isNewStep) this.past = [...this.past, this.current()];
    [this.future, this.changedAt] = [[], Date.now()];
    return isNewStep;
  }

  /** A change that follows at once is undone with the last one, as an answer is with its question. */
  joinNext(): void {
    this.changedAt = Date.now();
  }

  endStep(): void {
    this.changedAt = 0;
  }

  undo(): void {
    [this.past, this.future] = this.step(this.past, this.future);
  }

  redo(): void {
    [this.future, this.past] = this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]): [State[], State[]] {
    if (from.length === 0) return [from, to];
    const left = this.current();
    this.endStep();
    this.goTo(from[from.length - 1]);
    return [from.slice(0, -1), [...to, left]];
  }
}

/** The history of a component's settings, as JSON, for as long as the component lives. */
export function historyOf<Value>(read: () => Value, write: (value: Value) => void): History<string> {
  let known = JSON.stringify(read());
  const history = new History(
    () => known,
    (text) => write(JSON.parse((known = text)) as Value),
  );
  $effect(() => {
    const text = JSON.stringify(read());
    if (text !== known) untrack(() => history.record());
    known = text;
  });
  return history;
}
