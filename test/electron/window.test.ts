import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCREEN_NAMES } from '../../src-main/contract/calls/commands';
import { launch } from '../support/app';
import { studyTitled } from '../support/calls';
import { expectHeading, valueOf } from '../support/in-electron';

test('the menus and their shortcuts work, and the title says where one is', async (context) => {
  const app = await launch(context, {}, 'Home');
  const { host, page } = app;
  const titles = [];
  for (const [place, screen] of SCREEN_NAMES.entries()) {
    await app.shortcut(`Control+${place + 1}`);
    await expectHeading(app, screen);
    await host.display.windowTitled(new RegExp(`${screen} – Ballast$`));
    titles.push(await page.title());
  }
  expect([titles[0], titles[3], titles[4]]).toEqual([
    'Home – Ballast',
    expect.stringMatching(/ – Portfolios – Ballast$/),
    'Managing the volatility of US shares – Strategies – Ballast',
  ]);
  await app.shortcut('Control+[');
  await expectHeading(app, SCREEN_NAMES.at(-2));
  await app.shortcut('Control+]');
  await expectHeading(app, SCREEN_NAMES.at(-1));
  for (const [keys, dialog] of Object.entries({ 'Control+k': 'Search', 'Control+/': 'Manual' })) {
    await host.press(keys);
    await page.getByRole('dialog', { name: dialog }).waitFor();
    await host.press('Escape');
  }

  await app.go('Strategies');
  await app.type('Trading cost', '33');
  await app.shortcut('Control+z');
  await expect.poll(() => app.field('Trading cost').inputValue()).toBe('10');
  await app.shortcut('Control+Shift+z');
  await expect.poll(() => app.field('Trading cost').inputValue()).toBe('33');
  await app.field('Name').click();
  for (const keys of ['Control+a', 'Control+c', 'End', 'Control+v']) await host.press(keys);
  await expect.poll(() => app.field('Name').inputValue()).toBe('Volatility targetVolatility target');
  await host.press('Control+z');
  await expect.poll(() => app.field('Name').inputValue()).toBe('Volatility target');

  await valueOf(app, 'studies.save', { study: studyTitled('Stocks & bonds') });
  await valueOf(app, 'studies.list');
  await app.shortcut('Control+n');
  await host.display.windowTitled(/^New study – /);
  // File, its fifth item Recent studies, and the first of those.
  for (const keys of ['alt+f', ...Array(4).fill('Down'), 'Right', 'Return'])
    await host.display.xdotool('key', keys, 'sleep', 0.3);
  await host.display.windowTitled(/^Stocks & bonds – /);
});

test('the window has the icon, and returns to its place and its state', async (context) => {
  const app = await launch(context, {}, 'Home');
  const {
    host,
    host: { display },
  } = app;
  const bounds = async () => display.boundsOf(await host.window());
  const property = async (name) =>
    display.run(
      'xprop',
      '-id',
      await host.window(),
      '-len',
      64,
      '-f',
      name,
      name.endsWith('ICON') ? '32c' : '32a',
      name,
    );
  const remembered = () => JSON.parse(readFileSync(app.scratch.path('profile/desktop.json'), 'utf8')).window;
  expect(await property('_NET_WM_ICON')).toMatch(/= (\d+), \1,/);

  await display.run('wmctrl', '-ir', await host.window(), '-e', '0,120,90,1000,700');
  await expect.poll(bounds).toMatchObject({ width: 1000, height: 700 });
  const moved = await bounds();
  for (let round = 0; round < 2; round++) {
    await app.restart();
    expect(await bounds()).toEqual(moved);
  }

  const maximize = async (how) =>
    display.run('wmctrl', '-ir', await host.window(), '-b', `${how},maximized_vert,maximized_horz`);
  await maximize('add');
  // It is stored without waiting for a quit.
  await expect.poll(() => remembered().isMaximized).toBe(true);
  await app.restart();
  await expect.poll(() => property('_NET_WM_STATE')).toContain('MAXIMIZED_VERT');
  await maximize('remove');
  await expect.poll(bounds).toEqual(moved);
});
