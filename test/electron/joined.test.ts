import { existsSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { pricesCsv } from '../support/calls';
import { launchDesktop, pdfOfFirstStudy } from '../support/desktop';
import { readPdf } from '../support/pdf';
import { fixture, scratchFolder } from '../support/places';

const scratch = scratchFolder();
afterAll(scratch.remove);

test('the page takes menus, imports and saves through the preload and the main process', async (context) => {
  const { page, main } = await launchDesktop(context, scratch.path('library.sqlite'));
  const click = (name) => page.getByRole('button', { name, exact: typeof name === 'string' }).click();
  async function saved(name, act) {
    await main('answerSaveDialog', scratch.path(name));
    await act();
    await expect.poll(() => existsSync(scratch.path(name))).toBe(true);
    return readFileSync(scratch.path(name));
  }
  await click("See the sample's");
  await page.getByRole('figure').first().waitFor();
  expect((await readPdf(await pdfOfFirstStudy(page))).text).toContain('First study');

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), main('choose', 'Import files…')]);
  await chooser.setFiles(scratch.write('fund.csv', pricesCsv(900).replace('Fund 0', 'Harbour')));
  await click('Add to the library');
  await click('Test a strategy on it');
  await click(/^Volatility target/);
  await page.getByLabel('Target volatility', { exact: true }).waitFor();
  const pdf = await saved('report.pdf', () => main('choose', 'Export PDF…'));
  expect((await readPdf(pdf)).text).toContain('Harbour');

  await click('Backups');
  const backup = await saved('backup.sqlite', () => click('Back up to a file…'));
  expect(backup.toString('latin1')).toMatch(/^SQLite/);
});

test('a study that the system names by its URL opens, at the start and from a second launch', async (context) => {
  const bytes = readFileSync(fixture('format-1/study.ballast'));
  const [first, second] = ['Café #1.ballast', '100% second.ballast'].map(
    (name) => pathToFileURL(scratch.write(name, bytes)).href,
  );
  const { page, main } = await launchDesktop(context, scratch.path('other.sqlite'), [first]);
  await page.getByText('Added "Café #1.ballast" to your library').waitFor();
  await main('launchAgain', second);
  await page.getByText('Added "100% second.ballast" to your library').waitFor();
});
