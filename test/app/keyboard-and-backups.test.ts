import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCREEN_NAMES } from '../../src-main/contract/calls/commands';
import { launch } from '../support/app';
import { pricesCsv } from '../support/calls';
import { readPdf } from '../support/pdf';

const MARKUP = '<img src=x onerror=alert(1)>';

test('from a file to a report by keyboard alone, with markup staying text on every screen', async (context) => {
  const app = await launch(context);
  const { page } = app;
  const press = (keys) => page.keyboard.press(keys).then(app.settle);
  async function tabTo(target) {
    const element = await target.first().elementHandle();
    for (let presses = 0; !(await element.evaluate((each) => each === document.activeElement)); presses++) {
      expect(presses, String(target)).toBeLessThan(100);
      await page.keyboard.press('Tab');
    }
  }
  const use = (name) => tabTo(app.button(name)).then(() => press('Enter'));

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), app.shortcut('Control+i')]);
  await chooser.setFiles(app.scratch.write('fund.csv', pricesCsv(900).replace('Fund 0', MARKUP)));
  await app.figure('What was read').waitFor();
  await use('Add to the library');
  await use('Test a strategy on it');
  await use(/^Volatility target/);
  await tabTo(app.field('Target volatility, slider'));
  await page.waitForTimeout(750);
  await press('ArrowLeft');
  const lowered = await app.field('Target volatility').inputValue();
  await app.shortcut('Control+z');
  expect(+(await app.field('Target volatility').inputValue())).toBeGreaterThan(+lowered);
  await app.shortcut('Control+Shift+z');
  expect(await app.field('Target volatility').inputValue()).toBe(lowered);

  const { bytes } = await app.host.saved(() => app.host.press('Control+e'));
  expect((await readPdf(bytes)).text).toContain(MARKUP);
  const titles = [];
  for (let screen = 1; screen <= SCREEN_NAMES.length; screen++) {
    await app.shortcut(`Control+${screen}`);
    titles.push(await page.getByRole('heading', { level: 1 }).innerText());
    expect(await page.locator('main img').count()).toBe(0);
  }
  expect(titles).toEqual(SCREEN_NAMES);

  await use('About');
  await use('Licences');
  expect(await page.getByRole('dialog').innerText()).toMatch(/MIT License.*SIL Open Font License.*chart\.js.*svelte/is);
  await press('Escape');
  expect(await page.getByRole('dialog').count()).toBe(0);
});

test('settings can be undone under Universes and Reports too', async (context) => {
  const app = await launch(context);
  await app.go('Funds');
  await app.type('From', '2018-01');
  await app.click('Undo the last change');
  expect(await app.field('From').inputValue()).toBe('');
  await app.go('Reports');
  await app.click('New report');
  await app.click('Create');
  await app.click('Remove Commentary');
  await app.click('Undo the last change');
  await app.restart();
  await app.go('Reports');
  expect(await app.button('Remove Commentary').count()).toBe(1);
});

test('a backup is saved as a file and restored, and is offered when the library is damaged', async (context) => {
  const app = await launch(context);
  const cost = () => app.field('Trading cost').inputValue();
  await app.type('Trading cost', '33');
  await app.click('Backups');
  const { name, bytes } = await app.download('Back up to a file…');
  await app.click('Close');
  await app.type('Trading cost', '44');
  await app.click('Backups');
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.click('Restore from a file…')]);
  await chooser.setFiles(app.scratch.write(name, bytes));
  await app.click('Restore it');
  expect(await cost()).toBe('33');

  await app.restart(() => {
    for (const ending of ['', '-wal'])
      writeFileSync(app.scratch.path(`library.sqlite${ending}`), 'Something else'.repeat(99));
  }, false);
  expect(await app.page.getByRole('alert').innerText()).toContain('is damaged');
  await app
    .button(/^Restore the backup of/)
    .first()
    .click();
  await app.click('Restore it');
  await app.go('Strategies');
  expect(await cost()).toBe('44');
});
