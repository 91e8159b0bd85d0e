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

/** Runs a command, and gives the most memory that it held. */
export function peakOf(node: string, args: string[]): number {
  const { status, output } = spawnSync(node, ['--import', PROBE, ...args], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
  });
  if (status !== 0) throw new Error(`"${args.join(' ')}" failed. ${String(output[2])}`);
  return Number(String(output[3]));
}

export const fileOf = memoised((name: DataName): string => {
  mkdirSync(DATA_FOLDER, { recursive: true });
  return jsonFrom(process.execPath, WORKER, 'make', name, DATA_FOLDER);
});

export function inBallast(name: string, data: DataName): Measurement {
  return jsonFrom(process.execPath, WORKER, name, fileOf(data));
}
