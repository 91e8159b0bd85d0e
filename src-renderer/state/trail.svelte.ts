import { tick } from 'svelte';
import { currentAddress, openAddress } from './address.svelte';
import { act } from './notices.svelte';

const FURTHEST = 'furthest';
const RUN = 'run';

interface Place {
  depth: number;
  run: number;
}

/** Counts the fresh starts. A place from before the last one is no longer on the trail. */
const currentRun = (): number => Number(sessionStorage.getItem(RUN));
const placeAt = (depth: number): Place => ({ depth, run: currentRun() });

function isOnTrail(): boolean {
  return ((history.state as Place | null)?.run ?? currentRun()) === currentRun();
}

function storedDepth(): number {
  return (isOnTrail() && (history.state as Place | null)?.depth) || 0;
}

/** The places that the user has been, kept in the window's own history so that Back, Forward and a reload work. */
class Trail {
  private depth = $state(storedDepth());
  private furthest = $state(Math.max(storedDepth(), Number(sessionStorage.getItem(FURTHEST))));
  private isFollowing = $state(false);
  private hasUserActed = false;
  readonly canGoBack = $derived(this.depth > 0);
  readonly canGoForward = $derived(this.depth < this.furthest);

  /**
   * The next move is the user's own, and gets an entry in the history. Moves that follow from it only amend that entry.
   */
  noteAction(): void {
    this.hasUserActed = true;
  }

  /** Shows the place in the window's address. */
  async follow(): Promise<void> {
    [this.isFollowing, this.hasUserActed, this.depth] = [false, false, storedDepth()];
    if (isOnTrail()) await act(() => openAddress(location.hash));
    await tick();
    this.isFollowing = true;
  }

  /** Call it in an effect. */
  record(): void {
    const address = currentAddress();
    if (!this.isFollowing) return;
    if (this.hasUserActed && address !== location.hash) {
      history.pushState(placeAt(storedDepth() + 1), '', address);
      this.hasUserActed = false;
      this.furthest = this.depth = storedDepth();
      sessionStorage.setItem(FURTHEST, String(storedDepth()));
    } else history.replaceState(placeAt(storedDepth()), '', address);
  }

  /** Keeps the place on show, and forgets the others. Call it just before a reload. */
  startAfresh(): void {
    sessionStorage.setItem(RUN, String(currentRun() + 1));
    sessionStorage.removeItem(FURTHEST);
    history.pushState(placeAt(0), '', currentAddress());
  }

  back(): void {
    if (this.canGoBack) history.back();
  }

  forward(): void {
    if (this.canGoForward) history.forward();
  }
}

export const trail = new Trail();
