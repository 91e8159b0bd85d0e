import { appendFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Problem } from '../../contract/basics/errors';
import { PRIVATE_FILE, keepPrivate } from '../../store/database/privacy';

const LARGEST_BYTES = 1_000_000;

/** A text file beside the library, for a user to send with a report of a fault. */
export class Log {
  readonly path: string;
  /** For a locked library. A fault's message may quote a client's name or money, so only its place in the code is kept. */
  isDiscreet = false;

  constructor(libraryPath: string) {
    this.path = join(dirname(libraryPath), 'ballast.log');
  }

  write(text: string): void {
    try {
      if ((statSync(this.path, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_BYTES)
        renameSync(this.path, `${this.path}.old`);
      appendFileSync(this.path, `${new Date().toISOString()} ${text.replaceAll('\n', '\n  ')}\n`, {
        mode: PRIVATE_FILE,
      });
      this.files.forEach(keepPrivate);
    } catch {
      // A full disk must not turn a line of the log into a second fault.
    }
  }

  /** Clears the whole log, since a line may hold a name in any form. */
  clear(): void {
    for (const file of this.files) rmSync(file, { force: true });
  }

  private get files(): string[] {
    return [this.path, `${this.path}.old`];
  }

  problem(place: string, { message, stack }: Problem): void {
    this.fault(place, stack ?? message);
  }

  fault(place: string, text: string): void {
    const frames = text.split('\n').filter((line) => /^\s+at .*:\d+:\d+\)?$/.test(line));
    this.write(`${place}: ${this.isDiscreet ? ['(the message is left out)', ...frames].join('\n') : text}`);
  }
}
