import { expect, test } from 'vitest';
import { libraryWith, monthsCsv, pricesOf, returnsOf } from '../../../support/updating';

const [A, B] = [pricesOf(1), pricesOf(2)];
const oneEach = (heading) => ({ 'A.csv': monthsCsv({ [heading]: A }), 'B.csv': monthsCsv({ [heading]: B }) });
const lasts = ({ series }) => Object.fromEntries(series.map(({ name, last }) => [name, last]));
const WIDE = { 'funds.csv': monthsCsv({ 'Alpha Fund': returnsOf(1), 'Beta Fund': returnsOf(2) }) };
const wide = (heading, date = '2024-11-30') => ({ 'funds.csv': `Date,Alpha Fund,${heading}\n${date},0.01,0.02` });

test.for([
  ['Close', 'B.csv', false],
  ['Close', 'B.csv', true],
  ['NAV', 'b (1).csv', false],
  ['Adj Close', 'B_2024-11.csv', true],
  ['Close', 'B November 2024.csv', false],
  ['Kursverlauf Anteil', 'B.csv', false],
])('one file of several, headed %s and named %s, extends its own series alone', async ([heading, file, isOld]) => {
  const { update, stored, asFirstReleased } = await libraryWith(oneEach(heading));
  if (isOld) asFirstReleased();
  const { series } = await update({ [file]: `Date,${heading}\n2024-11-30,${B[33] + 1}` });
  expect(Object.values(lasts(stored()))).toEqual(['2024-10', '2024-11']);
  expect(series).toMatchObject([
    { status: 'not-updated' },
    { status: 'updated', lastBefore: '2024-10', lastAfter: '2024-11' },
  ]);
  expect(series[1].newReturn).toBeCloseTo(1 / B[33], 10);
});

test('a file of no known name is placed by its history, is new if that differs, and else is asked about', async () => {
  const { update, preview, stored } = await libraryWith(oneEach('Close'));
  const { questions } = await preview({ 'export.csv': 'Date,Close\n2024-11-30,101' });
  expect(questions[0].options).toHaveLength(3);
  await update({ 'download.csv': monthsCsv({ Close: [...B, B[33] + 1] }) });
  await update({ 'C.csv': monthsCsv({ Close: pricesOf(3) }) });
  expect(lasts(stored())).toEqual({ A: '2024-10', B: '2024-11', C: '2024-10' });
});

test.for([null, 'Adjusted_close'])(
  'a dataset of one series takes a file of any name, stored as %s',
  async (oldName) => {
    const { update, stored, asFirstReleased } = await libraryWith({ 'SPY.csv': monthsCsv({ Adjusted_close: A }) });
    if (oldName) asFirstReleased([], oldName);
    await update({ 'next.csv': `Date,Adjusted_close\n2024-11-30,${A[33]}` });
    expect(lasts(stored())).toEqual({ [oldName ?? 'SPY']: '2024-11' });
  },
);

test('two months in two files are one update', async () => {
  const { update, stored } = await libraryWith(oneEach('Close'));
  await update({
    'A 2024-12.csv': `Date,Close\n2024-12-31,${A[33] + 2}`,
    'A 2024-11.csv': `Date,Close\n2024-11-30,${A[33] + 1}`,
  });
  expect([...stored().columns[0].values.slice(-2)]).toEqual([A[33] + 1, A[33] + 2]);
});

test.for(['Beta Fund Acc', 'Northern Income'])(
  'a column renamed to %s is asked about, and the answer is remembered',
  async (heading) => {
    const { refusal, preview, update, stored } = await libraryWith(WIDE);
    expect((await refusal(wide(heading))).message).toContain(`--rename "Beta Fund=${heading}"`);
    expect(stored().version).toBe(1);
    const [{ options }] = (await preview(wide(heading))).questions;
    expect((await update(wide(heading), { answers: options[0].answers })).series[0]).toMatchObject({
      name: 'Beta Fund',
      status: 'renamed',
    });
    await update(wide(heading, '2024-12-31'));
    await update(wide('Beta Fund', '2025-01-31'));
    expect(lasts(stored())).toEqual({ 'Alpha Fund': '2025-01', 'Beta Fund': '2025-01' });
  },
);

test('so is the answer that it is a new series', async () => {
  const { update, stored } = await libraryWith(WIDE);
  await update(wide('Beta Fund Acc'), { answers: { matches: [{ column: 'Beta Fund Acc', series: null }] } });
  await update(wide('Beta Fund Acc', '2024-12-31'));
  expect(lasts(stored())).toEqual({ 'Alpha Fund': '2024-12', 'Beta Fund': '2024-10', 'Beta Fund Acc': '2024-12' });
});

test.for(['BETA FUND', ' beta  fund', 'Beta\u00a0Fund', 'BetaFund'])(
  'case and spaces need no question: %j',
  async (heading) => {
    const { update } = await libraryWith(WIDE);
    expect(await update(wide(heading))).toMatchObject({ addedCount: 2 });
  },
);

test('an answer that fits nothing is refused', async () => {
  const { refusal } = await libraryWith(WIDE);
  const answering = (column, series) => refusal(wide('Beta Fund Acc'), { answers: { matches: [{ column, series }] } });
  expect((await answering('Beta Fund Ac', 'Beta Fund')).remedy).toContain('Did you mean "Beta Fund Acc"');
  expect((await answering('Beta Fund Acc', 'Beta Fnd')).remedy).toContain('Did you mean "Beta Fund"');
});

test('files go to the datasets that they continue, all of them or none', async () => {
  const { add, updateAll, stored } = await libraryWith(WIDE);
  await add('Shares', oneEach('Close'));
  const files = {
    ...wide('Beta Fund'),
    'A.csv': `Date,Close\n2024-11-30,${A[33]}`,
    'Z.csv': monthsCsv({ Close: pricesOf(5) }),
  };
  await expect(updateAll({ ...files, 'B.csv': 'Date,Close\n2024-11-30,9000' })).rejects.toThrow('9000');
  expect(stored().version).toBe(1);
  expect(await updateAll(files)).toMatchObject({
    updates: [
      { dataset: 'Funds', addedCount: 2 },
      { dataset: 'Shares', addedCount: 1 },
    ],
    unmatched: ['Z.csv'],
  });
});

test("a universe's sizes are not offered as an update of its prices", async () => {
  const { updateAll } = await libraryWith({ 'prices.csv': monthsCsv({ AAA: A, BBB: B }) });
  await expect(updateAll({ 'sizes.csv': monthsCsv({ AAA: pricesOf(3, 900), BBB: pricesOf(4, 700) }) })).rejects.toThrow(
    'No file continues',
  );
});
