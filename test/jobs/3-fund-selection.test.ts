import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { layoutFaults, readPdf } from '../support/pdf';
import { needShared, shared } from '../support/places';
import { printed } from '../support/reference';

test("two of India's categories, screened to three funds, within 25 clicks", async (context) => {
  needShared(context);
  const app = await launch(context, {}, 'Home');
  const clicks = await app.countClicks();
  for (const file of ['equity_daily.zip', 'attributes.csv']) {
    await app.drop(shared(`data/india/${file}`));
    await app.click('Add to the library');
  }
  await app.click('Compare funds');
  await app.click('Group by a fact');
  await app.type('To', '2025-11');
  await app.tick('Funds by Category', ['Large Cap Fund', 'Flexi Cap Fund']);
  await app.click('Screen');
  await app.click('Add a rule');
  const best = (await app.figure('Scorecard').getByRole('rowheader').getByRole('button').allTextContents())
    .slice(0, 3)
    .map((name) => name.trim());
  await app.tick('Scorecard', best);
  await app.click('Write the fund selection');
  await app.type('Source of equity_daily', 'AMFI');
  const { bytes } = await app.download('Export PDF');
  await app.expectClicks(clicks, 25);

  const { pages, text } = await readPdf(bytes);
  expect([pages.length <= 8, pages.flatMap(layoutFaults)]).toEqual([true, []]);
  // The reference is an independent calculation in pandas.
  const { funds, groups } = JSON.parse(readFileSync(shared('cases/india-equity.funds.json'), 'utf8'));
  const medians = ['Large Cap Fund', 'Flexi Cap Fund'].map(
    (name) => `${printed(groups[name]['periods.3y.medianReturn'], 1)}%`,
  );
  expect(text).toContain(`Return a year, median ${medians.join(' ')}`);
  for (const own of best.flatMap((name) => funds[name] ?? []))
    expect(text).toMatch(
      new RegExp(
        `${printed(own['periods.1y.return'], 1)}% ${printed(own['periods.3y.return'], 1)}%.{0,90} ${own['periods.3y.place']} of ${own['periods.3y.of']}, Q`,
      ),
    );
  for (const words of ['Figures in INR', 'Why these funds', 'Source: AMFI']) expect(text).toContain(words);
});
