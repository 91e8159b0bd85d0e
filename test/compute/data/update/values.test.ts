import { expect, test } from 'vitest';
import { isoDay } from '../../../../src-main/contract/basics/calendar';
import { near } from '../../../support/samples';
import { libraryWith, monthsCsv, pricesOf, returnsOf } from '../../../support/updating';

const NAV = pricesOf(1).with(33, 105.5);
const FUND = { 'fund.csv': monthsCsv({ NAV }) };
const next = (...rows) => ({ 'fund.csv': ['Date,NAV', ...rows].join('\n') });
const answering = (action) => ({ answers: { held: [{ action }] } });
const scaled = (values, factor, decimals = 2) => values.map((value) => Number((value * factor).toFixed(decimals)));

test.for([
  ['pence', next('2024-11-30,10600'), '10600'],
  ["another client's", next('2024-11-30,2426.5'), '2426.5'],
  ['pounds for pence', next('2024-11-30,1.06'), '1.06'],
  ['pence, with one shared date', next('2024-10-31,10550', '2024-11-30,10600'), '10550'],
  [
    "another client's whole history",
    { 'fund.csv': monthsCsv({ NAV: [...pricesOf(2, 2300).with(33, 2400), 2410] }) },
    '2400',
  ],
])('a file in %s is held back, with both values shown', async ([, files, value]) => {
  const { refusal, preview, stored } = await libraryWith(FUND);
  expect((await refusal(files)).message).toMatch(new RegExp(`105\\.5 .* ${value}`));
  expect((await preview(files)).series).toMatchObject([{ status: 'held' }]);
  expect(stored().version).toBe(1);
});

test('a held move can be accepted, which confirms it, or rescaled', async () => {
  const [first, second] = [await libraryWith(FUND), await libraryWith(FUND)];
  await first.update(next('2024-11-30,10600'), answering('accept'));
  expect(first.stored().adjustments.confirmations).toEqual([{ series: 'fund', date: '2024-11' }]);
  const { series } = await second.update(next('2024-11-30,10600'), answering('rescale'));
  expect(series[0].newReturn).toEqual(near(106 / 105.5 - 1));
  expect(second.stored().series[0].growth).toEqual(near(106 / NAV[0]));

  // The source then mends its own history, and the rescale must not apply twice.
  await second.update({ 'fund.csv': monthsCsv({ NAV: [...scaled(NAV, 100), 10600] }) }, { mayChangeHistory: true });
  expect(second.stored()).toMatchObject({ adjustments: { rescales: [] }, series: [near({ growth: 106 / NAV[0] })] });
});

test('a held series can be left out while the others go ahead', async () => {
  const { update, stored } = await libraryWith({ 'funds.csv': monthsCsv({ Alpha: returnsOf(1), Beta: returnsOf(2) }) });
  await update(
    { 'funds.csv': 'Date,Alpha,Beta\n2024-11-30,0.01,1.5' },
    { answers: { held: [{ series: 'Beta', action: 'skip' }] } },
  );
  expect(stored().series.map(({ last }) => last)).toEqual(['2024-11', '2024-10']);
});

test('a file in another currency is held back', async () => {
  const { refusal } = await libraryWith({ 'fund.csv': monthsCsv({ 'NAV (EUR)': NAV }) });
  expect((await refusal({ 'fund.csv': 'Date,NAV (USD)\n2024-11-30,112' })).message).toContain(
    'is in EUR, but the file says USD',
  );
});

test.for([0.9873, 1.0417, 0.1, 0.37])(
  'history re-based by %d, at two decimals, is joined with no question, twice',
  async (factor) => {
    const exact = pricesOf(1, 40, 9);
    const { update, stored } = await libraryWith({ 'fund.csv': monthsCsv({ NAV: scaled(exact, 1) }) });
    const longer = [...exact, exact[33] * 1.02];
    const first = await update({ 'fund.csv': monthsCsv({ NAV: scaled(longer, factor).slice(24) }, '2024-01') });
    expect(first).toMatchObject({ addedCount: 1, changedCount: 0 });
    expect(await update({ 'fund.csv': monthsCsv({ NAV: scaled([...longer, longer[34]], factor) }) })).toMatchObject({
      changedCount: 0,
    });
    expect(stored().series[0].growth).toBeCloseTo(longer[34] / exact[0], 2);
  },
);

test('so is history in pence for pounds, where several dates show the scale', async () => {
  const { update } = await libraryWith(FUND);
  const { series } = await update({
    'fund.csv': monthsCsv({ NAV: [...scaled(NAV, 100), 10600].slice(30) }, '2024-07'),
  });
  expect(series).toMatchObject([near({ status: 'updated', newReturn: 106 / 105.5 - 1 })]);
});

