import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { SCREEN_NAMES } from '../../src-main/contract/calls/commands';
import { launch, skipWithout } from '../support/app';
import { fundsCsv } from '../support/in-electron';
import { scratchFolder } from '../support/places';

test('from its start to its end, no process of the app reaches for the network', async (context) => {
  skipWithout(context, spawnSync('strace', ['-V']).status === 0 ? undefined : 'strace is not installed');
  const scratch = scratchFolder();
  const trace = scratch.path('system-calls.log');
  const prefix = [
    'strace',
    '-f',
    '--seccomp-bpf',
    '-qq',
    '-e',
    'trace=bind,connect,sendto,sendmsg,sendmmsg',
    '-s',
    '0',
    '-e',
    'signal=none',
    '-o',
    trace,
  ];
  const app = await launch(context, { scratch, prefix }, 'Home');
  await app.importFiles(scratch.write('Funds.csv', fundsCsv()));
  for (const screen of SCREEN_NAMES) await app.go(screen);
  await app.go('Home');
  await app.search('The fund for a factsheet', 'L 2040');
  await app.field('Objective').pressSequentially('A mispelt wurd. ');
  await app.download('Export PDF');
  await app.click('Manual');
  await app.host.stop();

  const calls = readFileSync(trace, 'utf8').split('\n');
  // The one address is the debugging port that this test comes in by.
  expect(calls.filter((call) => /AF_INET/.test(call))).toEqual([expect.stringMatching(/ bind\(.*"127\.0\.0\.1"/)]);
});

test('a page that tries to can fetch, open, visit and use nothing outside the app', async (context) => {
  const app = await launch(context, {}, 'Home');
  let visits = 0;
  const server = createServer((socket) => (visits++, socket.destroy())).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  const seen = await app.page.evaluate(async (url) => {
    const statusOf = (address) =>
      fetch(address).then(
        ({ status }) => status,
        () => 'refused',
      );
    const loads = (src) =>
      new Promise((resolve) =>
        Object.assign(new Image(), { onload: () => resolve(true), onerror: () => resolve(false), src }),
      );
    const results = {
      fetched: await statusOf(url),
      picture: await loads(url),
      window: window.open(url),
      notifications: await Notification.requestPermission(),
      exposed: Object.keys(window.ballast),
    };
    location.href = url;
    await new Promise((resolve) => setTimeout(resolve, 500));
    return { ...results, origin: location.origin };
  }, `http://127.0.0.1:${server.address().port}/`);
  expect(seen).toEqual({
    fetched: 'refused',
    picture: false,
    window: null,
    notifications: 'denied',
    exposed: ['call', 'callForText', 'handlesOf', 'listen'],
    origin: 'ballast://app',
  });
  expect([visits, (await app.host.display.windows()).length]).toEqual([0, 1]);
  // These refusals are the faults that every other test must not have.
  expect(app.faults.splice(0).join()).toContain('Content Security Policy');
});
