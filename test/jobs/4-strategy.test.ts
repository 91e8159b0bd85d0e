import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { readPdf } from '../support/pdf';
import { needShared, shared } from '../support/places';
import { textOf } from '../support/reference';

const PRICES = shared('data/panels/sp500_adjclose_wide.csv.gz');

/** By the variance of the 252 daily returns to the last month's end. */
function calmestFifth(csv) {
  const [header, ...all] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const [lastDate] = all.at(-1);
  const rows = all.filter(([date]) => lastDate.slice(8) > '27' || !date.startsWith(lastDate.slice(0, 7))).slice(-253);
  const ranked = header.slice(1).flatMap((name, place) => {
    const prices = rows.map((row) => Number(row[place + 1])).filter(Boolean);
    const returns = prices.slice(1).map((price, day) => price / prices[day] - 1);
    const mean = returns.reduce((sum, each) => sum + each, 0) / returns.length;
    const variance = returns.reduce((sum, each) => sum + (each - mean) ** 2, 0) / (returns.length - 1);
    return returns.length >= 0.9 * 252 && rows.slice(-5).some((row) => row[place + 1]) ? { name, variance } : [];
  });
  return ranked
    .sort((a, b) => a.variance - b.variance)
    .filter((_, rank) => ((2 * rank + 1) * 5) / (2 * ranked.length) < 1)
    .map(({ name }) => name);
}

test('low volatility and momentum on 512 stocks, with the verdict and the trades, within 15 clicks', async (context) => {
  needShared(context);
  const app = await launch(context, {}, 'Home');
  const clicks = await app.countClicks();
  await app.drop(PRICES);
  await app.click('Add to the library');
  await app.click('New study');
  await app.click(/^Low volatility/);
  await app.click('+ Add a strategy');
  await app.click(/^Long-only momentum/);
  const banner = app.page.getByRole('note', { name: 'Suspect prices change these figures' });
  expect(await banner.innerText()).toMatch(
    /"TT" rose.*a year as the data stands and .* without the suspect prices of "TT"/s,
  );
  await banner.getByRole('group', { name: 'TT' }).getByRole('button', { name: 'Repair' }).click();
  await app.settle();
  const verdict = /(Evidence|Weak evidence|No evidence|Worse than its base): .*?\(p . [\d.]+\)/;
  const [told] = (await app.page.getByRole('main').innerText()).match(verdict);
  await app.click('Evidence');
  expect(await app.page.getByRole('main').innerText()).toContain(told);
  await app.click('Low volatility');
  await app.click('Trade list');
  const { bytes } = await app.download('Export PDF');
  await app.expectClicks(clicks, 15);

  const { text } = await readPdf(bytes);
  expect(text).toMatch(/BRK\.B. has the same returns as .BRK-B/);
  const buys = [...text.matchAll(/(\S+) Buy 0 ([\d,]+)/g)];
  const calmest = calmestFifth(textOf(PRICES));
  expect(buys.map(([, name]) => name).sort()).toEqual(calmest.sort());
  // Equal sums, but for whole units, and all paid for.
  const sums = buys.map(([, , sum]) => Number(sum.replace(',', '')));
  expect(Math.max(...sums.map((sum) => Math.abs((sum * calmest.length) / 1e6 - 1)))).toBeLessThan(0.05);
  const spent = sums.reduce((total, sum) => total + sum);
  expect([spent > 995_000, spent <= 1e6]).toEqual([true, true]);
});
