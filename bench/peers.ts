import { spawnSync } from 'node:child_process';
import type { DataName } from './data';
import { fileOf, jsonFrom } from './processes';
import type { Measurement } from './timing';

const RUNNER = 'bench/peers/run.py';

export interface Python {
  path: string;
  /** By library. */
  versions: Partial<Record<string, string>>;
}

/** Another program's way to do a row's work. It is run in each Python that has what it needs. */
export interface Peer {
  /** `{}` stands for the version of the first of `needs`. */
  name: string;
  needs: string[];
  /** A function of bench/peers as `module.function`, and any arguments after the file. */
  call: string[];
}

export function pythonsAt(paths: readonly string[]): Python[] {
  return paths.map((path) => {
    if (spawnSync(path, ['--version']).status === 0) return { path, versions: jsonFrom(path, RUNNER) };
    console.error(`There is no Python at "${path}". Name one with --python, or give --alone to run no peers.`);
    process.exit(2);
  });
}

/** Each way to run a peer, under its name with the version. */
export function runsOf(
  { name, needs, call: [target, ...rest] }: Peer,
  data: DataName,
  pythons: readonly Python[],
): { name: string; run: () => Measurement }[] {
  return pythons
    .filter(({ versions }) => needs.every((library) => versions[library]))
    .map(({ path, versions }) => ({
      name: name.replace('{}', versions[needs[0]]?.split('.', 2).join('.') ?? ''),
      run: () => jsonFrom(path, RUNNER, target, fileOf(data), ...rest),
    }));
}
