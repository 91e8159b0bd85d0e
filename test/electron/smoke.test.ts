import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT, scratchFolder } from '../support/places';

// Importing the package would start a download, so its files are looked at instead.
const POINTER = join(ROOT, 'node_modules/electron/path.txt');

test('real Electron shows the sample, follows a menu, previews a report and saves a PDF', async ({ skip }) => {
  if (!process.env.REQUIRE_ELECTRON) {
    skip(!existsSync(POINTER), "Electron's binary is not installed");
    skip(
      process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY,
      'there is no display for Electron',
    );
  }
  const scratch = scratchFolder();
  const app = await _electron.launch({
    executablePath: join(ROOT, 'node_modules/electron/dist', readFileSync(POINTER, 'utf8').trim()),
    chromiumSandbox: true,
    args: [ROOT, `--user-data-dir=${scratch.path('profile')}`],
    env: { ...process.env, BALLAST_LIBRARY: scratch.path('library.sqlite') },
  });
  onTestFinished(() => app.close().then(scratch.remove));
  const page = await app.firstWindow();
  await page.getByRole('figure').first().waitFor();

  const filePath = scratch.path('report.pdf');
  await app.evaluate(
    ({ dialog }, filePath) => void (dialog.showSaveDialog = async () => ({ canceled: false, filePath })),
    filePath,
  );
  const choose = (label) =>
    app.evaluate(
      ({ Menu }, label) =>
        Menu.getApplicationMenu()
          .items.flatMap(({ submenu }) => submenu.items)
          .find((item) => item.label === label)
          .click(),
      label,
    );
  await choose('Export PDF…');
  await expect.poll(() => existsSync(filePath)).toBe(true);
  expect(readFileSync(filePath, 'latin1')).toMatch(/^%PDF/);

  await choose('Reports');
  await page.getByRole('button', { name: 'New report' }).click();
  await page.getByRole('button', { name: 'Create' }).click();
  await page.getByRole('img', { name: 'Page 1', exact: true }).waitFor();
});
