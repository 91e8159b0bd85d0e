import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyAdjustments } from '../../src-main/core/series/adjustments';
import { quotesOf } from '../../src-main/core/series/quotes';
import { lines } from '../support/files';
import { libraryWith, monthsCsv, pricesOf } from '../support/updating';

const CLOSES = pricesOf(1);
const adjusted = (closes, factor = 0.9) => closes.map((close) => Number((close * factor).toFixed(4)));
const closesIn = (column) => quotesOf(column) && [...quotesOf(column)];
const months = (from, to, columns) =>
  monthsCsv(columns)
    .split('\n')
    .filter((_, line) => line === 0 || (line > from && line <= to))
    .join('\n');
const imported = async (text, choices) => (await libraryWith({ 'fund.csv': text }, choices)).stored().columns;

test('the close is kept beside an adjusted close, and the adjusted one is still the series', async () => {
  const text = monthsCsv({ Close: CLOSES, 'Adj Close': adjusted(CLOSES) });
  const [column, ...others] = await imported(text);
  expect([[...column.values], closesIn(column), others]).toEqual([adjusted(CLOSES), CLOSES, []]);
  expect(closesIn((await imported(text, { roles: [{ column: 2, role: 'ignore' }] }))[0])).toBe(null);
});

test('plain prices are their own quotes, and an adjusted price or a return is none', async () => {
  const [plain] = await imported(monthsCsv({ Close: CLOSES }));
  expect([plain.quotes, closesIn(plain)]).toEqual([undefined, CLOSES]);
  expect(closesIn((await imported(monthsCsv({ 'Adj Close': CLOSES })))[0])).toBe(null);
  expect(closesIn((await imported(monthsCsv({ Fund: CLOSES }), { values: 'cumulative-percent' }))[0])).toBe(null);
});

test('each instrument of a long table keeps its own closes, in any order of rows', async () => {
  const rowsOf = (ticker, closes) =>
    monthsCsv({ Ticker: closes.map(() => ticker), Close: closes, 'Adj Close': adjusted(closes) }).split('\n');
  const [[head, ...first], [, ...second]] = [rowsOf('AAA', CLOSES), rowsOf('BBB', pricesOf(2))];
  const columns = await imported(lines(head, ...first.reverse(), ...second));
  expect(columns.map(closesIn)).toEqual([CLOSES, pricesOf(2)]);
});

test('prices are kept as they were before distributions were reinvested and splits adjusted for', async () => {
  const closes = CLOSES.map((close, row) => (row < 20 ? close : Number((close / 4).toFixed(2))));
  const events = {
    Dividend: closes.map((_, row) => (row === 9 ? 2 : '')),
    Split: closes.map((_, row) => (row === 20 ? 4 : 1)),
  };
  const [column] = await imported(monthsCsv({ Close: closes, ...events }));
  expect([column.income, closesIn(column)]).toEqual(['reinvested', closes]);
  expect(column.values[0]).toBeCloseTo(closes[0] / 4);

  // These do not fall at the split, so the vendor has adjusted those before it.
  const [vendors] = await imported(
    monthsCsv({ Close: CLOSES, 'Stock Splits': CLOSES.map((_, row) => (row === 20 ? 4 : 0)) }),
  );
  expect(closesIn(vendors)).toEqual(CLOSES.map((close, row) => (row < 20 ? NaN : close)));
});

test('a close that cannot be read does not stop the import', async () => {
  const [column] = await imported(monthsCsv({ Close: CLOSES.with(3, '12x5'), 'Adj Close': adjusted(CLOSES) }));
  expect([[...column.values], closesIn(column)]).toEqual([adjusted(CLOSES), CLOSES.with(3, NaN)]);
});

test('however the history is cut into updates, and the adjusted prices rescaled, the quotes are the closes', async () => {
  const cuts = fc.uniqueArray(fc.integer({ min: 12, max: 33 }), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(cuts, fc.integer({ min: 2, max: 6 }), async (chosen, overlap) => {
      const ends = [...chosen.sort((a, b) => a - b), 34];
      const fileTo = (place) =>
        months(place && ends[place - 1] - overlap, ends[place], {
          Close: CLOSES,
          'Adj Close': adjusted(CLOSES, 0.9 - place / 100),
        });
      const library = await libraryWith({ 'fund.csv': fileTo(0) });
      for (let place = 1; place < ends.length; place++) await library.update({ 'fund.csv': fileTo(place) });
      expect(closesIn(library.stored().columns[0])).toEqual(CLOSES);
    }),
    { numRuns: 8 },
  );
});

test('an update gives closes to a dataset that had none, corrects one, and is then nothing new', async () => {
  const library = await libraryWith({ 'fund.csv': monthsCsv({ 'Adj Close': adjusted(CLOSES) }) });
  const update = (closes) =>
    library.update({ 'fund.csv': monthsCsv({ Close: closes, 'Adj Close': adjusted(CLOSES) }) });
  expect((await update(CLOSES.with(30, 1))).summary).toBe('Stores 34 earlier closes as quoted.');
  expect((await update(CLOSES)).summary).toBe('Stores 1 earlier close as quoted.');
  expect((await update(CLOSES)).isEmpty).toBe(true);
  expect(closesIn(library.stored().columns[0])).toEqual(CLOSES);
});

test('neither a rescale nor a file that restates the past for a split changes what was quoted', async () => {
  const library = await libraryWith({ 'fund.csv': months(0, 30, { Close: CLOSES }) });
  const quartered = adjusted(CLOSES, 0.25);
  await library.update({ 'fund.csv': months(20, 34, { Close: quartered }) });
  const stored = library.stored();
  expect(closesIn(stored.columns[0])).toEqual([...CLOSES.slice(0, 30), ...quartered.slice(30)]);
  expect(stored.columns[0].values[0]).toBeCloseTo(quartered[0], 3);

  const plain = (await libraryWith({ 'fund.csv': monthsCsv({ Close: CLOSES }) })).stored();
  const series = plain.columns[0].name;
  const repairs = {
    bases: [],
    exclusions: [{ series, date: '2022-02' }],
    rescales: [{ series, date: '2023-01', factor: 10 }],
  };
  expect(closesIn(applyAdjustments(plain, repairs).table.columns[0])).toEqual(CLOSES.with(1, NaN));
});
