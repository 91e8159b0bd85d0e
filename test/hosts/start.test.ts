import { spawnSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/places';

/** Runs the start script in a folder where Electron's installer and the command line are stand-ins. */
function start(installer, env) {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  for (const folder of ['bin', 'node_modules/electron/dist']) mkdirSync(scratch.path(folder), { recursive: true });
  scratch.write('bin/ballast.js', 'console.log("ballast", ...process.argv.slice(2))');
  scratch.write('node_modules/electron/install.js', installer);
  const options = {
    cwd: scratch.folder,
    encoding: 'utf8',
    env: { ...process.env, DISPLAY: ':0', BALLAST_HOST: '', ...env },
  };
  return spawnSync(process.execPath, [join(ROOT, 'scripts/start.js')], options).stdout;
}

test("where Electron's binary cannot be had, it says so and opens the browser host", () => {
  expect(start('process.exit(1)', {})).toMatch(/could not be downloaded.*browser.*\nballast serve --open/);
});

test('the setting goes straight to the browser host', () => {
  expect(start('process.exit(1)', { BALLAST_HOST: 'browser' })).toMatch(/^BALLAST_HOST.*\nballast serve --open/);
});

test.skipIf(process.platform === 'win32')('where the binary is installed, it is started', () => {
  const installer = `const fs = require('fs');
    fs.writeFileSync(__dirname + '/path.txt', 'stand-in');
    fs.writeFileSync(__dirname + '/dist/stand-in', '#!/bin/sh\\necho desktop "$@"', { mode: 0o755 });`;
  expect(start(installer, {})).toMatch(/desktop \.\n$/);
});
