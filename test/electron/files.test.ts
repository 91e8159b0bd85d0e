import { appendFileSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { pricesCsv } from '../support/calls';
import { expectHeading, expectNotice, fundsCsv, openWithDialog, outcomeOf, valueOf } from '../support/in-electron';
import { fixture, filesUnder, scratchFolder } from '../support/places';

test('a shared study opens from the system at the start, from a second launch and from the menu, in one window', async (context) => {
  const scratch = scratchFolder();
  const bytes = readFileSync(fixture('format-1/study.ballast'));
  const [first, , third] = ['Café #1.ballast', '100% second.ballast', 'Third.ballast'].map((name) =>
    scratch.write(name, bytes),
  );
  const app = await launch(context, { scratch, words: [pathToFileURL(first).href] }, 'Home');
  const { host } = app;
  await expectNotice(app, 'Added "Café #1.ballast" to your library');
  expect(await host.launchAgain('100% second.ballast')).toBe(0);
  await expectNotice(app, 'Added "100% second.ballast" to your library');
  await openWithDialog(app, () => host.press('Control+o'), third);
  await expectNotice(app, 'Added "Third.ballast" to your library');
  await host.launchAgain('Gone.ballast');
  await expectNotice(app, `There is no file at "${scratch.path('Gone.ballast')}".`);
  expect([(await valueOf(app, 'studies.list')).length, (await host.display.windows()).length]).toEqual([4, 1]);

  await host.press('Control+Shift+s');
  const shared = await app.download('Save the file');
  expect(shared.name).toMatch(/\.ballast$/);
  await app.button('Show in folder').waitFor();
});

test('a large file is read where it lies, and is refused if it changes before it is stored', async (context) => {
  const app = await launch(context, {}, 'Data');
  const path = app.scratch.write('Large.csv', pricesCsv(6000, 220));
  const copies = () => filesUnder(app.scratch.path('tmp')).filter((name) => name.startsWith('ballast-'));
  await openWithDialog(app, () => app.button('Import files').click(), path);
  await app.figure('What was read').waitFor();
  expect(statSync(path).size).toBeGreaterThan(8e6);
  expect(copies().map((name) => statSync(app.scratch.path(`tmp/${name}`)).size)).toEqual([0]);

  writeFileSync(path, pricesCsv(6000, 220).replace('Fund 0', 'Corrected'));
  await app.click('Add to the library');
  await app.page.getByText('"Large.csv" has been changed or moved since you chose it.').waitFor();
  await app.host.drop([path]);
  await app.click('Discard it');
  await app.click('Add to the library');
  const { outline } = (await valueOf(app, 'datasets.list')).find(({ name }) => name === 'Large');
  expect([outline.series.length, outline.series[0].name]).toEqual([220, 'Corrected NAV']);
});

test('a dropped folder and pasted cells are imported, and the page can name no path', async (context) => {
  const app = await launch(context, {}, 'Data');
  const folder = app.host.folder('Prices');
  for (const name of ['Alpha', 'Beta']) writeFileSync(`${folder}/${name}.csv`, pricesCsv(90).replace('Fund 0', name));
  await app.drop(folder);
  await app.click('Add to the library');
  expect((await valueOf(app, 'datasets.list')).find(({ name }) => name === 'Prices').outline.series).toHaveLength(2);
  await app.page.evaluate(
    (text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
    },
    fundsCsv().replaceAll('NAV', 'pasted NAV'),
  );
  await app.click('Add to the library');
  await expectNotice(app, 'Imported "Pasted cells".');

  const path = `${folder}/Alpha.csv`;
  const made = await app.page.evaluate(
    (name) =>
      window.ballast.handlesOf(
        [new File([''], name), { path: name }].map((content) => ({ name, path: name, content })),
      ),
    path,
  );
  expect(made.value).toEqual([null, null]);
  for (const [name, input] of [
    ['files.take', { handles: [path] }],
    ['files.take', { handles: [999] }],
    // The handle of a file that was imported opens nothing.
    ['exports.open', { handle: 1 }],
    ['exports.saveBackup', { name: '../library.sqlite' }],
    ['folders.choose', { role: 'inbox', path }],
  ])
    expect(await outcomeOf(app, name, input), name).toMatchObject({ problem: { kind: 'input' } });
});

test('the inbox offers each new or corrected file on Home until it is imported or ignored', async (context) => {
  const app = await launch(context, {}, 'Home');
  const folder = app.host.folder('Inbox');
  const offered = () => app.page.getByRole('region', { name: 'Inbox' }).locator('li p').allInnerTexts();
  for (const name of ['Funds.csv', 'Old.csv', 'Letter.pdf', '~$Open.xlsx'])
    writeFileSync(`${folder}/${name}`, fundsCsv());
  await app.click('Folders');
  await app.page.getByRole('region', { name: 'Inbox' }).getByRole('button', { name: 'Choose…' }).click();
  await app.host.chooseFolder(folder);
  await app.click('Close');
  await expect.poll(offered).toEqual(['Funds.csv', 'Old.csv']);

  await app.click('Import Funds.csv');
  await app.click('Cancel');
  await app.go('Home');
  await app.click('Ignore Old.csv');
  expect(await offered()).toEqual(['Funds.csv']);
  await app.click('Import Funds.csv');
  await app.click('Add to the library');
  await expectHeading(app, 'Home');
  await app.restart();
  expect(await offered()).toEqual([]);

  appendFileSync(`${folder}/Funds.csv`, '\n2024-11-30,102.1,49');
  await expect.poll(offered).toEqual(['Funds.csv']);
  await app.drop(`${folder}/Funds.csv`);
  await app.click('Update the dataset');
  await expectHeading(app, 'Home');
  expect([await offered(), filesUnder(folder).length]).toEqual([[], 4]);
  renameSync(folder, app.scratch.path('Elsewhere'));
  await app.page.getByText('The inbox is out of reach').waitFor();
});
