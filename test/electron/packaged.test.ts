import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { pdfOfFirstStudy } from '../support/desktop';
import { readPdf } from '../support/pdf';
import { scratchFolder } from '../support/places';

const PROGRAM = process.env.BALLAST_PACKAGED;

// The fuses shut out the inspector, and Playwright's own launcher with it, so this goes in by Chromium's debugging port.
test('the packaged app starts in its sandbox, survives a second launch and makes a PDF', async ({ skip }) => {
  skip(!PROGRAM, 'BALLAST_PACKAGED does not name an installed Ballast');
  const scratch = scratchFolder();
  const options = { env: { ...process.env, BALLAST_LIBRARY: scratch.path('library.sqlite') }, stdio: 'inherit' };
  const launch = (...more) => spawn(PROGRAM, [`--user-data-dir=${scratch.path('profile')}`, ...more], options);
  const app = launch('--remote-debugging-port=0');
  const exited = once(app, 'exit');
  onTestFinished(async () => {
    app.kill();
    await exited;
    rmSync(scratch.folder, { recursive: true, force: true, maxRetries: 10 });
  });

  const portFile = scratch.path('profile/DevToolsActivePort');
  const port = () => (existsSync(portFile) ? parseInt(readFileSync(portFile, 'utf8')) : 0);
  await expect.poll(port, { timeout: 90_000 }).toBeGreaterThan(0);
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port()}`);
  const [context] = browser.contexts();
  await expect.poll(() => context.pages().length).toBe(1);
  const [page] = context.pages();
  await page.getByRole('figure').first().waitFor();

  const session = await browser.newBrowserCDPSession();
  expect((await session.send('SystemInfo.getInfo')).commandLine).not.toContain('--no-sandbox');
  expect(await page.evaluate('[typeof require, typeof process]')).toEqual(['undefined', 'undefined']);
  if (process.platform === 'linux') {
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const { id } = processInfo.find(({ type }) => type === 'renderer');
    // Only the sandbox gives the page a namespace of its own, in which it has a second process id.
    expect(readFileSync(`/proc/${id}/status`, 'utf8')).toMatch(/^NSpid:\s+\d+\s+\d+.*^Seccomp:\s+2/ms);
  }

  expect(await once(launch(), 'exit')).toEqual([0, null]);
  expect((await readPdf(await pdfOfFirstStudy(page))).text).toContain('First study');

  // On Windows the portable launcher would leave the app running if it were killed.
  await page.close();
  if (process.platform !== 'darwin') await exited;
});
