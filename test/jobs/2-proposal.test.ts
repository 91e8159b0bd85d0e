import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { layoutFaults, readPdf } from '../support/pdf';
import { needShared, shared } from '../support/places';
import { monthEnds, monthsFrom, printed, textOf } from '../support/reference';

const [PRICES, RATES] = ['data/panels/etf_adjclose_wide.csv.gz', 'data/exports/eurofxref-hist.zip'].map(shared);
const HELD = { IVV: 0.35, QQQ: 0.25, EFA: 0.2, XLU: 0.1, USMV: 0.1 };

/** Reset each quarter at 10 bps, after a fee of 1%. The months start a quarter early, so that the first trade is counted. */
function returnsInEuros(months) {
  const [prices, dollars] = [textOf(PRICES), monthEnds(textOf(RATES), 'USD')];
  const ends = Object.keys(HELD).map((name) => monthEnds(prices, name));
  const targets = Object.values(HELD);
  let weights = targets;
  return months.slice(1).map((month, step) => {
    const isReset = month.slice(5) % 3 === 1;
    const traded = isReset ? weights.reduce((sum, weight, part) => sum + Math.abs(weight - targets[part]), 0) : 0;
    const grown = (isReset ? targets : weights).map(
      (weight, part) =>
        (weight * (ends[part][month] / ends[part][months[step]]) * dollars[months[step]]) / dollars[month],
    );
    const growth = grown.reduce((sum, value) => sum + value);
    weights = grown.map((value) => value / growth);
    return growth - 1 - traded * 0.001 - 0.01 / 12;
  });
}

test('a proposal for a euro client who holds dollar funds, within 30 clicks', async (context) => {
  needShared(context);
  const app = await launch(context, {}, 'Home');
  const clicks = await app.countClicks();
  for (const file of [PRICES, RATES]) {
    await app.drop(file);
    await app.click('Add to the library');
  }
  await app.click('New client');
  await app.field("Client's name").fill('Familie Weber');
  await app.type("Client's currency", 'EUR');
  await app.type("Client's fee", '1');
  await app.click('Add the client');
  await app.click('Paste or import');
  await app.page.getByLabel(/^A line for each/).fill(
    Object.entries(HELD)
      .map(([name, weight]) => `${name} ${weight * 1e6}`)
      .join('\n'),
  );
  await app.settle();
  for (const button of ['Use these holdings', 'USD', /^Use eurofxref/, 'New benchmark']) await app.click(button);
  await app.search('Part 1', 'ACWI');
  await app.search('Part 2', 'F Fund');
  for (const button of ['Save the benchmark', 'Manage its risk', 'QQQ only', 'Write the proposal'])
    await app.click(button);
  await app.type('Source of etf_adjclose_wide', 'The fund companies');
  await app.type('Source of eurofxref-hist', 'European Central Bank');
  const { bytes } = await app.download('Export PDF');
  await app.expectClicks(clicks, 30);

  const { pages, text } = await readPdf(bytes);
  expect([pages.length <= 7, pages.flatMap(layoutFaults)]).toEqual([true, []]);
  const returns = returnsInEuros(monthsFrom('2022-12', 16));
  const over = (count) => printed(returns.slice(-count).reduce((wealth, each) => wealth * (1 + each), 1) - 1);
  expect(text).toContain(`Current ${[1, 3, 3, 12].map(over).join(' ')}`);
  expect(text).toMatch(/Costs in a year 10,000 10,000/);
  const [, kept, sold] = /QQQ Sell 250,000 ([\d,]+) −([\d,]+)/.exec(text);
  expect(Number(kept.replace(',', '')) + Number(sold.replace(',', ''))).toBe(250_000);
  // The sale's cost of 0.1% is paid from what it brings in.
  const cash = Number(/Cash 0 ([\d,]+)/.exec(text)[1].replace(',', ''));
  expect(Math.abs(cash - Number(sold.replace(',', '')) * 0.999)).toBeLessThan(1);
  for (const words of [
    'Figures in EUR',
    'Growth of EUR 10,000',
    'converted without hedging',
    'Managing the risk',
    'This is not a forecast',
    'European Central Bank',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/adjclose|eurofxref/);
});
