import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { needShared, shared } from '../support/places';

const names = (app) => app.page.getByRole('table', { name: 'Funds' }).getByRole('rowheader').allInnerTexts();

async function compare(context, files) {
  needShared(context);
  const app = await launch(context);
  for (const file of files) await app.importFiles(shared(`data/${file}`));
  await app.go('Funds');
  for (const name of ['Core funds', 'Lifecycle funds']) await app.field(name).uncheck();
  for (const name of files.map((file) => /\/([^.]+)/.exec(file)[1])) {
    await app.click('New universe');
    await app.choose('Dataset', name);
    await app.type('Name', name);
    await app.click('Save');
  }
  return app;
}

test('hedge fund indices beside managers', async (context) => {
  const app = await compare(context, ['funds/edhec.csv', 'funds/managers.csv']);
  expect(await app.page.getByRole('note', { name: 'Common period: Jan 1997 to Dec 2006' }).count()).toBe(1);
  expect([await app.row('The universes', 'Funds'), await app.row('The universes', 'Ranked')]).toEqual([
    ['13', '10'],
    ['13', '8'],
  ]);
  await app.click('Research');
  await app.click('One strategy for all');
  expect(await app.row('Volatility target, on every fund', 'Funds')).toEqual(['13', '8']);
  await app.type('From', '2015-01');
  expect(await app.page.getByRole('alert').textContent()).toContain('no common period');
});

test('the ETFs beside the industries', async (context) => {
  const app = await compare(context, ['panels/etf_adjclose_wide.csv.gz', 'french/49_industries_daily_decimal.csv']);
  expect(await app.row('The universes', 'Funds')).toEqual(['61', '49']);
  await app.click('Research');
  await app.click('One strategy for all');
  const figures = (label) => app.row('Calmest third: return and risk', label);
  expect(await figures('Volatility')).toEqual([
    expect.stringMatching(/^\d+\.\d\d%$/),
    expect.stringMatching(/^\d+\.\d\d%$/),
  ]);
  // Neither universe has a cash rate.
  expect(await figures('Sharpe ratio')).toEqual([]);
});

test('the fund table sorts, filters, marks, copies and exports, and keeps its columns', async (context) => {
  const app = await launch(context, { permissions: ['clipboard-read', 'clipboard-write'] });
  await app.go('Funds');
  await app.click('Fund table');
  await app.type('Filter the funds', 'core, volatility < 10');
  await app.click('Fund');
  await app.click(/^Fund\s↑/);
  expect(await names(app)).toEqual(['G Fund', 'F Fund']);
  await app.click('Columns');
  await app.field('Omega ratio').check();
  await app.page.keyboard.press('Escape');
  await app.page.getByRole('checkbox', { name: 'F Fund' }).check();
  await app.settle();

  const menu = app.figure('Funds').getByRole('button', { name: 'Use this exhibit' });
  await menu.click();
  await app.click('Copy');
  expect(await app.host.copied()).toMatch(/Omega ratio.*\nG Fund\t/);
  await menu.click();
  expect((await app.download('Export as CSV')).bytes.toString().trim().split('\n')).toHaveLength(3);

  await app.restart();
  await app.go('Funds');
  await app.click('Shortlist');
  expect(await app.figure('Monthly returns: F Fund').count()).toBe(1);
});

test('5,000 funds are all in the table, and only those in view are drawn', async (context) => {
  const app = await launch(context);
  const cells = (make) => Array.from({ length: 5000 }, (_, index) => make(index)).join(',');
  const rows = Array.from(
    { length: 24 },
    (_, month) =>
      `${2020 + Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')},${cells((index) => (0.03 * Math.sin(index + month ** 2)).toFixed(4))}`,
  );
  await app.importFiles(
    app.scratch.write('many.csv', [`Month,${cells((index) => `Fund ${index}`)}`, ...rows].join('\n')),
  );
  await app.go('Funds');
  for (const name of ['Core funds', 'Lifecycle funds']) await app.field(name).uncheck();
  await app.click('New universe');
  await app.click('Save');
  await app.click('Fund table');
  await app.page
    .getByRole('group', { name: 'Funds', exact: true })
    .evaluate((pane) => pane.scrollTo(0, pane.scrollHeight));
  await expect.poll(async () => (await names(app)).at(-1)).toBe('Fund 4999');
  expect((await names(app)).length).toBeLessThan(50);
});

