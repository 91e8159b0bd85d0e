import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { isoDay, parseIsoDay } from '../../../../src-main/contract/basics/calendar';
import { near } from '../../../support/samples';
import { libraryWith, monthsCsv, pricesOf, returnsOf } from '../../../support/updating';

const DECIMAL = { 'funds.csv': monthsCsv({ Alpha: returnsOf(1) }) };
const inPercent = (values) => values.map((value) => Number((value * 100).toFixed(2)));
const PERCENT = { 'funds.csv': monthsCsv({ Alpha: inPercent(returnsOf(1)) }) };
const november = (cell, heading = 'Alpha') => ({ 'next.csv': `Date,${heading}\n2024-11-30,${cell}` });

test.for([
  ['decimal returns', DECIMAL, '-0.1520', -0.152],
  ['decimal returns', DECIMAL, '0.45', 0.45],
  ['decimal returns', DECIMAL, '1', 1],
  ['decimal returns', DECIMAL, '0', 0],
  ['decimal returns', DECIMAL, '-15.2%', -0.152],
  ['percent', PERCENT, '0.03', 0.0003],
  ['percent', PERCENT, '-0.1520', -0.00152],
  ['percent', PERCENT, '25', 0.25],
  [
    'low prices',
    { 'funds.csv': monthsCsv({ Alpha: pricesOf(1, 0.05, 4).with(33, 0.05) }) },
    '0.051',
    0.051,
    { values: 'prices' },
  ],
  [
    'yields',
    { 'funds.csv': monthsCsv({ Alpha: pricesOf(1, 0.3).with(33, 0.2) }) },
    '0.15',
    0.0015,
    { values: 'yield-percent' },
  ],
  ['log returns', DECIMAL, '-0.1520', Math.expm1(-0.152), { values: 'log-returns' }],
  [
    'basis points',
    { 'funds.csv': monthsCsv({ Alpha: inPercent(inPercent(returnsOf(1))) }) },
    '2',
    0.0002,
    { values: 'returns-bps' },
  ],
  [
    'cumulative returns',
    {
      'funds.csv': monthsCsv({
        Alpha: pricesOf(1)
          .with(33, 120)
          .map((price) => (price - 100).toFixed(2)),
      }),
    },
    '22',
    1.22,
    { values: 'cumulative-percent' },
  ],
])('a dataset of %s reads one new row of %3$s in its own unit', async ([, files, cell, expected, choices]) => {
  const { update, lastOf } = await libraryWith(files, choices);
  expect(await update(november(cell))).toMatchObject({ addedCount: 1, changedCount: 0, questions: [] });
  expect(lastOf()).toEqual(near(expected));
});

test('each column of a file keeps its own form, and a new one takes that of its neighbours', async () => {
  const { update, stored } = await libraryWith({ 'funds.csv': monthsCsv({ Alpha: returnsOf(1), Beta: returnsOf(2) }) });
  await update({ 'funds.csv': 'Date,Beta,Alpha,Gamma\n2024-11-30,0.2,-0.3,-0.25' });
  expect(stored().columns.map(({ values }) => values.at(-1))).toEqual([-0.3, 0.2, -0.25]);
});

test('a history cut anywhere and then updated is the history imported whole', async () => {
  const columns = { Alpha: inPercent(returnsOf(1)), 'Beta NAV': pricesOf(2) };
  const choices = {
    series: [
      { name: 'Alpha', values: 'returns-percent' },
      { name: 'Beta NAV', values: 'prices' },
    ],
  };
  const [header, ...rows] = monthsCsv(columns).split('\n');
  const file = (from, to) => ({ 'funds.csv': [header, ...rows.slice(from, to)].join('\n') });
  const whole = (await libraryWith(file(0), choices)).stored().table;
  const cuts = fc.tuple(fc.integer({ min: 6, max: 33 }), fc.integer({ min: 0, max: 5 }));
  await fc.assert(
    fc.asyncProperty(cuts, async ([cut, overlap]) => {
      const { update, stored } = await libraryWith(file(0, cut), choices);
      await update(file(cut - overlap));
      expect(stored().table).toEqual(whole);
    }),
    { seed: 1, numRuns: 12 },
  );
});

