import { browserHost, whatTheBrowserLacks } from './hosts/browser.ts';
import { electronHost, whatElectronLacks } from './hosts/electron.ts';
import { scratchFolder } from './places.ts';

const HOSTS = {
  browser: { open: browserHost, whatItLacks: whatTheBrowserLacks },
  electron: { open: electronHost, whatItLacks: whatElectronLacks },
};
const CHOSEN_HOST = HOSTS[process.env.BALLAST_TEST_HOST ?? 'browser'];

/** Skips the calling test, and says why. With CI=true it fails instead. */
export function skipWithout({ skip }, lacking) {
  if (lacking && process.env.CI) throw new Error(lacking);
  skip(Boolean(lacking), lacking);
}

/** Opens the app at a screen for one test, which fails if the page meets any fault. */
export async function launch(context, options = {}, screen = 'Strategies') {
  skipWithout(context, CHOSEN_HOST.whatItLacks());
  const app = await openApp(options);
  context.onTestFinished(async () => {
    await app.close();
    context.expect(app.faults).toEqual([]);
  });
  if (screen !== 'Home') await app.go(screen);
  return app;
}

/** Runs in the page. It ends once no call has been under way for a moment. */
async function quiet() {
  for (let looks = 0; looks < 4; looks = document.querySelector('[data-waiting], [aria-busy=true]') ? 0 : looks + 1)
    await new Promise((resolve) => setTimeout(resolve, 15));
}

/**
 * The built app on a library of its own, in the host that BALLAST_TEST_HOST names.
 * @public A script can call it too, to take pictures of the app.
 */
export async function openApp({ scratch = scratchFolder(), ...options } = {}) {
  const host = await CHOSEN_HOST.open(scratch, options);
  /** Script errors, refusals by the content security policy, and requests to anywhere else by the page or the processes. */
  const faults = [];
  let page;
  function watch(shown) {
    if (shown === page) return;
    app.page = page = shown;
    page.setDefaultTimeout(30_000);
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (
        !request
          .url()
          .replace(/^blob:/, '')
          .startsWith(`${host.origin}/`)
      )
        faults.push(request.url());
    });
  }
  async function show(open) {
    await open(watch);
    await page.getByRole('heading', { level: 1 }).waitFor();
    await app.settle();
  }

  const app = {
    host,
    scratch,
    faults,
    button: (name) => page.getByRole('button', { name, exact: typeof name === 'string' }),
    field: (name) => page.getByLabel(name, { exact: true }),
    figure: (name) => page.getByRole('figure', { name, exact: typeof name === 'string' }),
    settle: () => page.evaluate(quiet),
    /** Presses one of the app's shortcuts, such as `Control+e`. */
    shortcut: (keys) => host.press(keys).then(app.settle),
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
    /** Opens a folded group by its heading. */
    openFold: (heading) => page.locator('details:not([open]) > summary').filter({ hasText: heading }).click(),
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
      await host.drop(paths);
      await app.button('Cancel').waitFor();
      await app.settle();
    },
    async importFiles(...paths) {
      await app.go('Data');
      await app.pick('Import files', paths);
      await app.click('Add to the library');
    },
    /** Presses a button, and gives the name and the bytes of the file that it saves. */
    async download(button) {
      const file = await host.saved(() => app.button(button).first().click());
      await app.settle();
      return file;
    },
    /** The same for the documents of a month end, in the order of their names. */
    async issue(button) {
      const files = await host.issued(() => app.button(button).click());
      await app.settle();
      return files.sort((a, b) => a.name.localeCompare(b.name));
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
      await host.stop();
      whileClosed();
      await app.start();
      if (isWhole) await app.go(screen[1].toUpperCase() + screen.slice(2));
    },
    start: () => show(host.start),
    /** For a page that has taken the place of one that was killed. */
    reconnect: () => show(host.connect),
    async close() {
      faults.push(...(await host.close()));
      scratch.remove();
    },
  };
  await app.start().catch((error) => app.close().then(() => Promise.reject(error)));
  return app;
}
