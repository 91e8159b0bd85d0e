import { expect, test } from 'vitest';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { isoDay } from '../../src-main/contract/basics/calendar';
import { wealthPath } from '../../src-main/core/stats/returns/wealth';
import { launch } from '../support/app';
import { simulatedDaily } from '../support/data';
import { layoutFaults, readPdf } from '../support/pdf';
import { needShared, shared } from '../support/places';

function priceFile() {
  const { dates, columns } = simulatedDaily(7).table;
  const prices = wealthPath(columns[0].values);
  return `Date,NAV\n${Array.from(dates, (day, row) => `${isoDay(day)},${(100 * prices[row]).toFixed(4)}\n`).join('')}`;
}

test('from a dropped file to a PDF, and all still there after a restart', async (context) => {
  const app = await launch(context);
  const drawing = () =>
    app
      .figure('Growth of 1')
      .locator('canvas')
      .evaluate((canvas) => canvas.toDataURL());
  expect(await app.row('Return and risk', 'Sharpe ratio')).toHaveLength(2);

  await app.drop(app.scratch.write('fund.csv', priceFile()));
  expect(await app.figure('What was read').textContent()).toContain('1 daily series, Jan 2015 to Dec 2019');
  await app.type('Name in the library', '<i>Simulated</i> fund');
  await app.click('Add to the library');
  await app.click('Test a strategy on it');
  await app.click(/^Volatility target/);

  const [before, volatilityBefore] = [await drawing(), await app.row('Return and risk', 'Volatility')];
  await app.field('Target volatility, slider').fill('5');
  await app.settle();
  const volatility = await app.row('Return and risk', 'Volatility');
  expect(await drawing()).not.toBe(before);
  expect(volatility[0]).toBe(volatilityBefore[0]);
  expect(parseFloat(volatility[1])).toBeLessThan(6.5);

  await app.go('Strategies', 'Compare');
  const file = await app.download('Export PDF');
  const { pages, text } = await readPdf(file.bytes);
  expect(file.name).toBe('Strategy comparison - i Simulated i fund - 2019-12.pdf');
  expect(text).toContain(`Volatility ${volatility.join(' ')}`);
  for (const phrase of [
    '<i>Simulated</i> fund, buy and hold',
    'Drawdown',
    'Exposure',
    'Rolling one-year return',
    'Forecast and realized volatility',
    'volatility of 5%',
  ])
    expect(text).toContain(phrase);
  for (const page of pages) expect(page).toMatchObject({ text: expect.stringContaining('ypothetical'), imageCount: 0 });
  // The strategy's line runs across the page beneath the banner; its legend and its table column would cover only a quarter.
  for (const page of pages.slice(0, 2)) expect(page.spanOf(DEFAULT_BRANDING.accent, 0.2)).toBeGreaterThan(0.65);
  expect(pages.flatMap(layoutFaults)).toEqual([]);

  await app.restart();
  expect(await app.field('Target volatility').inputValue()).toBe('5');
  expect(await app.row('Return and risk', 'Volatility')).toEqual(volatility);
  await app.go('Reports');
  await app.click('Issued');
  expect((await app.download('Make again')).bytes.equals(file.bytes)).toBe(true);
});

test('a setting that fails says why, and is not stored', async (context) => {
  const app = await launch(context);
  await app.click('Variance scaling, real time');
  await app.type('History before starting', '600');
  expect(await app.page.getByRole('alert').textContent()).toMatch(/history is too short.*Shorten the window/s);
  await app.restart();
  await app.click('Variance scaling, real time');
  expect(await app.field('History before starting').inputValue()).toBe('24');
});

test('changes can be undone and redone, and a base keeps its dependents when renamed', async (context) => {
  const app = await launch(context);
  await app.type('Trading cost', '40');
  await app.click('Undo the last change');
  expect(await app.field('Trading cost').inputValue()).toBe('10');
  await app.click('Redo');
  expect(await app.field('Trading cost').inputValue()).toBe('40');

  await app.click('C Fund, buy and hold');
  await app.type('Name', 'Index');
  await app.click('Delete the strategy');
  expect(await app.page.getByRole('status').textContent()).toContain('"Index" is the base of');
  await app.click('Volatility target');
  await app.click('Delete the strategy');
  await app.restart();
  await app.go('Strategies', 'Compare');
  expect(await app.figure('Return and risk').getByRole('columnheader').allTextContents()).toEqual([
    'Index',
    'Variance scaling, real time',
  ]);
});

test("French's files, paired, give the managed market's alpha", async (context) => {
  needShared(context);
  const app = await launch(context);
  await app.drop(shared('data/french/F-F_Research_Data_Factors_daily.csv'));
  await app.click('Add to the library');
  await app.pick('Update from file', shared('data/french/F-F_Research_Data_Factors.csv'));
  await app.click('Update the dataset');
  await app.click('Test a strategy on it');
  await app.click('Show all presets');
  await app.click(/^Variance scaling, as published/);
  await app.type('To', '2015-04');
  expect(await app.row('Against the base', 'Alpha a year')).toEqual(['4.93%']);
  expect(await app.page.getByRole('note', { name: 'Looks ahead' }).count()).toBe(1);
});
