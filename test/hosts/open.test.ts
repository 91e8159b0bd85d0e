import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openAsWindow } from '../../src-main/hosts/browser/open';
import { pretendPlatform } from '../support/platform';
import { scratchFolder } from '../support/places';

const ADDRESS = 'http://127.0.0.1:1/?token=a';
const AS_APP = `--app=${ADDRESS}`;
const EDGE = 'Microsoft/Edge/Application/msedge.exe';

test.skipIf(process.platform === 'win32').for([
  ['Chrome', 'linux', { 'google-chrome': 0, chromium: 0 }, [`google-chrome ${AS_APP}`]],
  ['Edge on Windows', 'win32', { [EDGE]: 0 }, [`${EDGE} ${AS_APP}`]],
  ['neither', 'linux', {}, [`xdg-open ${ADDRESS}`]],
  ['one that does not start', 'linux', { chromium: 1 }, [`chromium ${AS_APP}`, `xdg-open ${ADDRESS}`]],
])('the app opens in a window of its own where it can: %s', async ([, platform, exitCodes, started]) => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const log = scratch.write('log', '');
  for (const [name, code] of Object.entries({ 'xdg-open': 0, ...exitCodes })) {
    mkdirSync(dirname(scratch.path(name)), { recursive: true });
    writeFileSync(scratch.path(name), `#!/bin/sh\necho "${name} $1" >> '${log}'\nexit ${code}`, { mode: 0o755 });
  }
  pretendPlatform(platform);
  for (const name of ['PATH', 'ProgramFiles(x86)']) vi.stubEnv(name, scratch.folder);
  vi.stubEnv('DISPLAY', ':0');
  openAsWindow(ADDRESS);
  await expect.poll(() => readFileSync(log, 'utf8').trim().split('\n')).toEqual(started);
});
