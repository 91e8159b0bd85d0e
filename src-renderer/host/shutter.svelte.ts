import { untrack } from 'svelte';

/** Whether the screen is hidden until the passphrase is entered. The page beneath stays as it is, with all that was typed. */
class Shutter {
  isShut = $state(false);
  private waiting: (() => void)[] = [];

  /** Shuts it, and settles once it has been opened again. */
  untilOpened(): Promise<void> {
    this.isShut = true;
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  /** Does it now, or once the screen is shown again. */
  whenOpen(work: () => unknown): void {
    if (untrack(() => this.isShut)) this.waiting.push(work);
    else work();
  }

  open(): void {
    this.isShut = false;
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}

export const shutter = new Shutter();
