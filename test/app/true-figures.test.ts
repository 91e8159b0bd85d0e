import { expect, test } from 'vitest';
import { isoDay, parseIsoDay } from '../../src-main/contract/basics/calendar';
import { launch } from '../support/app';
import { weekdays } from '../support/data';
import { readPdf } from '../support/pdf';

const DAYS = weekdays('2022-12-30', '2024-12-31');
const csv = (heading, valueOf) =>
  [`Date,${heading}`, ...DAYS.map((day, row) => `${isoDay(day)},${valueOf(row)}`)].join('\n');
const price = (row) => 50 * 1.0004 ** row * (1 + 0.004 * Math.sin(row));

test('a banner repairs a change of unit, and a currency converts the figures, the label and the trades', async (context) => {
  const app = await launch(context);
  await app.importFiles(
    app.scratch.write(
      'Rates.csv',
      csv('EURUSD', (row) => 1.1 * 1.0002 ** row),
    ),
  );
  await app.importFiles(
    app.scratch.write(
      'Fund.csv',
      csv('Harbour Fund (USD)', (row) => price(row) * (row > 300 ? 100 : 1)),
    ),
  );
  await app.click('Test a strategy on it');
  await app.click(/^Volatility target/);
  const banner = app.page.getByRole('note', { name: 'Suspect prices change these figures' });
  expect(await banner.innerText()).toMatch(/Harbour Fund.* rose 9,\d{3}% on 26 Feb 2024/);
  await app.click('Repair');
  expect(await banner.count()).toBe(0);
  expect(await app.page.getByText(/^Cash earns 3-month/).count()).toBe(1);

  await app.type('Currency', 'EUR');
  expect(await app.page.getByRole('note', { name: 'What these figures are' }).innerText()).toMatch(
    /Past and hypothetical performance\s+In EUR, to 31 Dec 2024/,
  );
  const [first, last] = [DAYS.indexOf(parseIsoDay('2023-12-29')), DAYS.length - 1];
  const inEuros = price(last) / price(first) / 1.0002 ** (last - first) - 1;
  expect((await app.row('Trailing returns', '1 year'))[0]).toBe(`${(inEuros * 100).toFixed(2)}%`);

  await app.click('Trade list');
  const { bytes } = await app.download('Export PDF');
  const { text } = await readPdf(bytes);
  for (const phrase of ['Figures in EUR', 'Units', 'A portfolio worth EUR 1,000,000']) expect(text).toContain(phrase);
});
