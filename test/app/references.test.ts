import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { monthsCsv, pricesOf } from '../support/updating';

const dialog = (app, name) => app.page.getByRole('dialog', { name });

async function editClient(app, name, language) {
  await app.field("Client's name").fill(name);
  await app.choose('Language', language);
}

test('a live strategy keeps its trade list under a new name, warns before it is deleted, and leaves a record that can be ended', async (context) => {
  const app = await launch(context);
  await app.click('Trade list');
  await app.type('Current holdings', 'C Fund; 600000');
  await app.click('Live record');
  await app.click('Go live');
  await app.click('Results');
  await app.type('Name', 'Calm');
  await app.click('Trade list');
  expect(await app.field('Current holdings').inputValue()).toBe('C Fund; 600000');

  await app.click('Results');
  await app.click('Delete the strategy');
  expect(await dialog(app, '"Calm" is in use').innerText()).toMatch(/holdings\s+Calm.*Live record\s+Calm/s);
  await app.click('Cancel');
  await app.click('Delete the strategy');
  await app.click('Delete anyway');
  await app.type('Name', 'Calm');
  await app.click('Trade list');
  expect(await app.field('Current holdings').inputValue()).toBe('');
  await app.click('Live record');
  expect(await app.field('Record').count()).toBe(0);

  await app.click('More for this study');
  await app.click('Live records of deleted strategies');
  await app
    .figure(/^The live record, against/)
    .getByRole('button', { name: 'Use this exhibit' })
    .click();
  await app.click('Add to the report');
  await app.click('End this record');
  await app.click('End it');
  expect(await dialog(app, 'Live records of deleted').innerText()).toMatch(
    /Calm \(deleted\).*the record was ended on/s,
  );
});

test('excluding a series, or putting a dataset in the bin, first names what uses it', async (context) => {
  const app = await launch(context, {}, 'Data');
  await app.page
    .getByRole('list', { name: 'Datasets' })
    .getByRole('button', { name: /Thrift/ })
    .click();
  await app.settle();
  await app.click('C Fund');
  await app.click('Exclude the series');
  expect(await dialog(app, '"C Fund" is in use').innerText()).toMatch(
    /Managing the volatility.*Sample client: Current/s,
  );
  await app.click('Cancel');
  expect(await app.page.getByRole('main').innerText()).toContain('Version 1');

  await app.click('Bin');
  await app.field('Find anything to delete or erase').fill('dataset bills');
  await app.click('Move to the bin');
  expect(await dialog(app, 'is in use').innerText()).toContain('Managing the volatility');
  await app.click('Move it anyway');
  expect(await app.button('Restore').count()).toBe(1);
});

test('a review follows its client’s name and language, and takes no exhibit of another client', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  await app.click('Write the review');
  await app.go('Portfolios');
  await app.click('More for this portfolio');
  await app.click('Edit the client…');
  await editClient(app, 'Dahl', 'German');
  await app.click('Save');
  await app.click('Write the review');
  for (const name of ['Title', 'Client']) expect(await app.field(name).inputValue()).toBe('Dahl');
  expect(await app.field('Language').locator('option:checked').innerText()).toBe('German');

  await app.go('Portfolios');
  await app.click('New client');
  await editClient(app, 'Berg', 'English');
  await app.click('Add the client');
  await app.click('Paste or import');
  await app.page.getByLabel(/^A line for each/).fill('C Fund\t120000');
  await app.settle();
  await app.click('Use these holdings');
  await app.figure('Return and risk').getByRole('button', { name: 'Use this exhibit' }).click();
  await app.click('Add to the report');
  expect(await app.page.getByText('Nothing was added').innerText()).toMatch(
    /account of "Berg".*"Dahl" is not for that client/,
  );
});

test('the same ISIN in two datasets is offered as one instrument', async (context) => {
  const app = await launch(context);
  const prices = (heading, start) => monthsCsv({ [heading]: pricesOf(1, start), Other: pricesOf(2) });
  await app.importFiles(app.scratch.write('vendor.csv', prices('World XX0000000017 total return index', 900)));
  await app.importFiles(app.scratch.write('custodian.csv', prices('XX0000000017', 100)));
  await app.page.getByText('1 ISIN is in another dataset too').click();
  await app.click('Treat as one');
  const line = app.page.getByRole('group', { name: 'Instrument' });
  expect(await line.innerText()).toMatch(/XX0000000017 · Last quoted at .* from custodian.*returns are from vendor/s);
  await app.click('Use these returns');
  expect(await line.innerText()).toContain('returns are from custodian');
  await app.click('Separate');
  expect(await app.page.getByText('1 ISIN is in another dataset too').count()).toBe(1);
});
