const QUIET_MS = 400;
const BAR_WIDTH = 24;
const CLEAR = '\r\x1b[K';

/** A bar on standard error, shown only on a terminal, and only once a command has run for a moment. */
export class ProgressLine {
  private shown = '';

  constructor(private readonly label: () => string) {}

  readonly show = (share: number): void => {
    if (!process.stderr.isTTY || performance.now() < QUIET_MS) return;
    const bar = '#'.repeat(Math.round(Math.min(1, Math.max(0, share)) * BAR_WIDTH)).padEnd(BAR_WIDTH, '.');
    const line = `${this.label()} [${bar}] ${Math.floor(share * 100)}%`;
    if (line !== this.shown) process.stderr.write(CLEAR + (this.shown = line));
  };

  clear(): void {
    if (this.shown) process.stderr.write(CLEAR);
    this.shown = '';
  }
}
