import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

export interface Usage {
  peakBytes: number;
  processorSeconds: number;
  /** The times at which the event loop was held up, and for how long. */
  stalls: { at: number; ms: number }[];
}

/** A folder for probes to write to, and the environment that loads one into a process and its children. */
export class Watch {
  readonly folder = mkdtempSync(join(tmpdir(), 'ballast-bench-'));
  readonly env = {
    ...process.env,
    BALLAST_PROBE: this.folder,
    NODE_OPTIONS: `--import ${pathToFileURL(join(import.meta.dirname, 'probe.js')).href}`,
  };

  /** By process id. */
  usage(): Map<number, Usage> {
    const names = readdirSync(this.folder).filter((name) => /^\d+$/.test(name));
    return new Map(names.map((name) => [+name, JSON.parse(readFileSync(join(this.folder, name), 'utf8')) as Usage]));
  }

  /** The sum of each process's own peak, which is more than they ever held together. */
  peakBytes(): number {
    return [...this.usage().values()].reduce((total, { peakBytes }) => total + peakBytes, 0);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

export function watchedPeak(node: string, nodeArguments: string[]): number {
  const watch = new Watch();
  execFileSync(node, nodeArguments, { env: watch.env, stdio: 'ignore' });
  const peak = watch.peakBytes();
  watch.remove();
  return peak;
}
