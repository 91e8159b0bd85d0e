import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumPath as executablePath } from './chromium';
import { ROOT } from './places';

/** Runs in the page: what a sandboxed preload can require. As in Electron, only what can be cloned may cross. */
function electronForPreload() {
  const listeners = [];
  const copy = (value) => (typeof value === 'function' ? value : structuredClone(value));
  window.fromMain = ([channel, ...values]) =>
    listeners.filter(([each]) => each === channel).forEach(([, listener]) => listener({}, ...values));
  const guarded = ([name, method]) => [name, (...values) => method(...values.map(copy))];
  return {
    ipcRenderer: {
      on: (channel, listener) => listeners.push([channel, listener]),
      invoke: (...values) => window.toMain(...structuredClone(values)),
    },
    contextBridge: {
      exposeInMainWorld: (key, api) => (window[key] = Object.fromEntries(Object.entries(api).map(guarded))),
    },
  };
}

/** The built main, preload and page, joined in Chromium over the double. The test fails if any of them meets a fault. */
export async function launchDesktop({ skip, expect, onTestFinished }, library, commandLine = []) {
  skip(!executablePath && !process.env.CI, 'no Chromium was found; set CHROMIUM to its path');
  const child = fork(join(ROOT, 'test/electron/main-for-chromium.js'), commandLine, {
    env: { ...process.env, BALLAST_LIBRARY: library },
    execArgv: [],
    serialization: 'advanced',
  });
  const exited = once(child, 'exit');
  onTestFinished(() => (child.connected && child.disconnect(), exited));
  const [{ url, preload }] = await once(child, 'message');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const page = await browser.newPage({ viewport: { width: 1360, height: 860 } });
  page.setDefaultTimeout(30_000);

  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('download', (download) => faults.push(`A download of ${download.suggestedFilename()}`));
  page.on(
    'request',
    (request) =>
      !request
        .url()
        .replace(/^blob:/, '')
        .startsWith(url) && faults.push(request.url()),
  );

  const answers = [];
  const main = (action, ...values) =>
    new Promise((resolve) => child.connected && child.send({ id: answers.push(resolve) - 1, action, values }));
  child.on('message', ({ id, value, sent }) => {
    if (sent) page.evaluate((message) => window.fromMain(message), sent).catch(() => {});
    else answers[id](value);
  });
  onTestFinished(async () => {
    await browser.close();
    expect([...faults, ...(await main('errors'))]).toEqual([]);
  });

  await page.exposeFunction('toMain', (...values) => main('invoke', ...values));
  await page.addInitScript(
    `((electron) => ((require, exports) => {${readFileSync(preload, 'utf8')}\n})((name) => ({ electron })[name], {}))((${electronForPreload})())`,
  );
  await page.goto(url);
  return { page, main };
}

/** Has the desktop app in `page` make a PDF of its first study. It needs no dialog, so a packaged app can do it too. */
export async function pdfOfFirstStudy(page) {
  const outcome = await page.evaluate(async () => {
    const [{ study }] = (await window.ballast.call('studies.list', {})).value;
    const views = [{ kind: 'comparison', study, strategies: study.strategies.map(({ name }) => name) }];
    const blocks = [{ type: 'exhibit', view: 0, title: 'All' }];
    const report = {
      title: 'First study',
      genre: 'Test',
      hasCover: false,
      paper: 'A4',
      locale: 'en-GB',
      views,
      blocks,
    };
    return window.ballast.call('reports.issue', { report });
  });
  if (!outcome.ok) throw new Error(outcome.problem.message);
  return Buffer.from(outcome.value.file.base64, 'base64');
}
