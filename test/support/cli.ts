import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './places.ts';

export const LAUNCHER = join(ROOT, 'bin/ballast.js');

export function ballast(args, env = {}, prefix = []) {
  const [command, ...rest] = [...prefix, process.execPath, LAUNCHER, ...args];
  return spawnSync(command, rest, {
    timeout: 170_000,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    env: { ...process.env, ...env },
  });
}

export function ballastJson(args, env = {}) {
  const { status, stdout, stderr } = ballast([...args, '--json'], env);
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

export async function startServer(library, { prefix = [], program = [process.execPath, LAUNCHER], env = {} } = {}) {
  const [command, ...rest] = [...prefix, ...program, 'serve', '--json', '--library', library];
  const child = spawn(command, rest, { stdio: ['ignore', 'pipe', 'pipe'], env: { ...process.env, ...env } });
  // Nearly every test starts a new library, so that notice is no news.
  createInterface(child.stderr).on('line', (line) => line.endsWith('so one was created.') || console.error(line));
  const exited = once(child, 'exit');
  const [line] = await once(createInterface(child.stdout), 'line');
  return { url: JSON.parse(line).url, stop: () => (child.kill(), exited) };
}
