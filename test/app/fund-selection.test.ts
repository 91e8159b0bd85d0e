import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { readPdf } from '../support/pdf';

const KINDS = ['Bonds', 'Growth', 'Value'];

/** 360 simulated funds in three categories. A higher number earns more, and Fund 4's prices change their unit in 2024. */
function writeMarket({ scratch }) {
  const funds = Array.from({ length: 360 }, (_, index) => ({ name: `Fund ${index}`, price: 100, index }));
  const rows = Array.from({ length: 121 }, (_, month) => {
    const prices = funds.map((fund) => {
      fund.price *=
        1 + 0.02 * Math.sin(month ** 2) + 0.00002 * fund.index + 0.001 * Math.sin(month ** 2 * (fund.index + 2));
      return (fund.price * (fund.index === 4 && month > 100 ? 100 : 1)).toFixed(4);
    });
    return [new Date(Date.UTC(2016, month, 0)).toISOString().slice(0, 10), ...prices].join();
  });
  return [
    scratch.write('NAV.csv', [['Date', ...funds.map(({ name }) => name)].join(), ...rows].join('\n')),
    scratch.write(
      'facts.csv',
      [
        'Name,Category,Currency,Fee',
        ...funds.map(({ name, index }) => `${name},${KINDS[index % 3]},EUR,${index < 350 ? 0.5 : 2.5}`),
      ].join('\n'),
    ),
  ];
}

/** The figures of which only a part can be seen, past the edges of their table and the covers over those. */
function clippedFigures(pane) {
  const [left, right] = [...pane.parentElement.querySelectorAll('.cover')].map((cover) =>
    cover.getBoundingClientRect(),
  );
  return [...pane.querySelectorAll('td.number')]
    .filter((cell) => {
      const text = document.createRange();
      text.selectNodeContents(cell);
      const box = text.getBoundingClientRect();
      return (
        cell.scrollWidth > cell.clientWidth ||
        [left.right, right.left].some((edge) => box.left < edge - 1 && box.right > edge + 1)
      );
    })
    .map((cell) => cell.textContent);
}

test('from two files to a shortlist, its reasons and its document', async (context) => {
  const app = await launch(context);
  for (const file of writeMarket(app)) await app.importFiles(file);
  await app.go('Funds');
  await app.click('Group by a fact');
  const banner = app.page.getByRole('note', { name: '1 fund set aside for suspect prices' });
  expect(await banner.textContent()).toContain('"Fund 4"');
  expect((await app.row('Funds by Category', /Growth/)).slice(0, 2)).toEqual(['120', '119']);
  await app.click('Repair');
  expect([await banner.count(), (await app.row('Funds by Category', /Growth/))[1]]).toEqual([0, '120']);
  await app.tick('Funds by Category', ['Growth', 'Value']);

  await app.click('Screen');
  await app.click('Add a rule');
  const rule = app.page.getByRole('group', { name: 'Rule 2' });
  await rule.getByLabel('Look at').selectOption({ label: 'A fact' });
  await rule.getByLabel('Limit').fill('1');
  await app.page.keyboard.press('Tab');
  await app.settle();
  expect(await app.row('Funds left by each rule', 'Fee: at most 1')).toEqual(['117', '116']);
  const best = (await app.figure('Scorecard').getByRole('rowheader').getByRole('button').allInnerTexts())
    .slice(0, 3)
    .map((name) => name.trim());
  expect(best.map((name) => Math.floor(name.slice(5) / 50))).toEqual([6, 6, 6]);
  await app.tick('Scorecard', best);
  const pdf = await readPdf((await app.download('Export PDF')).bytes);

  expect(pdf.pages.length).toBeLessThanOrEqual(8);
  for (const words of [
    'Past performance',
    'Figures in EUR',
    'Why these funds',
    'and weakest on',
    `${best[0]} is 1 of 11`,
  ])
    expect(pdf.text).toContain(words);
  expect(pdf.text).not.toMatch(/Sharpe ratio, median|ypothetical/);

  await app.click('Save the screen');
  await app.click('Would it have worked?');
  expect(await app.page.getByRole('note', { name: 'Would it have worked in Growth?' }).textContent()).toContain(
    'No verdict: it looks ahead',
  );
  await app.click('Remove rule 2');
  expect(await app.page.getByRole('note', { name: 'Would it have worked in Growth?' }).textContent()).toMatch(
    /Evidence: .*2 variants/,
  );
  await app.restart();
  await app.go('Funds');
  await app.click('Screen');
  await app.choose('Open', 'Return, drawdown and consistency');
  expect(await app.row('Funds left by each rule', 'Fee: at most 1')).toEqual(['117', '116']);

  await app.click('Fund table');
  const pane = app.page.getByRole('group', { name: 'Funds', exact: true });
  for (const [width, scrolled] of [
    [1280, 0],
    [1243, 45],
    [1217, 130],
    [1000, 70],
  ]) {
    await app.page.setViewportSize({ width, height: 720 });
    await pane.evaluate((element, left) => element.scrollTo(left, 900), scrolled);
    await expect.poll(() => pane.evaluate(clippedFigures)).toEqual([]);
  }

  await app.page.getByRole('region', { name: 'Settings' }).getByRole('button', { name: best[0], exact: true }).click();
  await app.settle();
  expect((await app.row('Returns and ranks', 'Place'))[2]).toMatch(/^\d+ of 120$/);
  expect(await app.figure('With its volatility managed').count()).toBe(1);
  await app.click('Make its factsheet');
  expect((await readPdf((await app.download('Export PDF')).bytes)).text).toMatch(
    new RegExp(`${best[0]} Figures in EUR . Past performance`),
  );
});

test('a fund is picked from a chart, and a saved universe serves a selection', async (context) => {
  const app = await launch(context);
  await app.go('Funds');
  const chart = app.figure('Risk and return');
  await chart.scrollIntoViewIfNeeded();
  await app.settle();
  const box = await chart.locator('canvas').boundingBox();
  // The calmest fund lies at the left edge.
  for (let step = 0; step < 60 && (await chart.getByText('Click to put it on').count()) === 0; step++)
    await app.page.mouse.move(box.x + 45 + 24 * Math.floor(step / 10), box.y + box.height - 45 - 20 * (step % 10));
  await app.page.mouse.down();
  await app.page.mouse.up();
  await app.settle();
  expect(await app.button('Take G Fund off the shortlist').count()).toBe(1);

  await app.go('Strategies');
  await app.click('New study');
  await app.choose('Universe', 'Saved universe: Core funds');
  await app.click(/^Low volatility/);
  expect(await app.page.getByRole('note', { name: 'Looks ahead' }).count()).toBe(1);
  await app.restart();
  await app.go('Strategies');
  expect(await app.page.getByRole('region', { name: 'Results' }).textContent()).toContain('Ranks Core funds');
});
