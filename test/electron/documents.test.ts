import { readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch, skipWithout } from '../support/app';
import { openPrinter, whatPrintingLacks } from '../support/hosts/printer';
import { expectNotice, fundsCsv, openWithDialog, reviewFor, valueOf } from '../support/in-electron';
import { readPdf } from '../support/pdf';
import { filesUnder, scratchFolder } from '../support/places';
import { pricesOf } from '../support/updating';

const archived = async (app) => (await valueOf(app, 'reports.list')).length;

test("a client's PDF is made from an imported file, through the menus and the system's dialogs", async (context) => {
  const app = await launch(context, {}, 'Home');
  const { host } = app;
  await openWithDialog(
    app,
    () => host.press('Control+i'),
    app.scratch.write('Funds.csv', fundsCsv().replaceAll('NAV', 'NAV (USD)')),
  );
  await app.click('Add to the library');
  await reviewFor(app, 'Ada Lund', 'Alpha NAV (USD)\t100000');
  await host.display.windowTitled(/Ada Lund.* – Reports – Ballast$/);

  await host.press('Control+e');
  await host.display.cancelDialog(/^Save as$/);
  await app.settle();
  expect(await archived(app)).toBe(0);

  const { name, bytes } = await host.saved(() => host.press('Control+e'));
  const { text } = await readPdf(bytes);
  const prices = pricesOf(1);
  // A review is of the last three months.
  const gain = (prices.at(-1) / prices.at(-4) - 1) * 100;
  expect(name).toMatch(/Ada Lund - 2024-10\.pdf$/);
  expect(text).toContain('Ada Lund');
  expect(text).toContain(Math.abs(gain).toFixed(2));
  await expect.poll(() => archived(app)).toBe(1);

  await app.click('Open');
  await expect.poll(host.handedOver).toEqual([app.scratch.path(`saved-1/${name}`)]);
  await app.go('Reports', 'Issued');
  expect((await app.download('Save a copy')).bytes.equals(bytes)).toBe(true);
  await app.click('Show in folder');
  // With no file manager on D-Bus to ask, Electron 41 opens the folder above the file's own.
  await expect.poll(() => host.handedOver()[1]).toBeOneOf([app.scratch.path('saved-2'), app.scratch.folder]);
});

test('month end writes by client and month into a folder that is chosen once, and archives only what is written', async (context) => {
  const app = await launch(context, {}, 'Home');
  const { host, scratch } = app;
  await app.click('Try it on the sample');
  await reviewFor(app, '../Berg: A/S', 'C Fund\t100000');
  await app.go('Home');
  await app.button('Issue 3 ready documents').click();
  await host.display.cancelDialog(/^Choose the folder/);
  await app.settle();
  expect(await archived(app)).toBe(0);

  const folder = host.folder('Month end');
  writeFileSync(`${folder}/Sample client`, 'A file in the way of a folder');
  await app.button('Issue 3 ready documents').click();
  await host.chooseFolder(folder);
  await expectNotice(app, 'Issued 2 documents.');
  expect(await archived(app)).toBe(2);
  expect(await app.page.getByRole('listitem', { name: /Sample client/ }).innerText()).toMatch(
    /Failed.*cannot be written: a file has the name of its folder/s,
  );
  await app.click('Open');
  await expect.poll(host.handedOver).toEqual([folder]);

  rmSync(`${folder}/Sample client`);
  await app.restart();
  renameSync(folder, scratch.path('Unplugged'));
  await app.click('Issue 1 ready document');
  await expectNotice(app, `The folder for month end, "${folder}", cannot be found.`);
  renameSync(scratch.path('Unplugged'), folder);
  await app.click('Issue 1 ready document');
  const files = filesUnder(folder);
  expect(files).toEqual([
    expect.stringMatching(/^Berg A S\/2025-12\/[^/]*Berg A S - 2025-12\.pdf$/),
    'General/2025-12/Factsheet - L 2040 - 2025-12.pdf',
    expect.stringMatching(/^Sample client\/2025-12\/[^/]*Sample client - 2025-12\.pdf$/),
  ]);
  const [{ id }] = await valueOf(app, 'reports.list');
  expect(readFileSync(`${folder}/${files[2]}`, 'base64')).toBe((await valueOf(app, 'reports.file', { id })).base64);
  expect(await archived(app)).toBe(3);
});

test('a document prints page for page, and is archived only if it is printed', async (context) => {
  skipWithout(context, whatPrintingLacks());
  const scratch = scratchFolder();
  const printer = await openPrinter(scratch);
  const app = await launch(context, { scratch, env: { CUPS_SERVER: printer.socket } }, 'Home');
  const { host } = app;
  await app.search('The fund for a factsheet', 'L 2040');
  await host.press('Control+p');
  await host.display.cancelDialog(/^Print$/);
  await app.page.locator('.printed').waitFor({ state: 'detached' });
  await app.settle();
  expect([await archived(app), printer.jobs()]).toEqual([0, []]);

  await host.press('Control+p');
  await host.display.confirmDialog(/^Print$/);
  await expect.poll(() => archived(app)).toBe(1);
  await expect.poll(() => printer.jobs()[0]?.includes('%%EOF')).toBe(true);
  const [{ id }] = await valueOf(app, 'reports.list');
  const issued = await readPdf(Buffer.from((await valueOf(app, 'reports.file', { id })).base64, 'base64'));
  const printed = await readPdf(printer.jobs()[0]);
  // The screen is not printed, and each page is as wide with ink as the PDF's own.
  expect(printed.text.trim()).toBe('');
  expect(printed.pages.map((page) => page.spanOf('#17365d'))).toEqual(
    issued.pages.map((page) => expect.closeTo(page.spanOf('#17365d'), 1)),
  );
});
