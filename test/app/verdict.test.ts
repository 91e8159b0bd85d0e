import { expect, test } from 'vitest';
import { launch } from '../support/app';

test('a study that goes to another currency and back has its cash rate, and its figures, again', async (context) => {
  const app = await launch(context);
  const figures = () => app.page.getByLabel('Key figures').innerText();
  const before = await figures();
  await app.type('Currency', 'EUR');
  await app.page.getByText('is in USD, so it was removed').waitFor();
  await app.type('Currency', '');
  await expect.poll(figures).toBe(before);
});

test('Strategies prints the verdict of Evidence, and the count of variants is kept with the study', async (context) => {
  const app = await launch(context);
  const noteText = (name) => app.page.getByRole('note', { name }).innerText();
  await app.go('Strategies', 'Evidence');
  await app.type('Variants tried', '40');
  const [verdict] = (await noteText('Does it survive real time and costs?')).match(
    /\w+ ?\w*: in real time.*\(p [^)]*\)[^.]*\./,
  );
  await app.click('Did it work in every period?');
  const lead = await app.page.getByRole('region', { name: 'Verdict' }).innerText();
  for (const part of verdict.split(': i')) expect(lead).toContain(part);
  await app.go('Strategies', 'Results');
  expect(await app.page.getByLabel('Key figures').getByRole('term').allInnerTexts()).toEqual([
    'Return a year',
    'Volatility',
    'Sharpe ratio',
    'Maximum drawdown',
    'To hold in Jan 2026',
  ]);
  expect(await noteText('What the numbers say')).toContain(verdict);
  await app.restart();
  await app.go('Strategies', 'Evidence');
  expect(await app.row('Could it be chance?', 'Variants tried')).toEqual(['40']);
});
