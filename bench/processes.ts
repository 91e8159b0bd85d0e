import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { memoised } from '../src-main/core/caching';
import type { DataName } from './data';
import type { Measurement } from './timing';

const WORKER = join(import.meta.dirname, 'worker.js');
const PROBE = pathToFileURL(join(import.meta.dirname, 'probe.js')).href;
const DATA_FOLDER = join(import.meta.dirname, '..', 'bench-data');

export function jsonFrom<Value>(command: string, ...args: string[]): Value {
  return JSON.parse(execFileSync(command, args, { encoding: 'utf8', maxBuffer: 2 ** 28 })) as Value;
}

/** The most memory that a command holds, in a run that is not timed. */
export function peakOf(node: string, args: string[]): number {
  const { output } = spawnSync(node, ['--import', PROBE, ...args], { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] });
  return Number(String(output[3]));
}

export const fileOf = memoised((name: DataName): string => {
  mkdirSync(DATA_FOLDER, { recursive: true });
  return jsonFrom(process.execPath, WORKER, 'make', name, DATA_FOLDER);
});

export function inBallast(name: string, data: DataName): Measurement {
  return jsonFrom(process.execPath, WORKER, name, fileOf(data));
}
