import { getContext, setContext } from 'svelte';
import type { View } from '$contract/exhibits/view';

/** What an exhibit can ask of the screen around it. */
export interface Surroundings {
  /** What it came from, and so can be exported or reported from. */
  readonly view: View | undefined;
}

const KEY = Symbol();

export function setSurroundings(surroundings: Surroundings): void {
  setContext(KEY, surroundings);
}

export function getSurroundings(): Surroundings | undefined {
  return getContext(KEY);
}