test('a file whose unit has changed is asked about, and the answer holds from then on', async () => {
  const { refusal, update, lastOf } = await libraryWith(DECIMAL);
  const next = { 'funds.csv': monthsCsv({ Alpha: [...inPercent(returnsOf(1)), 0.4] }) };
  expect((await refusal(next)).question.choice).toBe('values');
  expect(await update(next, { choices: { values: 'returns-percent' } })).toMatchObject({
    addedCount: 1,
    changedCount: 0,
  });
  await update({ 'funds.csv': 'Date,Alpha\n2024-12-31,0.01' });
  expect(lastOf()).toEqual(near(0.0001));
});

test('what was chosen for another dataset with the same headings does not apply', async () => {
  const { add, update, lastOf } = await libraryWith(DECIMAL);
  await add('Other', { 'other.csv': monthsCsv({ Alpha: returnsOf(2) }) }, { values: 'returns-percent' });
  await update({ 'funds.csv': monthsCsv({ Alpha: [...returnsOf(1), 0.01] }) });
  expect(lastOf()).toBe(0.01);
});

const UNROUNDED = { 'funds.csv': monthsCsv({ Alpha: returnsOf(1).map((value) => value * 1.0123) }) };

test.for([
  ['its notes', UNROUNDED, ['Read as returns (0.015 is 1.5%).'], november('-0.1520'), -0.152],
  ['its notes', PERCENT, ['Read as returns in percent (1.5 is 1.5%).'], november('0.02'), 0.0002],
  [
    'a shared date',
    PERCENT,
    [],
    { 'next.csv': monthsCsv({ Alpha: [inPercent(returnsOf(1))[33], 0.02] }, '2024-10') },
    0.0002,
  ],
  ['the precision of its history', DECIMAL, [], november('-0.1520'), -0.152],
  ['the size of its history', PERCENT, [], november('2.5'), 0.025],
  ['a percent sign', UNROUNDED, [], november('0.2%'), 0.002],
])('returns stored by the first release are read by %s', async ([, files, notes, next, expected]) => {
  const { update, lastOf, asFirstReleased } = await libraryWith(files);
  asFirstReleased(notes);
  await update(next);
  expect(lastOf()).toEqual(near(expected));
});

test('where that evidence is thin it asks, once', async () => {
  const { refusal, update, lastOf, asFirstReleased } = await libraryWith(UNROUNDED);
  asFirstReleased();
  expect((await refusal(november('-0.1520'))).question.options).toHaveLength(2);
  await update(november('-0.1520'), { choices: { values: 'returns' } });
  await update({ 'other.csv': 'Date,ALPHA\n2024-12-31,-0.2' });
  expect(lastOf()).toBe(-0.2);
});

test('a zero that pads a series of levels is missing in an update too', async () => {
  const { update, stored } = await libraryWith(
    { 'funds.csv': monthsCsv({ Alpha: pricesOf(1), Beta: pricesOf(2) }) },
    { values: 'levels' },
  );
  await update({ 'funds.csv': 'Date,Alpha,Beta\n2024-11-30,101.5,0.0' });
  expect(stored().series.map(({ last }) => last)).toEqual(['2024-11', '2024-10']);
});

test('"Return (Cumulative)" under its own first and last day is the return of that period', async () => {
  const across = (months, ...funds) => ({
    'direct.csv': [
      ['', ...months.map((month) => `${month}-01`)],
      ['', ...months.map((month) => isoDay(parseIsoDay(month)))],
      ['Group/Investment', ...months.map(() => 'Return (Cumulative)')],
      ...funds,
    ].join('\n'),
  });
  const history = across(
    ['2024-07', '2024-08', '2024-09', '2024-10'],
    ['Alpha', 1.5, -2.1, 0.8, 3.2],
    ['Beta', -1.2, 2.4, 1.1, -0.7],
  );
  const { update, stored } = await libraryWith(history);
  await update(across(['2024-11'], ['Alpha', 0.04], ['Beta', -0.15]));
  expect(stored().columns.map(({ values }) => [...values.slice(-2)])).toEqual(
    near([
      [0.032, 0.0004],
      [-0.007, -0.0015],
    ]),
  );
});
