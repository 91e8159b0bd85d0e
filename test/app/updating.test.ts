import { mkdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { monthsCsv, pricesOf, returnsOf } from '../support/updating';

const textOf = (app) => app.page.getByRole('main').innerText();
const datasetCount = (app) => app.page.getByRole('list', { name: 'Datasets' }).getByRole('button').count();
const seriesRows = (app) =>
  app.page.getByRole('table', { name: 'Series in the update' }).getByRole('row').allInnerTexts();
const NAVS = monthsCsv({
  'Alpha NAV': pricesOf(1).with(33, 100),
  'Beta NAV': pricesOf(2).with(33, 50),
  'Gamma NAV': pricesOf(3),
});

test('a dropped file is offered as an update, asks about a new name and a new unit, and leads with what is odd', async (context) => {
  const app = await launch(context);
  await app.importFiles(app.scratch.write('navs.csv', NAVS));
  await app.drop(app.scratch.write('navs (1).csv', 'Date,Alpha NAV,Beta NAV Acc\n2024-11-30,10200,51'));
  expect(await textOf(app)).toMatch(/This file continues "navs".*from 100 at Oct 2024 to 10200/s);
  expect(await app.button('Update the dataset').isDisabled()).toBe(true);
  await app.click(/^The unit changed/);
  await app.click('It continues "Beta NAV"');
  expect((await seriesRows(app)).slice(1)).toEqual([
    expect.stringMatching(/Gamma NAV\s+Not updated/),
    expect.stringMatching(/Beta NAV\s+Renamed in the file\s+Oct 2024\s+Nov 2024\s+2.00%/),
    expect.stringMatching(/Alpha NAV\s+Updated\s+Oct 2024\s+Nov 2024\s+2.00%/),
  ]);
  await app.click('Update the dataset');
  expect(await textOf(app)).toContain('Version 2');
  expect(await datasetCount(app)).toBe(4);
});

test('a folder updates several datasets at once, and what is left becomes a new one', async (context) => {
  const app = await launch(context);
  await app.importFiles(app.scratch.write('navs.csv', NAVS));
  await app.importFiles(app.scratch.write('managers.csv', monthsCsv({ North: returnsOf(4), South: returnsOf(5) })));
  mkdirSync(app.scratch.path('November'));
  app.scratch.write('November/a.csv', 'Date,Alpha NAV,Beta NAV\n2024-11-30,102,51');
  app.scratch.write('November/b.csv', 'Date,North,South\n2024-11-30,-0.1520,0.01');
  app.scratch.write('November/c.csv', monthsCsv({ 'Delta NAV': pricesOf(6) }));
  await app.pick('Import a folder', app.scratch.path('November'));
  await app.click('Update 2 datasets');
  await app.click('Add to the library');
  const listed = await app.page.getByRole('list', { name: 'Datasets' }).innerText();
  expect(listed).toMatch(
    /managers\s+2 monthly series, Jan 2022 to Nov 2024.*navs\s+3 monthly series, Feb 2022 to Nov 2024/s,
  );
  expect(await datasetCount(app)).toBe(6);
});

test("the sample's next month is one press away, and its study follows a new name", async (context) => {
  const app = await launch(context);
  await app.go('Data');
  await app.click('Update with Jan 2026');
  await app.click('Update the dataset');
  expect(await app.button('Update with Jan 2026').count()).toBe(0);
  await app.type('Search the library', 'C Fund');
  await app.click('Name and facts…');
  await app.field('Name').fill('US large companies');
  await app.field('Asset class').fill('Equity');
  await app.click('Save');
  await app.click('Facts');
  expect(await app.page.getByRole('table', { name: 'Facts' }).innerText()).toMatch(
    /US large companies\s+Core\s+Equity/,
  );
  await app.go('Strategies');
  expect(await textOf(app)).toMatch(/US large companies/);
  expect(await textOf(app)).toMatch(/to Jan 2026/);
});

test('changes of unit are rescaled all at once, and that can be undone', async (context) => {
  const app = await launch(context);
  const cell = (row, from) => ((10 + row / 50 + (row % 3) / 100) * (row >= from ? 100 : 1)).toFixed(4);
  const rows = Array.from(
    { length: 28 },
    (_, row) => `2023-03-${String(row + 1).padStart(2, '0')},${cell(row, 9)},${cell(row, 20)}`,
  );
  await app.importFiles(app.scratch.write('debt.csv', ['Date,Liquid NAV,Short NAV', ...rows].join('\n')));
  await app.click(/^Data checks/);
  await app.click('Rescale all 2');
  expect(await textOf(app)).not.toContain('Grave moves');
  await app.click('Undo');
  expect(await textOf(app)).toContain('Grave moves');
});
