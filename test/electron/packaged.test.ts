// These need no dialog, so they run on every system.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listPackage } from '@electron/asar';
import { expect, onTestFinished, test } from 'vitest';
import { skipWithout } from '../support/app';
import { callsThrough } from '../support/calls';
import { openDisplay } from '../support/hosts/display';
import { AS_ORDINARY_USER, connectTo, whatElectronLacks } from '../support/hosts/electron';
import { readPdf } from '../support/pdf';
import { scratchFolder } from '../support/places';
import { bytesOf } from '../support/service';

const PROGRAM = process.env.BALLAST_PACKAGED;
const IS_LINUX = process.platform === 'linux';
const LACKING = IS_LINUX
  ? whatElectronLacks()
  : PROGRAM
    ? undefined
    : 'BALLAST_PACKAGED does not name an installed Ballast';

test('the packaged app runs sandboxed, ignores what its fuses forbid, and loads every package it needs', async (context) => {
  skipWithout(context, LACKING);
  const scratch = scratchFolder();
  chmodSync(scratch.folder, 0o777);
  const display = IS_LINUX ? await openDisplay() : null;
  const script = scratch.write('intruder.cjs', `require('fs').writeFileSync(__filename + '.ran', '')`);
  const env = {
    ...process.env,
    ...(display && { DISPLAY: display.name, HOME: scratch.folder, DBUS_SESSION_BUS_ADDRESS: 'disabled:' }),
    BALLAST_LIBRARY: scratch.path('library.sqlite'),
    ELECTRON_RUN_AS_NODE: '1',
    NODE_OPTIONS: `--require ${JSON.stringify(script)}`,
  };
  const launch = (...more) =>
    spawn(PROGRAM, [`--user-data-dir=${scratch.path('profile')}`, ...more], {
      env,
      cwd: scratch.folder,
      ...AS_ORDINARY_USER,
    });
  const app = launch('--remote-debugging-port=0', '--inspect=0');
  let said = '';
  app.stderr.on('data', (text) => (said += text));
  const exited = once(app, 'exit');
  onTestFinished(async () => {
    app.kill();
    await exited;
    await display?.close();
    rmSync(scratch.folder, { recursive: true, force: true, maxRetries: 10 });
  });
  const { browser, page } = await connectTo(scratch.path('profile'));
  await page.getByRole('heading', { name: 'Home' }).waitFor();

  expect([existsSync(`${script}.ran`), /Debugger listening/.test(said)]).toEqual([false, false]);
  const session = await browser.newBrowserCDPSession();
  expect((await session.send('SystemInfo.getInfo')).commandLine).not.toContain('--no-sandbox');
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  if (IS_LINUX) {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const status = readFileSync(`/proc/${processInfo.find(({ type }) => type === 'renderer').id}/status`, 'utf8');
    // Only the sandbox gives the page a namespace of its own, in which it has a second process id.
    expect(status).toMatch(/^Uid:\s+[1-9].*^NSpid:\s+\d+\s+\d+.*^Seccomp:\s+2/ms);
  }
  expect(await once(launch(), 'exit')).toEqual([0, null]);

  const { call, upload } = callsThrough((...values) =>
    page.evaluate((each) => window.ballast.call(...each), values.slice(0, 2)),
  );
  const [{ study }] = await call('studies.list');
  const view = { kind: 'comparison', study, strategies: study.strategies.map(({ name }) => name) };
  const blocks = [{ type: 'exhibit', view: 0, title: 'All' }];
  const report = {
    title: 'First study',
    genre: 'Test',
    hasCover: false,
    paper: 'A4',
    locale: 'en-GB',
    views: [view],
    blocks,
  };
  expect((await readPdf(bytesOf((await call('reports.issue', { report })).file))).text).toContain('First study');
  // A workbook and a Windows code page need packages that are loaded only at first use.
  expect(bytesOf(await call('views.export', { view, id: 'statistics', format: 'xlsx' })).toString('latin1', 0, 2)).toBe(
    'PK',
  );
  const western = Buffer.from('Date,"Crédit Général"\n2023-01-31,100\n2023-02-28,101\n2023-03-31,99\n', 'latin1');
  expect((await call('import.preview', { files: await upload(western) })).outline.series[0].name).toBe(
    'Crédit Général',
  );

  // On Windows the portable launcher would leave the app running if it were killed.
  await page.evaluate(() => void setTimeout(window.close));
  if (process.platform !== 'darwin') await exited;
});

test('its archive holds what the app loads, and no source or second Node', (context) => {
  skipWithout(context, LACKING);
  const asar = join(dirname(PROGRAM), 'resources/app.asar');
  context.skip(!existsSync(asar), 'this installer keeps the archive elsewhere');
  const files = listPackage(asar, { isPack: false }).map((path) => path.slice(1).replaceAll('\\', '/'));
  expect(files).toEqual(
    expect.arrayContaining([
      'out/resources/fonts/Inter_400Regular.ttf',
      'out/resources/fonts/Inter_600SemiBold.ttf',
      'out/resources/NOTICES.txt',
      'resources/icon.png',
    ]),
  );
  expect(
    files.filter((path) =>
      /^(src-|test|node_modules\/(node|node-(linux|darwin|win|bin)[^/]*|electron|vite)\/)/.test(path),
    ),
  ).toEqual([]);
  for (const system of ['win32-x64', 'darwin-x64', 'darwin-arm64', 'linux-x64'])
    expect(existsSync(`${asar}.unpacked/node_modules/better-sqlite3/prebuilds/${system}.node`), system).toBe(true);
});
