import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { FUND_IN_DOLLARS, PER_EURO, RATES } from '../support/money';

const whole = (amount) => Math.round(amount).toLocaleString('en');
const results = (app) => app.page.getByRole('region', { name: 'Results' }).innerText();

test('pasted dollars become francs, and stay francs when the client turns to euros', async (context) => {
  const app = await launch(context, {}, 'Home');
  await app.importFiles(app.scratch.write('Fund.csv', FUND_IN_DOLLARS));
  await app.go('Portfolios');
  await app.click('New client');
  await app.field("Client's name").fill('Ada Lund');
  await app.type("Client's currency", 'CHF');
  await app.click('Add the client');
  await app.click('Paste or import');
  const paste = (text) =>
    app.page
      .getByLabel(/^A line for each/)
      .fill(text)
      .then(app.settle);
  await paste('Harbour NAV (USD)\t$400000');
  expect(await app.button('Use these holdings').isDisabled()).toBe(true);
  await app.type('The currency that "$" stands for', 'USD');
  await app.pick('Import exchange rates', [app.scratch.write('Rates.csv', RATES)]);
  await app.click('Add to the library');
  await app.click(/^Use Rates/);
  const francs = (400_000 * PER_EURO.CHF.at(-1)) / PER_EURO.USD.at(-1);
  await app.page.getByText(`Together they are worth CHF ${whole(francs)}.`).waitFor();
  await paste('Harbour NAV (USD),USD,400000\nCash,CHF,1000');
  await app.page.getByText(`Together they are worth CHF ${whole(francs + 1000)}.`).waitFor();
  await app.click('Use these holdings');

  await app.click(/^More/);
  await app.click(/^Edit/);
  await app.type("Client's currency", 'EUR');
  await app.click('Save');
  await app.click('Trades');
  await app.type('Smallest trade', '100');
  expect(await results(app)).toContain(`EUR ${whole((francs + 1000) / PER_EURO.CHF.at(-1))}`);
  await app.restart();
  await app.choose('Portfolio', 'Ada Lund: Current portfolio');
  await app.click('Trades');
  expect(await results(app)).toContain(`EUR ${whole((francs + 1000) / PER_EURO.CHF.at(-1))}`);
  await app.click('Worth was meant in EUR');
  expect(await results(app)).toContain(`EUR ${whole(francs + 1000)}`);
});
