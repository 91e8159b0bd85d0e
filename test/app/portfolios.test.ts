import { expect, test } from 'vitest';
import { launch } from '../support/app.ts';

const PASTE_BOX = /^A line for each/;

const number = (text) => Number(text.replace('−', '-').replace(/[,%]/g, ''));

async function addClient(app, name, currency) {
  await app.go('Portfolios');
  await app.click('New client');
  await app.field("Client's name").fill(name);
  await app.type("Client's currency", currency);
  await app.type("Client's fee", '1');
  await app.click('Add the client');
}

async function paste(app, text) {
  await app.click('Paste or import');
  await app.page.getByLabel(PASTE_BOX).fill(text);
  await app.settle();
}

test('a new client gets pasted holdings, a benchmark, a managed proposal and its trades, and keeps them', async (context) => {
  const app = await launch(context);
  await addClient(app, 'Ada <b>Lund</b>', 'USD');
  await paste(app, 'Fund\tValue\nc fund\t120,000.00\nThe bond fund\t60,000.00\nCash\t20,000.00\nTotal\t200,000.00');
  expect(await app.button('Use these holdings').isDisabled()).toBe(true);
  await app.search('Match for The bond fund', 'F Fund');
  await app.click('Use these holdings');
  expect(await app.page.getByRole('status', { name: 'Total' }).innerText()).toMatch(
    /Invested\s+90.0\s+180,000\s+Cash\s+10.0\s+20,000/,
  );
  const [after, before] = (await app.row('Return and risk', 'Return a year')).map(number);
  expect(before - after).toBeCloseTo(1.07, 1);

  await app.type('Weight of F Fund', '50');
  expect(await app.page.getByRole('alert').innerText()).toContain('add up to 110%');
  await app.click('The rest is borrowed');
  expect(await app.figure('Return and risk').count()).toBe(1);
  await app.type('Weight of F Fund', '30');

  await app.search('Benchmark', '60% US');
  await app.click('Manage its risk');
  await app.click('C Fund only');
  await app.type('Weight of C Fund', '50');
  expect(await app.row('Side by side', 'Fee a year')).toEqual(['2,000', '2,000', '']);
  await app.click('Managed risk');
  expect(await app.page.getByRole('region', { name: 'Results' }).innerText()).toMatch(
    /evidence: in real time and after costs/i,
  );
  await app.click('Trades');
  const [action, now, target] = await app.row(/^Trades from/, 'C Fund');
  expect([action, now, number(target) <= 100_000]).toEqual(['Sell', '120,000', true]);
  await app.click('Write the proposal');
  expect((await app.download('Export PDF')).name).toBe('Proposal - Ada b Lund b - 2025-12.pdf');

  await app.restart();
  await app.go('Portfolios');
  await app.choose('Portfolio', 'Ada <b>Lund</b>: Proposal');
  expect(await app.field('Volatility target of C Fund').inputValue()).toBe('12');
});

test('values of an old date give the weights, and are not taken for what the portfolio is worth today', async (context) => {
  const app = await launch(context);
  await addClient(app, 'Cy', 'USD');
  await paste(app, 'C Fund\t75,000.00\t2018-12-31\nF Fund\t25,000.00\t2018-12-31');
  expect(await app.page.getByText(/were worth USD 100,000 on 31 Dec 2018/).count()).toBe(1);
  await app.click('Use these holdings');
  expect(await Promise.all(['Weight of C Fund', 'Worth'].map((name) => app.field(name).inputValue()))).toEqual([
    '75',
    '',
  ]);
});

test('a young holding takes a proxy, a circle is taken back, and a study follows a saved benchmark', async (context) => {
  const app = await launch(context);
  await app.search('Benchmark', '60% US');
  await addClient(app, 'Bo', 'USD');
  await paste(app, 'F Fund 50%\nL 2065 50%');
  await app.click('Use these holdings');
  expect(await app.figure('Return and risk').innerText()).toContain('2020 to');
  await app.search('Proxy for L 2065', 'C Fund');
  expect(await app.figure('Return and risk').innerText()).toContain('2003 to');
  expect(await app.page.getByRole('region', { name: 'Results' }).innerText()).toMatch(/C Fund.*L 2065|L 2065.*C Fund/);

  await app.search('Benchmark', '60% US');
  await app.click('Edit the benchmark');
  await app.field("Benchmark's name").fill('House mix');
  await app.click('Save the benchmark');
  await app.search('Add a holding', 'Current portfolio Sample');
  await app.choose('Portfolio', 'Sample client: Current portfolio');

  await app.search('Add a holding', 'Current portfolio Bo');
  expect(await app.page.getByText(/would be built on itself/).count()).toBe(1);
  expect(await app.field('Holding 6').count()).toBe(0);
  await app.go('Strategies');
  expect(await app.field('Benchmark').inputValue()).toBe('House mix');
});

test('a new model takes the default cash rate, and a client who turns to it keeps the past and gets trades', async (context) => {
  const app = await launch(context);
  await app.go('Portfolios');
  await app.click('More for this portfolio');
  await app.click('New model portfolio');
  await paste(app, 'F Fund 100%');
  await app.click('Use these holdings');
  expect(await app.row('Return and risk', 'Sharpe ratio')).toHaveLength(1);

  await addClient(app, 'Di', 'USD');
  await paste(app, 'C Fund\t75,000.00\t2020-12-31');
  await app.page.getByRole('checkbox', { name: /Held since Jan 2021/ }).check();
  await app.settle();
  await app.click('Use these holdings');
  const before = await app.figure('Return and risk').innerText();
  await app.choose('Follows the model', 'Model portfolio');
  expect(await app.figure('Return and risk').innerText()).toBe(before);
  await app.click('Trades');
  expect((await app.row(/^Trades to the weights/, 'F Fund'))[0]).toBe('Buy');
  await app.type('Following since', 'Jan 2024');
  await app.click('Performance');
  expect(await app.figure('Return and risk').innerText()).toContain('Jan 2021 to');

  const following = await app.figure('Return and risk').innerText();
  await app.click('Open the model');
  await app.type('Weight of F Fund', '50');
  await app.click('Cancel');
  expect(await app.field('Weight of F Fund').inputValue()).toBe('100');
  await app.type('Weight of F Fund', '60');
  await app.click('Date the change');
  await app.type('Weight of F Fund', '70');
  await app.choose('Portfolio', 'Di: Current portfolio');
  expect(await app.figure('Return and risk').innerText()).toBe(following);

  await app.type('Following since', 'Jan 2020');
  await app.click('Stop following it');
  await app.click('Keep its own');
  const kept = await app.figure('Return and risk').innerText();
  await paste(app, 'S Fund 100%');
  await app.click('Use these holdings');
  expect(await app.figure('Return and risk').innerText()).toBe(kept);
  await app.click('New benchmark');
  await app.search('Part 1', 'C Fund');
  await app.click('Save the benchmark');
  await app.click('Edit the benchmark');
  await app.click('Delete it');
  expect(await app.page.getByRole('alert').innerText()).toContain('left with no benchmark');
  await app.click('Delete it anyway');
  await app.click('Risk');
  await app.type('Your own dates, from', '30 Feb 2022');
  expect(await app.page.getByRole('alert').innerText()).toContain('is not a day');
});
