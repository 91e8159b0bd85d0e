import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT } from './places.ts';

const LAUNCHER = join(ROOT, 'bin/ballast.js');

export function ballast(args, env = {}) {
  return spawnSync(process.execPath, [LAUNCHER, ...args], {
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

export async function startServer(library) {
  const child = spawn(process.execPath, [LAUNCHER, 'serve', '--json', '--library', library], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [line] = await once(createInterface(child.stdout), 'line');
  return { url: JSON.parse(line).url, stop: () => (child.kill(), once(child, 'exit')) };
}
