import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { readPdf } from '../support/pdf';
import { needShared, shared } from '../support/places';

test('low volatility and momentum on 512 stocks, with the verdict and the trades, within 15 clicks', async (context) => {
  needShared(context);
  const app = await launch(context, {}, 'Home');
  const clicks = await app.countClicks();
  await app.drop(shared('data/panels/sp500_adjclose_wide.csv.gz'));
  await app.click('Add to the library');
  await app.click('New study');
  await app.click(/^Low volatility/);
  await app.click('+ Add a strategy');
  await app.click(/^Momentum/);
  const banner = app.page.getByRole('note', { name: 'Suspect prices change these figures' });
  // PITFALLS has both figures, from an independent calculation.
  expect(await banner.innerText()).toMatch(/"TT".*27\.4%.*14\.8%/s);
  await banner.getByRole('group', { name: 'TT' }).getByRole('button', { name: 'Repair' }).click();
  await app.settle();
  const verdict = /(Evidence|Weak evidence|No evidence|Worse than its base): .*?\(p . [\d.]+\)/;
  const [told] = (await app.page.getByRole('main').innerText()).match(verdict);
  await app.click('Evidence');
  expect(await app.page.getByRole('main').innerText()).toContain(told);
  await app.click('Trade list');
  const { bytes } = await app.download('Export PDF');
  await app.expectClicks(clicks, 15);

  const { text } = await readPdf(bytes);
  const buys = [...text.matchAll(/Buy 0 ([\d,]+)/g)].map(([, sum]) => Number(sum.replaceAll(',', '')));
  expect([new Set(buys).size, Math.abs(buys.length * buys[0] - 1e6) < buys.length]).toEqual([1, true]);
});