test.for([
  ['among re-based prices', scaled(NAV.with(20, NAV[20] * 1.004), 0.9873)],
  ['of one cent', NAV.with(20, Number((NAV[20] + 0.01).toFixed(2)))],
])('a real correction %s is still a change of history', async ([, prices]) => {
  const { preview } = await libraryWith(FUND);
  expect((await preview({ 'fund.csv': monthsCsv({ NAV: prices }) })).changed.map(({ date }) => date).sort()).toEqual([
    '2023-09',
    '2023-10',
  ]);
});

test.for([
  [['2024-11-10,107']],
  [['2024-10-31,105.5', '2024-11-10,107']],
  [[`2024-09-30,${NAV[32]}`, '2024-11-10,107']],
  [[`2024-09-30,${NAV[32]}`, '2024-10-31,105.5', '2024-11-10,107']],
  [['2024-11-05,106', '2024-11-06,106.5', '2024-11-07,106', '2024-11-08,106', '2024-11-10,107']],
])('ten days are a partial month, which the next file completes: %j', async ([rows]) => {
  const { update, stored, lastOf } = await libraryWith(FUND);
  expect((await update(next(...rows))).series).toMatchObject([{ status: 'partial', lastAfter: '2024-11-10' }]);
  expect(isoDay(stored().table.dates.at(-1))).toBe('2024-11-10');
  expect(await update(next('2024-11-29,109'))).toMatchObject({ addedCount: 1, changedCount: 0 });
  expect([isoDay(stored().table.dates.at(-1)), lastOf()]).toEqual(['2024-11-30', 109]);
});

test("one series' ten days never pass for a month because another has the whole of it", async () => {
  const { update, stored } = await libraryWith({ 'funds.csv': monthsCsv({ Alpha: returnsOf(1), Beta: returnsOf(2) }) });
  await update({ 'funds.csv': 'Date,Alpha,Beta\n2024-11-10,0.01,0.02' });
  const { notes } = await update({ 'funds.csv': 'Date,Alpha\n2024-11-30,0.03' });
  expect(notes.join()).toMatch(/part of a month is left out.*"Beta"/);
  expect(stored().series.map(({ last }) => last)).toEqual(['2024-11', '2024-10']);
});

test.for(['01', '15'])('data that is always dated on day %s has whole months', async (day) => {
  const { update } = await libraryWith({ 'fund.csv': FUND['fund.csv'].replace(/-\d\d,/g, `-${day},`) });
  expect((await update(next(`2024-11-${day},107`))).series).toMatchObject([
    { status: 'updated', lastAfter: '2024-11' },
  ]);
});

test('a month that the file skips is said', async () => {
  const { preview } = await libraryWith(FUND);
  expect((await preview(next('2024-12-31,107'))).series).toMatchObject([{ status: 'gap' }]);
});

test('two month-end prices extend daily data, and do not become its monthly file', async () => {
  const { update, stored } = await libraryWith(
    next(...[21, 22, 23, 24, 25, 28, 29, 30].map((day) => `2024-10-${day},${80 + day}.5`)),
  );
  await update(next('2024-10-31,111', '2024-11-29,112'));
  expect(stored()).toMatchObject({ monthly: null, series: [{ last: '2024-11-29' }] });
});

test("an account's next statement adds its values and flows, and a deposit is no return", async () => {
  const statement = (...rows) => ({ 'account.csv': ['Date,Value,Deposits', ...rows].join('\n') });
  const { update, refusal, stored } = await libraryWith(
    statement('2024-07-31,1000,', '2024-08-31,1010,', '2024-09-30,1120,100', '2024-10-31,1630,500'),
  );
  expect((await refusal(statement('2024-10-31,37490,', '2024-11-30,37900,100'))).message).toMatch(/1630 .* 37490/);
  const { series } = await update(statement('2024-10-31,1630,', '2024-11-30,4646.3,3000'));
  expect(series[0].newReturn).toEqual(near(0.01));
  const { values, flows } = stored().columns[0].account;
  expect([[...values.slice(-2)], [...flows.slice(-2)]]).toEqual([
    [1630, 4646.3],
    [500, 3000],
  ]);
});

test.for([false, true])(
  'NAVs join an index with reinvested distributions; stored by the first release: %s',
  async (isOld) => {
    const file = (...rows) => ({ 'fund.csv': ['Date,NAV,Dividend', ...rows].join('\n') });
    const { update, stored, asFirstReleased } = await libraryWith(
      file('2024-07-31,100,', '2024-08-31,98,3', '2024-09-30,99,', '2024-10-31,100,'),
    );
    if (isOld) asFirstReleased([], 'NAV');
    await update(file('2024-10-31,100,', '2024-11-30,99,2'));
    expect(stored().series).toMatchObject([near({ growth: (101 / 98) * 1.01 })]);
  },
);
