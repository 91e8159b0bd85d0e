import { expect, test } from 'vitest';
import { isoMonth, parseIsoMonth } from '../../../src-main/contract/basics/calendar';
import { summariseTable } from '../../../src-main/core/series/summary';
import { readDataset } from '../../../src-main/import/read-dataset';
import { read } from '../../support/data';
import { fileOf, growthWith, monthEnds, oneSeries, simulatedPrices, tradingDays } from '../../support/files';
import { near } from '../../support/samples';

test.for([
  [18, 70],
  [120, 8],
])('%i month ends and then %i days are daily, and keep every price', ([months, days]) => {
  const dates = [...monthEnds(months, isoMonth(parseIsoMonth('2021-01') - months)), ...tradingDays(days)];
  const prices = simulatedPrices(1, dates.length);
  expect(read(fileOf('Date,NAV', dates, prices))).toMatchObject({
    frequency: 'daily',
    values: prices,
    ...oneSeries(growthWith(prices)),
  });
});

test.for([[null], [0], ['suspended']])('a suspension written as %s hides no loss', ([mark]) => {
  const prices = tradingDays(80).map((_, row) => (row < 25 ? 100 : row < 55 ? mark : 60));
  expect(read(fileOf('Date,NAV', tradingDays(80), prices))).toMatchObject({ frequency: 'daily', ...oneSeries(0.6) });
});

test('zeros before the first price are padding, and later ones are kept to be flagged', () => {
  expect(read(fileOf('Date,NAV', tradingDays(6), [0, 0, 10, 0, 11, 0])).values).toEqual([NaN, NaN, 10, 0, 11, 0]);
});

test('a file of month-end prices joins files of daily ones', () => {
  const files = [
    { name: 'Alpha.csv', bytes: Buffer.from(fileOf('Date,NAV', tradingDays(130), simulatedPrices(1, 130))) },
    { name: 'Beta.csv', bytes: Buffer.from(fileOf('Date,NAV', monthEnds(5, '2021-01'), [50, 51, 52, 51, 55])) },
  ];
  const { table } = readDataset(files, {}).dataset;
  expect(table).toMatchObject({ frequency: 'daily', dates: { length: 130 } });
  expect(summariseTable(table)[1]).toMatchObject({ name: 'Beta', first: '2021-02-26', count: 4, growth: near(1.1) });
});
