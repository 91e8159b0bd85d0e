import { join } from 'node:path';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { layoutFaults, readPdf } from '../support/pdf';
import { ROOT } from '../support/places';
import { monthEnds, printed, textOf } from '../support/reference';

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><rect width="90" height="30" fill="#246"/></svg>';

test('the factsheet of a real fund, with its benchmark, logo, facts and commentary, within 15 clicks', async (context) => {
  const app = await launch(context, {}, 'Home');
  const clicks = await app.countClicks();
  await app.search('The fund for a factsheet', 'L 2040');
  await app.search('Benchmark', 'C Fund');
  await app.type('Objective', 'Growth for savers who retire around 2040.');
  for (const [fact, text] of Object.entries({
    ISIN: 'US0000000001',
    Launch: '1 August 2005',
    Size: 'USD 40 billion',
    'Ongoing charge': '0.04%',
  }))
    await app.type(fact, text);
  await app.click('Write a first draft');
  await app.click('Branding');
  await app.field('Firm').fill('Fjord Capital');
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.button('Choose a logo').click()]);
  await chooser.setFiles(app.scratch.write('logo.svg', LOGO));
  await app.page.getByAltText('The logo').waitFor();
  await app.click('Save');
  const { name, bytes } = await app.download('Export PDF');
  await app.expectClicks(clicks, 15);

  const { pages, text } = await readPdf(bytes);
  expect([name, pages.length, pages[0].imageCount, pages.flatMap(layoutFaults)]).toEqual([
    'Factsheet - L 2040 - 2025-12.pdf',
    2,
    1,
    [],
  ]);
  const prices = textOf(join(ROOT, 'resources/sample/tsp_share_prices.csv'));
  for (const [role, column] of [
    ['Fund', 'L 2040'],
    ['Benchmark', 'C Fund'],
  ]) {
    const ends = monthEnds(prices, column);
    const since = (month, years = 1) => printed((ends['2025-12'] / ends[month]) ** (1 / years) - 1);
    const row = [
      since('2025-11'),
      since('2025-09'),
      since('2024-12'),
      since('2024-12'),
      since('2022-12', 3),
      since('2020-12', 5),
      since('2015-12', 10),
    ];
    expect(pages[0].text).toContain(`${role} ${row.join(' ')}`);
  }
  for (const words of [
    'As of 31 December 2025',
    'Past performance',
    'US0000000001',
    'Growth for savers',
    'The fund rose',
    'Calculations: Fjord Capital',
  ])
    expect(text).toContain(words);
  expect(text).not.toMatch(/No money was invested|ypothetical|\.csv|[Vv]ersion|Benchmar\b/);
});
