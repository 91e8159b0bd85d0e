import { expect, test } from 'vitest';
import { findColumn } from '../../../src-main/core/series/columns';
import { pairWithMonthly } from '../../../src-main/core/series/pairing';
import { read } from '../../support/data';
import { fileOf, lines, monthEnds, simulatedPrices, tradingDays } from '../../support/files';

const ROWS = ['2024-01-31,100', '2024-02-29,101', '2024-03-31,103'];
const only = (header, name = 'file.csv', rows = ROWS) => read(lines(...header, ...rows), {}, name).columns[0];

test.for([
  [['Date,Adjusted_close'], 'EFA_US.csv', 'EFA_US'],
  [['Date,Price'], 'S&P 500 Historical Data (2).csv', 'S&P 500'],
  [['Fund name: Alpha Growth', '', 'Date,NAV'], 'export_4711.csv', 'Alpha Growth'],
  [['Alpha Growth', '', 'Date,NAV'], 'HistoricalData_1712.csv', 'Alpha Growth'],
  [['Alpha Growth', 'Date,NAV'], 'Pasted cells.txt', 'Alpha Growth'],
  [['Date,Close'], '7203.csv', '7203'],
  [['Date,Alpha'], 'Beta.csv', 'Alpha'],
])('%j in %s is named %s', ([header, file, name]) => {
  expect(only(header, file).name).toBe(name);
});

test('the heading still finds the series, and pairs a daily file with its monthly one', () => {
  const prices = simulatedPrices(1, 130);
  const daily = read(fileOf('Date,Close', tradingDays(130), prices), {}, 'spy daily.csv').dataset;
  const monthly = read(fileOf('Date,Close', monthEnds(4, '2021-01'), [50, 51, 52, 51]), {}, 'spy monthly.csv').dataset;
  expect(findColumn(daily.table, 'Close').name).toBe('spy daily');
  expect(pairWithMonthly(daily, monthly.table).dataset.monthly.columns).toMatchObject([{ name: 'spy daily' }]);
});

test.for([
  [['Date,NAV (EUR)'], 'EUR'],
  [['Date,Close GBp'], 'GBP'],
  [['Date,Alpha (NOK)'], 'NOK'],
  [['Date,Alpha', ',CHF'], 'CHF'],
  [['Währung: Schweizer Franken', '', 'Datum,Kurs'], 'CHF'],
  [['Currency,SEK', 'Date,Alpha'], 'SEK'],
  [['Date,NAV,Currency'], 'DKK', ROWS.map((row) => `${row},DKK`)],
  [['Date,NAV'], 'EUR', ROWS.map((row) => `${row} €`)],
  [['Date,NAV'], undefined, ROWS.map((row) => row.replace(',', ',$'))],
  [['Date,USD Bond Fund'], undefined],
  [['Currency: Local', '', 'Date,Alpha'], undefined],
])('the currency of %j is %s', ([header, currency, rows]) => {
  expect(only(header, 'file.csv', rows).currency).toBe(currency);
});

test.for([
  [['Date,World UCITS ETF USD (Acc)'], 'file.csv', 'accumulated'],
  [['Date,Europa Aktien thesaurierend'], 'file.csv', 'accumulated'],
  [['Date,Large Cap Fund - Direct Plan - Growth'], 'file.csv', 'accumulated'],
  [['Date,NAV'], 'Global Equity Acc.csv', 'accumulated'],
  [['Use of income: Accumulating', '', 'Date,NAV'], 'Alpha.csv', 'accumulated'],
  [['Date,NAV'], 'Global Equity Inc.csv', 'left-out'],
  [['Date,US Growth'], 'file.csv', undefined],
  [['Date,ACC'], 'file.csv', undefined],
])('the income of %j in %s is %s', ([header, file, income]) => {
  expect(only(header, file).income).toBe(income);
});
