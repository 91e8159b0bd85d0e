/** Whether the screen is hidden until the passphrase is entered. The page beneath stays as it is, with all that was typed. */
class Shutter {
  isShut = $state(false);
  private waiting: (() => void)[] = [];

  /** Shuts it, and settles once it has been opened again. */
  untilOpened(): Promise<void> {
    this.isShut = true;
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  open(): void {
    this.isShut = false;
    for (const resolve of this.waiting.splice(0)) resolve();
  }
}

export const shutter = new Shutter();
