import { expect, test } from 'vitest';
import { NO_ADJUSTMENTS } from '../../../src-main/contract/data/adjustments';
import { applyAdjustments } from '../../../src-main/core/series/adjustments';
import { factRows, mergeAttributes, unmatchedFacts } from '../../../src-main/core/series/attributes';
import { monthly } from '../../support/data';

const FACTS = {
  fields: ['Name', 'ISIN', 'Ticker', 'Currency'],
  rows: [
    ['Alpha Fund', 'LU01', 'ALP', 'eur'],
    ['Beta Fund', 'LU02', 'BET', ''],
    ['Gamma Fund', 'LU03', 'GAM', 'NOK'],
    ['Delta Fund', 'LU04', 'DEL', 'USD'],
  ],
};
const named = (...names) => names.map((name) => ({ name }));

test('facts join by name, ISIN or ticker in one table, and the rest are listed', () => {
  const series = named('ALPHA  fund', 'LU02', 'gam', 'Omega');
  expect(factRows(FACTS, series)).toEqual([...FACTS.rows.slice(0, 3), undefined]);
  expect(unmatchedFacts(FACTS, series)).toEqual({ series: ['Omega'], rows: ['Delta Fund'] });
});

test('tables of facts with different first fields merge by their codes', () => {
  const fees = { fields: ['ISIN', 'Fee'], rows: [['LU02', '0.5']] };
  const regions = { fields: ['Fund', 'Ticker', 'Region'], rows: [['Gamma Fund Acc', 'GAM', 'Asia']] };
  const { rows } = mergeAttributes([FACTS, fees, regions]);
  expect(rows).toHaveLength(4);
  expect([rows[1][4], rows[2][5]]).toEqual(['0.5', 'Asia']);
});

test("a series takes its own currency, else that of its facts, else the dataset's", () => {
  const dataset = { ...monthly({ 'Alpha Fund': [0], 'Beta Fund': [0], 'Gamma Fund': [0] }), attributes: FACTS };
  const details = [{ series: 'Gamma Fund', name: 'Gamma', currency: 'SEK', record: 'backtest' }];
  const { table } = applyAdjustments(dataset, { ...NO_ADJUSTMENTS, currency: 'GBP', details });
  expect(table.columns.map(({ currency }) => currency)).toEqual(['EUR', 'GBP', 'SEK']);
  const elsewhere = { fields: ['Code', 'Sector'], rows: [['LU03', 'Energy']] };
  expect(factRows(elsewhere, table.columns)[2]).toEqual(['LU03', 'Energy']);
});
