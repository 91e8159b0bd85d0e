import { expect, test } from 'vitest';
import { launch } from '../support/app';

const heading = (app) => app.page.getByRole('heading', { level: 1 }).innerText();
const current = (app, list) =>
  app.page.getByRole('navigation', { name: list }).locator('[aria-current=true]').innerText();

async function find(app, text) {
  await app.shortcut('Control+k');
  await app.page.keyboard.type(text);
  await app.page.keyboard.press('Enter');
  await app.settle();
}

test('every place has an address, which Back, Forward and a reload follow', async (context) => {
  const app = await launch(context, {}, 'Home');
  expect(await app.button('Back').isDisabled()).toBe(true);
  await app.go('Portfolios', 'Risk');
  await app.go('Strategies', 'C Fund, buy and hold');
  await app.click('Trade list');

  await app.page.reload();
  await app.field('Value of the portfolio').waitFor();
  expect(await current(app, 'Strategies')).toContain('C Fund, buy and hold');
  for (let step = 0; step < 3; step++) await app.click('Back');
  expect([await heading(app), await current(app, 'Views')]).toEqual(['Portfolios', expect.stringContaining('Risk')]);
  await app.page.goBack();
  await app.settle();
  expect(await current(app, 'Views')).toContain('Performance');
  await app.click('Forward');
  expect(await current(app, 'Views')).toContain('Risk');
  await app.go('Data');
  expect(await app.button('Forward').isDisabled()).toBe(true);
});

test('the addresses of the tabs that Funds once had lead to the same pages', async (context) => {
  const app = await launch(context, {}, 'Funds');
  for (const [name, tab, words] of [
    ['Watchlist', 'Shortlist', 'What changed in Dec 2025'],
    ['Would it have worked?', 'Screen', 'Would it have worked in Core funds?'],
    ['Skill or luck', 'Research', 'Survival'],
    ['One strategy for all', 'Research', 'on every fund'],
  ]) {
    await app.page.evaluate((address) => (location.hash = address), `#funds?tab=${encodeURIComponent(name)}`);
    await app.page.getByText(words).first().waitFor();
    expect(await current(app, 'Views')).toBe(tab);
  }
});

test('one search finds clients, strategies, funds and commands', async (context) => {
  const app = await launch(context);
  await find(app, 'sample client');
  expect(await heading(app)).toBe('Portfolios');
  await find(app, 'buy and hold');
  expect(await app.field('Name').inputValue()).toBe('C Fund, buy and hold');
  await find(app, 'L 2040');
  expect(await app.page.getByRole('heading', { name: 'L 2040', exact: true }).count()).toBe(1);
  await find(app, 'backups');
  expect(await app.page.getByRole('dialog').getAttribute('aria-label')).toBe('Backups');
});

test('the manual opens in the app, and its links lead to its pages', async (context) => {
  const app = await launch(context);
  const page = app.page.getByRole('article');
  await app.click('Manual');
  await page.getByRole('link', { name: 'Methods', exact: true }).click();
  expect(await page.getByRole('heading', { level: 1 }).innerText()).toBe('Methods');
  await page.getByRole('link', { name: 'Contents' }).click();
  await page.getByRole('link', { name: 'Getting started' }).first().click();
  expect(await page.innerText()).toContain('Shortcuts');
});

test('unticking every strategy is stored', async (context) => {
  const app = await launch(context);
  const boxes = () => app.page.getByRole('group', { name: 'Strategies to compare' });
  await app.go('Strategies', 'Compare');
  for (const box of await boxes().getByRole('checkbox').all()) await box.uncheck();
  await app.restart();
  await app.go('Strategies', 'Compare');
  expect(await boxes().getByRole('checkbox', { checked: false }).count()).toBe(3);
});

test('months and numbers are taken as a German types them, and a chart zooms', async (context) => {
  const app = await launch(context, { locale: 'de-DE' });
  await app.go('Strategies');
  await app.type('From', 'März 2012');
  await app.type('Highest exposure', '87,5 %');
  await app.type('Trading cost', '0,2%');
  const shown = await Promise.all(
    ['From', 'Highest exposure', 'Trading cost'].map((name) => app.field(name).inputValue()),
  );
  expect(shown).toEqual(['Mar 2012', '87,5', '20']);

  const growth = app.figure(/^Growth/).first();
  await growth.getByRole('button', { name: '3Y' }).click();
  expect(await growth.innerText()).toContain('Zoomed to Dec 2022 – Dec 2025');
  const { x, y, width } = await growth.locator('canvas').boundingBox();
  await app.page.mouse.move(x + width * 0.45, y + 30);
  await app.page.mouse.down();
  await app.page.mouse.move(x + width * 0.85, y + 30);
  await app.page.mouse.up();
  expect(await growth.innerText()).toMatch(/Zoomed to \w+ 2024 – \w+ 2025/);
  await growth.getByRole('button', { name: 'All' }).click();
  expect(await growth.innerText()).not.toContain('Zoomed');
});
