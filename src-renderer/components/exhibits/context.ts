import { getContext, setContext } from 'svelte';
import type { View } from '$contract/exhibits/view';

/** What an exhibit can ask of the screen around it. */
export interface Surroundings {
  /** The view that it came from, which is needed to export it or add it to a report. */
  readonly view: View | undefined;
}

const KEY = Symbol();

export function setSurroundings(surroundings: Surroundings): void {
  setContext(KEY, surroundings);
}

export function getSurroundings(): Surroundings | undefined {
  return getContext(KEY);
}

/** What can be done with a fund that an exhibit names, on a screen that has funds. */
export interface FundActions {
  open: (name: string) => void;
  isShortlisted: (name: string) => boolean;
  toggle: (name: string) => void;
  /** Not on the page of a fund from outside the universes that are compared. */
  readonly hasShortlist: boolean;
}

const FUNDS = Symbol();

export function setFundActions(actions: FundActions): void {
  setContext(FUNDS, actions);
}

export function getFundActions(): FundActions | undefined {
  return getContext(FUNDS);
}

/** Told the x of a point that can be picked, when it is clicked. */
type PickPoint = (x: number) => unknown;

const POINTS = Symbol();

export function setPointPicker(pick: PickPoint): void {
  setContext(POINTS, pick);
}

export function getPointPicker(): PickPoint | undefined {
  return getContext(POINTS);
}
