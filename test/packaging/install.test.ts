import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { callsTo, pricesCsv } from '../support/calls';
import { startServer } from '../support/cli';
import { ROOT, scratchFolder } from '../support/places';

const scratch = scratchFolder();
const source = scratch.path('source');
// As in a user's own shell: the machine's Node, and none of the settings that npm gives its scripts.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^npm_(package|lifecycle|config_(local_prefix|allow))/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.startsWith(ROOT))
    .join(delimiter),
};
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: { ...process.env, ...env }, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  const leftOut = ['.git', 'node_modules', 'out', 'dist'].map((name) => join(ROOT, name));
  cpSync(ROOT, source, { recursive: true, filter: (path) => !leftOut.includes(path) });
  run(source, 'git', 'init');
  run(source, 'git', 'add', '.');
  run(source, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy');
});
afterAll(scratch.remove);

function packed() {
  symlinkSync(join(ROOT, 'node_modules'), join(source, 'node_modules'));
  return join(source, run(source, 'npm', 'pack', '--silent').trim().split('\n').at(-1));
}

test.for([
  ['npm pack', packed],
  ['a git URL', () => `git+${pathToFileURL(source)}`],
])('installed from %s, it writes a report and serves the app', { timeout: 600_000 }, async ([name, specifier]) => {
  const home = scratch.path(name);
  mkdirSync(home);
  scratch.write(`${name}/package.json`, {});
  run(home, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', specifier());
  const program = join(home, 'node_modules/.bin/ballast');
  const library = join(home, 'library.sqlite');

  scratch.write(`${name}/fund.csv`, pricesCsv(900));
  scratch.write(`${name}/study.json`, {
    format: 1,
    data: { f: { file: 'fund.csv' } },
    strategies: [{ name: 'Fund', type: 'hold', of: 'f/Fund 0 NAV' }],
  });
  run(home, program, 'report', 'study.json', '-o', 'report.pdf', '--library', library);
  expect(readFileSync(join(home, 'report.pdf'), 'latin1')).toMatch(/^%PDF/);

  const server = await startServer(library, { program: [program], env });
  onTestFinished(server.stop);
  expect(await (await fetch(server.url)).text()).toContain('<title>Ballast</title>');
  expect(await callsTo(server.url).call('datasets.list')).toHaveLength(2);
});