test('positions warn of stale data, and the trade list is remembered', async (context) => {
  const app = await launch(context);
  await app.go('Strategies', 'Positions');
  expect(await app.page.getByRole('note', { name: 'The data is stale' }).count()).toBe(1);
  const [, , toHold] = await app.row('Managing the volatility of US shares', 'Volatility target');
  await app.click('Trade list');
  await app.type('Current holdings', 'C Fund; 600000');
  await app.restart();
  await app.go('Strategies', 'Positions');
  await app.click('Trade list');
  const [action, now, , weight] = await app.row(/^Trades for Jan 2026/, 'C Fund');
  expect([action, now]).toEqual(['Buy', '600,000']);
  // Costs and whole units take a little off the weight.
  expect(parseFloat(weight)).toBeCloseTo(parseFloat(toHold), 0);
});

test('a universe goes by its dataset until it is named, and a fifth is not left unticked in silence', async (context) => {
  const app = await launch(context);
  await app.go('Funds');
  await app.click('New universe');
  const others = await app.field('Dataset').locator('option:not(:checked)').allTextContents();
  await app.choose('Dataset', others[0].trim());
  expect(await app.field('Name').inputValue()).toBe(others[0].trim());
  await app.click('Cancel');
  for (const name of ['Third', 'Fourth', 'Fifth']) {
    await app.click('New universe');
    await app.type('Name', name);
    await app.click('Save');
  }
  expect([await app.field('Fourth').isChecked(), await app.field('Fifth').isChecked()]).toEqual([true, false]);
  expect(await app.page.getByText('Saved "Fifth". Four universes fit').count()).toBe(1);
});

test("a holding's name leads to its page, which has an address and adds it to a portfolio", async (context) => {
  const app = await launch(context);
  const title = () => app.page.getByRole('region', { name: 'Results' }).getByRole('heading').first().innerText();
  await app.go('Portfolios', 'Allocation and costs');
  await app.page.getByRole('rowheader').getByRole('button', { name: 'C Fund', exact: true }).first().click();
  await app.settle();
  await app.page.reload();
  await app.figure('Returns and ranks').waitFor();
  expect(await title()).toBe('C Fund');
  await app.figure('Nearest look-alikes').getByRole('rowheader').getByRole('button').first().click();
  await app.settle();
  expect(await title()).not.toBe('C Fund');
  await app.click('Back');
  await app.click('Add to a portfolio');
  await app.page.locator(':popover-open').getByRole('button').first().click();
  await app.settle();
  expect(await app.page.getByRole('heading', { level: 1 }).innerText()).toBe('Portfolios');
  expect(await app.page.getByText(/already holds "C Fund"|Added "C Fund"/).count()).toBe(1);
});

test('unticking the last universe is remembered, and no report is offered on it', async (context) => {
  const app = await launch(context);
  await app.go('Funds');
  for (const name of ['Core funds', 'Lifecycle funds']) {
    await app.field(name).uncheck();
    await app.settle();
  }
  await app.restart();
  await app.go('Funds');
  expect(await app.field('Lifecycle funds').isChecked()).toBe(false);
  await app.go('Reports');
  await app.click('New report');
  expect(await app.page.getByRole('radio', { name: 'Universe comparison' }).isDisabled()).toBe(true);
  expect(await app.page.getByRole('dialog').innerText()).toContain('tick them under Funds first');
});
