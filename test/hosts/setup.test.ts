import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/places';

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const SQLITE = 'node_modules/better-sqlite3';

function checkout() {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  for (const path of ['package.json', 'scripts/setup'])
    cpSync(join(ROOT, path), scratch.path(path), { recursive: true });
  mkdirSync(scratch.path('node_modules/.bin'), { recursive: true });
  return scratch;
}

/** Runs the set-up's command with a `node` and an `npm` that say when they start and end. */
function setUp(locked, installed) {
  const scratch = checkout();
  scratch.write('package-lock.json', { packages: { '': {}, ...locked } });
  if (installed) scratch.write('node_modules/.package-lock.json', { packages: installed });
  scratch.write('scripts/setup/build.js', '');
  const programs = {
    node: `echo start; '${process.execPath}' "$@" >/dev/null; s=$?; echo end; exit $s`,
    npm: 'echo $1',
  };
  for (const [name, script] of Object.entries(programs))
    writeFileSync(scratch.path(`node_modules/.bin/${name}`), `#!/bin/sh\n${script}`, { mode: 0o755 });
  const options = {
    cwd: scratch.folder,
    env: { PATH: scratch.path('node_modules/.bin') },
    shell: true,
    encoding: 'utf8',
  };
  return spawnSync(readJson(join(ROOT, 'package.json')).scripts.setup, options)
    .stdout.trim()
    .split('\n')
    .join(' ');
}

const ONE = { 'node_modules/a': { version: '1.0.0' } };

test.skipIf(process.platform === 'win32').for([
  ['nothing is installed', ONE, undefined, true],
  ['a version has changed', { 'node_modules/a': { version: '2.0.0' } }, ONE, true],
  ['a package is new', { ...ONE, 'node_modules/b': { version: '1.0.0' } }, ONE, true],
  ["only another system's package is absent", { ...ONE, 'node_modules/b': { optional: true } }, ONE, false],
])('set-up installs only if it must, and while no Node of its own runs: %s', ([, locked, installed, mustInstall]) => {
  expect(setUp(locked, installed)).toBe(mustInstall ? 'start end ci start end' : 'start end start end');
});

test('the lockfile says that SQLite comes built; "npm run dependencies" puts that back', () => {
  const lock = readJson(join(ROOT, 'package-lock.json'));
  expect(lock.packages[SQLITE].gypfile).toBe(false);

  const scratch = checkout();
  delete lock.packages[SQLITE].gypfile;
  scratch.write('package-lock.json', lock);
  spawnSync(process.execPath, ['scripts/setup/mark-prebuilt.js'], { cwd: scratch.folder });
  expect(readJson(scratch.path('package-lock.json'))).toEqual(readJson(join(ROOT, 'package-lock.json')));
});
