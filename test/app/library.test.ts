import { mkdirSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { fixture, needShared, shared } from '../support/places';

const textOf = (app) => app.page.getByRole('main').innerText();
const prices = (...values) =>
  `Date,Close\n${values.map((value, index) => `2023-03-${String(index + 13).padStart(2, '0')},${value}\n`).join('')}`;

test('the import screen asks what a file leaves open, and remembers the answer', async (context) => {
  const app = await launch(context);
  await app.drop(fixture('small/day_or_month.csv'));
  expect(await app.button('Add to the library').isDisabled()).toBe(true);
  await app.click(/^Day first/);
  await app.click('Add to the library');
  await app.drop(fixture('small/day_or_month.csv'));
  expect(await textOf(app)).toContain('Using your choices for the last file of this layout');
  await app.click('Cancel');
  expect(await app.page.getByRole('list', { name: 'Datasets' }).getByRole('button').count()).toBe(4);
});

test('a file is read by clicking its rows, columns and labels, and the saved mapping reads the next', async (context) => {
  const app = await launch(context);
  const statement = (name, year, ...titles) =>
    app.scratch.write(
      name,
      [
        ...titles,
        'Pvm,Laji,Liike,Yhteensä',
        '2019-01-31,Malli,1,5',
        ...[`${year}-01-31,Tila,,1000`, `${year}-02-28,Lahja,100,1200`, `${year}-03-31,Tila,,1320`],
      ].join('\n'),
    );
  await app.drop(statement('first.csv', 2022, 'Kirje'));
  await app.click('Row 2 is the header');
  await app.click('First row of data is 4');
  await app.choose('Role of column 2', 'Type of row');
  await app.choose('Role of column 3', 'Flow, positive inwards');
  await app.choose('Type of Lahja', 'Money paid in');
  expect(await app.figure('What was read').textContent()).toContain('1.21');
  await app.page.getByText('Mapping', { exact: true }).click();
  await app.field('Name of the mapping').fill('Pankki');
  await app.click('Save mapping');
  await app.click('Cancel');

  await app.drop(statement('second.csv', 2023, 'Kirje', 'Korjattu'));
  expect(await textOf(app)).toContain('Using the mapping "Pankki"');
  expect(await app.figure('What was read').textContent()).toContain('1.21');
});

test('pasted cells are read, and the role of a column can be changed', async (context) => {
  const app = await launch(context);
  await app.go('Data');
  await app.click('Paste cells');
  await app
    .field('Cells')
    .fill('Month\tAlpha\tBeta\nJan 2023\t1,5%\t(0,5%)\nFeb 2023\t-0,5%\t2,0%\nMar 2023\t0,0%\t1,0%');
  await app.click('Read them');
  expect(await app.figure('What was read').textContent()).toContain('2 monthly series');
  await app.choose('Role of column 3', 'Ignore');
  expect(await app.figure('What was read').textContent()).toContain('1 monthly series');
});

test('a folder becomes one dataset, which can be tagged, found, exported, deleted and restored', async (context) => {
  const app = await launch(context);
  mkdirSync(app.scratch.path('Shares'));
  for (const name of ['AAA', 'BBB'])
    app.scratch.write(`Shares/${name}.csv`, prices(10, 11, 12, name === 'AAA' ? 13 : 9));
  await app.go('Data');
  await app.pick('Import a folder', app.scratch.path('Shares'));
  await app.click('Add to the library');
  await app.click('Rename, describe or tag');
  await app.field('Tags').fill('pension, core');
  await app.click('Save');
  await app.type('Search the library', 'pensi');
  const found = app.page.getByRole('list', { name: 'Datasets' }).getByRole('button');
  expect(await found.allTextContents()).toEqual([expect.stringContaining('Shares')]);
  expect((await app.download('Export CSV')).bytes.toString()).toContain('2023-03-16,13,9');
  await app.click('Delete the dataset');
  expect(await found.count()).toBe(0);
  await app.click('Undo');
  expect(await found.count()).toBe(1);
});

test('a spike is shown, excluded and put back; an update shows what it would change', async (context) => {
  const app = await launch(context);
  await app.importFiles(app.scratch.write('fund.csv', prices(10, 10.1, 101, 10.2, 10.3)));
  await app.click(/^Data checks/);
  await app.page.getByRole('region', { name: 'Grave moves' }).getByRole('button', { name: 'Exclude' }).click();
  await app.settle();
  expect(await textOf(app)).not.toContain('Grave moves');
  await app.click('Put back');
  expect(await textOf(app)).toContain('Grave moves');

  await app.pick('Update from file', app.scratch.write('new.csv', prices(10, 10.1, 10.1, 10.2, 10.3)));
  expect(await app.figure('History that would change').textContent()).toContain('900.00%');
  await app.click('Update the dataset');
  expect(await textOf(app)).toContain('Version 4');
});

test('deleting what a study uses says so first', async (context) => {
  const app = await launch(context);
  await app.go('Data');
  await app.click('Delete the dataset');
  expect(await app.page.getByRole('dialog').textContent()).toContain('Managing the volatility of US shares');
  await app.click('Cancel');
  expect(await textOf(app)).toContain('Thrift Savings Plan funds');
});

test('a reference file of each format imports through the app, or is asked about', async (context) => {
  needShared(context);
  const app = await launch(context);
  const all = readdirSync(shared('data'), { recursive: true }).filter((name) => /\.(?!md)\w+$/.test(name));
  const unclear = all.filter((name) => /conflicting_dates|day_or_month/.test(name));
  const byEnding = Map.groupBy(all.sort(), (name) => name.split('.').at(-1));
  const files = [...Array.from(byEnding.values(), ([first]) => first), ...unclear];
  const asked = [];
  await app.go('Data');
  for (const file of files.sort()) {
    await app.pick('Import files', shared(`data/${file}`));
    if (await app.button('Import as a new dataset').count()) {
      await app.click('Import as a new dataset');
    }
    if (await app.page.getByRole('alert').count()) asked.push(file.replace(/.*[\\/]/, ''));
    await app.click((await app.button('Add to the library').isEnabled()) ? 'Add to the library' : 'Cancel');
  }
  expect(asked).toEqual(['conflicting_dates.csv', 'day_or_month.csv']);
  expect(await app.page.getByRole('list', { name: 'Datasets' }).getByRole('button').count()).toBe(files.length + 1);
});
