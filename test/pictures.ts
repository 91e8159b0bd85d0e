// Takes the manual's pictures from the packaged desktop app, on the sample. It needs pdftoppm and ImageMagick.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setup as packageApp } from './support/package-app.ts';
import { ROOT } from './support/places.ts';

await packageApp();
process.env.BALLAST_TEST_HOST = 'electron';
const { openApp } = await import('./support/app.ts');
const app = await openApp();

/** With a small palette, a picture takes a third of the room. */
function keep(name, png) {
  const target = `png8:${join(ROOT, 'docs/images', name)}.png`;
  execFileSync('convert', ['-', '+dither', '-colors', '255', '-strip', target], { input: png });
}

async function screen(name) {
  const notices = app.page.getByRole('button', { name: /^Dismiss/ });
  while ((await notices.count()) > 0) await notices.first().click();
  await app.page.mouse.move(0, 0);
  await app.page.evaluate(() => document.activeElement.blur());
  // Charts and the preview's pages are drawn a moment after their figures arrive.
  await app.page.waitForTimeout(1500);
  keep(name, await app.page.screenshot());
}

async function exportedPage(name, page) {
  const { bytes } = await app.download('Export PDF');
  const range = ['-f', String(page), '-l', String(page)];
  keep(name, execFileSync('pdftoppm', ['-png', '-r', '90', '-singlefile', ...range, '-'], { input: bytes }));
}

try {
  await app.go('Funds');
  await screen('funds');
  await app.go('Strategies', 'Evidence');
  await screen('strategies');

  await app.go('Portfolios', 'Design');
  await screen('design');
  await app.choose('Portfolio', 'Sample client: Proposal');
  await app.click('Current and proposed');
  await screen('portfolios');
  await app.click('Write the proposal');
  await exportedPage('proposal', 2);

  await app.go('Home');
  await app.search('The fund for a factsheet', 'L 2040');
  await app.search('Benchmark', '60% US shares');
  await app.type('Objective', 'A mix of shares and bonds for savers who will need their money around 2040.');
  await app.click('Write a first draft');
  await app.page
    .getByRole('region', { name: 'Results' })
    .locator('canvas')
    .first()
    .evaluate((page) => page.scrollIntoView());
  await screen('builder');
  await exportedPage('factsheet', 1);

  await app.go('Clients', 'Try it with made-up clients');
  await screen('clients');
  await app.click('Add 5 reviews to month end');
  await app.click('Update with Jan 2026');
  await app.click('Update the dataset');
  await app.go('Home');
  await screen('home');
  await app.go('Clients');
  await app.page
    .getByRole('button', { name: /^Alder family/ })
    .first()
    .click();
  await app.settle();
  await screen('account');
} finally {
  await app.close();
}
