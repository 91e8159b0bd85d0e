import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { callsTo } from '../support/calls';
import { startServer } from '../support/cli';
import { ROOT, scratchFolder } from '../support/places';

// Older than the build's tools ask for, so that npm leaves their binaries out.
const STOCK = ['node@20.11.1', 'npm@10.9.11'];
const BUILD_TOOL = /^(node|npm$|npx$|python|g?make$|cc$|c\+\+|clang|xdg-open$)|gcc|g\+\+/;

const scratch = scratchFolder();
const source = scratch.path('source');
// As in a user's own shell: none of the settings that npm gives its scripts, but those that lead to the registry.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(NODE$|npm_(?!config_(registry|.*proxy|cafile|userconfig|globalconfig|cache)$))/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: scratch.path('programs'),
  BALLAST_HOST: 'browser',
  BALLAST_LIBRARY: scratch.path('library.sqlite'),
  DISPLAY: undefined,
  WAYLAND_DISPLAY: undefined,
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};
afterAll(scratch.remove);

function run(cwd, [command, ...args], more = {}) {
  const options = { cwd, env: { ...process.env, ...env, ...more }, encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(command, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** Fills a folder with the system's programs, less Python and the compilers, and with the stock Node and npm. */
function setUpLaptop() {
  for (const folder of ['programs', 'stock']) mkdirSync(scratch.path(folder));
  scratch.write('stock/package.json', { allowScripts: { node: true } });
  run(scratch.path('stock'), ['npm', 'install', '--no-audit', '--no-fund', ...STOCK], { PATH: process.env.PATH });
  for (const name of readdirSync('/usr/bin').filter((name) => !BUILD_TOOL.test(name)))
    symlinkSync(join('/usr/bin', name), join(env.PATH, name));
  const node = scratch.path('stock/node_modules/node/bin/node');
  symlinkSync(node, join(env.PATH, 'node'));
  // As on Windows, npm runs on the Node that it came with, whichever is first on the path.
  const npm = `#!/bin/sh\nexec '${node}' '${scratch.path('stock/node_modules/npm/bin/npm-cli.js')}' "$@"`;
  writeFileSync(join(env.PATH, 'npm'), npm, { mode: 0o755 });
}

function copyCheckout() {
  const leftOut = ['.git', 'node_modules', 'out', 'dist'].map((name) => join(ROOT, name));
  cpSync(ROOT, source, { recursive: true, filter: (path) => !leftOut.includes(path) });
  run(source, ['git', 'init']);
  run(source, ['git', 'add', '.']);
  run(source, ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Copy']);
}

async function expectApp(url) {
  expect(await (await fetch(url)).text()).toContain('<title>Ballast</title>');
  expect(await callsTo(url).call('datasets.list')).not.toEqual([]);
}

describe.runIf(process.platform === 'linux')(
  'on Node 20 and npm 10, with no Python or compiler',
  { timeout: 600_000 },
  () => {
    let firstWords;
    beforeAll(() => {
      setUpLaptop();
      copyCheckout();
      firstWords = run(source, ['npm', 'run', 'demo']);
    }, 600_000);

    test('npm run demo in a fresh clone writes a PDF, warns of nothing and changes no file', () => {
      expect(readFileSync(join(source, 'ballast-demo.pdf'), 'latin1')).toMatch(/^%PDF/);
      expect(firstWords).not.toMatch(/warn|gyp/i);
      expect(firstWords.trim().split('\n').length).toBeLessThan(20);
      expect(run(source, ['git', 'status', '--porcelain'])).toBe('');
    });

    test('npm test runs tests, and installs nothing again', () => {
      const said = run(source, ['npm', 'test', '--', 'test/hosts/places.test.ts'], { NO_COLOR: '1' });
      expect(said).toMatch(/Test Files +1 passed/);
      expect(said).not.toMatch(/Installing|npm warn/);
    });

    test('npm start serves the app', async () => {
      const options = {
        cwd: source,
        env: { ...process.env, ...env },
        detached: true,
        stdio: ['ignore', 'pipe', 'ignore'],
      };
      const child = spawn('npm', ['start'], options);
      const closed = once(child, 'exit');
      onTestFinished(() => (process.kill(-child.pid), closed));
      let url;
      for await (url of createInterface(child.stdout)) if (url.startsWith('http:')) break;
      await expectApp(url);
    });

    test.for([
      ['a tarball', () => join(source, run(source, ['npm', 'pack', '--silent']).trim()), true],
      ['a git URL', () => `git+${pathToFileURL(source)}`, false],
    ])('installed from %s, it writes a PDF and serves the app', async ([name, specifier, isInstalledAgain]) => {
      const home = scratch.path(name);
      mkdirSync(home);
      scratch.write(`${name}/package.json`, {});
      run(home, ['npm', 'install', '--no-audit', '--no-fund', specifier()]);
      // From a lockfile, npm would compile SQLite if the package did not bundle it.
      if (isInstalledAgain) run(home, ['npm', 'ci', '--no-audit', '--no-fund']);
      const program = join(home, 'node_modules/.bin/ballast');
      run(home, [program, 'demo', '-o', 'report.pdf']);
      expect(readFileSync(join(home, 'report.pdf'), 'latin1')).toMatch(/^%PDF/);

      const server = await startServer(join(home, 'library.sqlite'), { program: [program], env });
      onTestFinished(server.stop);
      await expectApp(server.url);
    });
  },
);
