import { closeSync, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { InputError } from '../contract/basics/errors';

/** Bytes that can be asked for by their place. A `Buffer` is such. */
export interface Bytes {
  length: number;
  subarray: (start: number, end: number) => Buffer;
}

// A reader that continues from the last window gets a large one. A reader that jumps is sampling, and gets a small one.
const WINDOW_BYTES = { onward: 1 << 20, afterAJump: 1 << 15 };

/** A file that is read a window at a time, so that it is never in memory beside the numbers that are read from it. */
export class LargeFile implements Bytes {
  readonly length: number;
  private window = Buffer.alloc(0);
  private windowStart = 0;
  private windowEnd = 0;

  /** `accessing` runs each read, and explains its failure. */
  constructor(
    private readonly path: string,
    private readonly found: Pick<Stats, 'size' | 'mtimeMs'>,
    private readonly accessing: <Value>(work: () => Value) => Value = (work) => work(),
  ) {
    this.length = found.size;
  }

  /** The bytes are valid only until the next call. */
  subarray(start: number, wantedEnd: number): Buffer {
    const end = Math.min(wantedEnd, this.length);
    if (start < this.windowStart || end > this.windowEnd) {
      const isOnward = start >= this.windowStart && start <= this.windowEnd;
      const size = Math.max(end - start, isOnward ? WINDOW_BYTES.onward : WINDOW_BYTES.afterAJump);
      if (size > this.window.length) this.window = Buffer.allocUnsafeSlow(size);
      this.windowEnd = this.windowStart = start;
      this.windowEnd += this.fill(this.window.subarray(0, Math.min(size, this.length - start)), start).length;
    }
    return this.window.subarray(start - this.windowStart, end - this.windowStart);
  }

  whole(): Buffer {
    return this.fill(Buffer.allocUnsafeSlow(this.length), 0);
  }

  private fill(target: Buffer, start: number): Buffer {
    const isAsFound = this.accessing(() => {
      const file = openSync(this.path, 'r');
      try {
        let filled = 0;
        for (let count = 1; count > 0 && filled < target.length; filled += count)
          count = readSync(file, target, filled, target.length - filled, start + filled);
        const { size, mtimeMs } = fstatSync(file);
        return filled === target.length && size === this.found.size && mtimeMs === this.found.mtimeMs;
      } finally {
        closeSync(file);
      }
    });
    if (isAsFound) return target;
    throw new InputError('The file changed while it was being read.', 'Wait until it is complete, and try again.');
  }
}
