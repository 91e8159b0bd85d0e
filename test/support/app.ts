import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumPath as executablePath } from './chromium.ts';
import { startServer } from './cli.ts';
import { scratchFolder } from './places.ts';

const NO_BROWSER = 'no Chromium was found; set CHROMIUM to its path';

/** Opens the app at a screen for one test, which fails if the page meets any fault. */
export async function launch({ skip, expect, onTestFinished }, pageOptions = {}, screen = 'Strategies') {
  if (!executablePath && process.env.CI) throw new Error(NO_BROWSER);
  skip(!executablePath, NO_BROWSER);
  const app = await openApp(pageOptions);
  onTestFinished(async () => {
    await app.close();
    expect(app.faults).toEqual([]);
  });
  if (screen !== 'Home') await app.go(screen);
  return app;
}

/**
 * The built app in real Chromium, on a library of its own.
 * @public A script can call it too, to take pictures of the app.
 */
export async function openApp(pageOptions = {}) {
  const scratch = scratchFolder();
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...pageOptions });
  page.setDefaultTimeout(30_000);
  const env = {
    NODE_OPTIONS: `--import ${new URL('watch-sockets.js', import.meta.url).href}`,
    BALLAST_SOCKET_LOG: scratch.write('sockets.log', ''),
  };
  let server = await startServer(scratch.path('library.sqlite'), { env });

  /** Script errors, refusals by the content security policy, and requests to anywhere else by the page or the processes. */
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on(
    'request',
    (request) => new URL(request.url()).origin !== new URL(server.url).origin && faults.push(request.url()),
  );
  const openCalls = new Set();
  page.on('request', (request) => openCalls.add(request));
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => openCalls.delete(request));

  const app = {
    page,
    scratch,
    faults,
    button: (name) => page.getByRole('button', { name, exact: typeof name === 'string' }),
    field: (name) => page.getByLabel(name, { exact: true }),
    figure: (name) => page.getByRole('figure', { name, exact: typeof name === 'string' }),
    /** Waits until the page has had no call under way for a moment. */
    async settle() {
      const isQuiet = async () => openCalls.size === 0 && (await page.locator('[aria-busy=true]').count()) === 0;
      for (let quiet = 0; quiet < 3; quiet = (await isQuiet()) ? quiet + 1 : 0) await page.waitForTimeout(25);
    },
    async click(name) {
      await app.button(name).click();
      await app.settle();
    },
    /** Turns to a screen of the side bar, and then to any of its tabs. */
    async go(screen, tab) {
      await page.getByRole('navigation', { name: 'Screens' }).getByRole('button', { name: screen }).click();
      await app.settle();
      if (tab) await app.click(tab);
    },
    /** Opens the folded group that a field lies in. */
    async unfold(name) {
      await app.field(name).waitFor({ state: 'attached' });
      const folded = page.locator('details:not([open])').filter({ has: app.field(name) });
      if ((await folded.count()) > 0) await folded.locator('summary').first().click();
    },
    async type(name, text) {
      await app.unfold(name);
      await app.field(name).fill(text);
      await app.field(name).blur();
      await app.settle();
    },
    async choose(name, label) {
      await app.unfold(name);
      await app.field(name).selectOption({ label });
      await app.settle();
    },
    /** Types in a search box, and takes the first choice. */
    async search(name, text) {
      await app.unfold(name);
      await app.field(name).fill(text);
      await app.field(name).press('Enter');
      await app.settle();
    },
    async pick(button, paths) {
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.button(button).click()]);
      await chooser.setFiles(paths);
      await app.button('Cancel').waitFor();
      await app.settle();
    },
    async drop(...paths) {
      const dataTransfer = await page.evaluateHandle(
        (files) => {
          const transfer = new DataTransfer();
          for (const [name, base64] of files)
            transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
          return transfer;
        },
        paths.map((path) => [basename(path), readFileSync(path, 'base64')]),
      );
      await page.dispatchEvent('main', 'drop', { dataTransfer });
      await app.button('Cancel').waitFor();
      await app.settle();
    },
    async importFiles(...paths) {
      await app.go('Data');
      await app.pick('Import files', paths);
      await app.click('Add to the library');
    },
    async download(button) {
      const [download] = await Promise.all([page.waitForEvent('download'), app.button(button).first().click()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
    /** The cells of one row of a table exhibit. */
    row: (title, label) =>
      app
        .figure(title)
        .getByRole('row')
        .filter({ has: page.getByRole('rowheader', { name: label, exact: true }) })
        .getByRole('cell')
        .allTextContents(),
    async tick(figure, names) {
      for (const name of names) {
        await app.figure(figure).getByRole('checkbox', { name, exact: true }).check();
        await app.settle();
      }
    },
    /** Counts presses of the mouse from now on. A box that is typed in costs one, a list two, and a chosen file one. */
    async countClicks() {
      let files = 0;
      page.on('filechooser', () => files++);
      await page.evaluate(() => {
        const count = (globalThis.count = { clicks: 0, last: null });
        const note = (target, clicks) => Object.assign(count, { clicks: count.clicks + clicks, last: target });
        addEventListener('pointerdown', ({ target }) => note(target, 1), true);
        addEventListener('drop', ({ target }) => note(target, 1), true);
        addEventListener(
          'input',
          ({ target }) =>
            target !== count.last &&
            !target.matches('[type=file], [type=checkbox]') &&
            note(target, target.matches('select') ? 2 : 1),
          true,
        );
      });
      return async () => files + (await page.evaluate(() => globalThis.count.clicks));
    },
    async expectClicks(clicks, most) {
      const taken = await clicks();
      console.info(`${taken} clicks, of ${most} allowed`);
      if (taken > most) throw new Error(`The job took ${taken} clicks, and is allowed ${most}.`);
    },
    /** It comes back at the same screen. */
    async restart(whileClosed = () => {}, isWhole = true) {
      await app.settle();
      const screen = new URL(page.url()).hash.split('?')[0];
      await server.stop();
      whileClosed();
      server = await startServer(scratch.path('library.sqlite'), { env });
      await page.goto(server.url);
      await page.getByRole('heading', { level: 1 }).waitFor();
      if (isWhole) await app.go(screen[1].toUpperCase() + screen.slice(2));
    },
    async close() {
      await browser.close();
      await server.stop();
      faults.push(...readFileSync(env.BALLAST_SOCKET_LOG, 'utf8').split('\n').filter(Boolean));
      scratch.remove();
    },
  };
  await page.goto(server.url);
  await page.getByRole('heading', { level: 1 }).waitFor();
  await app.settle();
  return app;
}
