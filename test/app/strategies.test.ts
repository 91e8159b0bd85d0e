import { expect, test } from 'vitest';
import { isoDay } from '../../src-main/contract/basics/calendar';
import { launch } from '../support/app';
import { world } from '../support/every-strategy';

function csvOf({ table: { dates, columns } }, label = (name) => name) {
  const rows = Array.from(dates, (day, row) => [
    isoDay(day),
    ...columns.map(({ values }) => (Number.isNaN(values[row]) ? '' : values[row])),
  ]);
  return [['Date', ...columns.map(({ name }) => label(name))], ...rows].map((cells) => cells.join(',')).join('\n');
}

async function withUniverse(context) {
  const app = await launch(context);
  const { d, size } = world(1);
  await app.go('Data');
  await app.pick('Import files', app.scratch.write('Sizes.csv', csvOf(size)));
  await app.choose('The numbers are', 'Levels (scores, sizes, flags)');
  await app.click('Add to the library');
  await app.importFiles(
    app.scratch.write(
      'Sectors.csv',
      ['Ticker,Sector,ESG score', ...d.attributes.rows.map((row, index) => `${row},${index}.5`)].join('\n'),
    ),
  );
  await app.importFiles(app.scratch.write('Simulated shares.csv', csvOf(d)));
  await app.click('Test a strategy on it');
  return app;
}

const problemsOf = (app) => app.page.getByRole('alert').allInnerTexts();

test('every preset in the gallery gives a result', async (context) => {
  const app = await withUniverse(context);
  const cards = app.page.getByRole('region', { name: 'Results' }).locator('button:has(strong)');
  expect(await cards.locator('strong').allInnerTexts()).toEqual([
    'Volatility target',
    'Low volatility',
    'Long-only momentum',
  ]);
  await app.click('Show all presets');
  const failures = [];
  for (const name of await cards.locator('strong').allInnerTexts()) {
    await app.click('New study');
    await app.click('Show all presets');
    if (/^(Low beta|Size by|Highest|Price and)/.test(name))
      for (const [field, label] of [
        ['Market', 'Simulated shares'],
        ['Sizes', 'Sizes'],
        ['Scores', 'Sizes'],
      ])
        await app[field === 'Market' ? 'search' : 'choose'](field, label);
    await cards.filter({ has: app.page.getByText(name, { exact: true }) }).click();
    await app.settle();
    if ((await app.figure('Growth of 1').count()) === 0) failures.push([name, ...(await problemsOf(app))]);
  }
  // Four years of data are too few for these three, and they say so.
  expect(failures).toEqual(
    ['Variance scaling, real time', 'Best mix, real time', 'Optimised mix'].map((name) => [
      name,
      expect.stringContaining('too short'),
    ]),
  );
});

test('every signal, screen and forecast can be chosen; a portfolio shows its holdings and takes risk management in one step', async (context) => {
  const app = await withUniverse(context);
  const failures = [];
  async function tryEach(field) {
    await app.unfold(field);
    for (const label of await app.field(field).locator('option').allInnerTexts()) {
      await app.choose(field, label);
      failures.push(...(await problemsOf(app)).map((problem) => `${label}: ${problem}`));
    }
  }
  await app.click(/^Low volatility/);
  await tryEach('Rank by');
  await app.choose('Rank by', 'Volatility');
  await app.page.locator('details:not([open])').filter({ hasText: 'Add a screen' }).locator('summary').click();
  await app.click('Add a screen');
  await tryEach('Screen');
  await app.click('Remove screen 1');

  await app.click('Holdings');
  await app.type('Show the holdings for', '2017-06');
  expect(await app.figure(/^Holdings/).textContent()).toContain('For Jun 2017: 2 holdings, 100% long');
  await app.click('Performance');
  for (const title of ['Number of holdings', 'Turnover']) expect(await app.figure(title).count()).toBe(1);

  await app.click('Add risk management');
  await app.choose('Rebalance', 'Every week');
  await app.type('Trading delay', '1');
  await app.restart();
  expect(await app.page.getByRole('note', { name: 'Method' }).textContent()).toMatch(
    /Exposure to "Low volatility".*1 trading day after.*every week/,
  );
  await app.choose('Rebalance', 'At month ends');
  await app.search('Base', 'Simulated shares');
  await tryEach('Forecast risk from');
  expect(failures).toEqual([]);
});
