import { expect, test } from 'vitest';
import { isoDay } from '../../../../src-main/contract/basics/calendar';
import { NO_ADJUSTMENTS } from '../../../../src-main/contract/data/adjustments';
import { makeRepairs } from '../../../../src-main/core/data/checks/repairs';
import { applyAdjustments, asImported } from '../../../../src-main/core/series/adjustments';
import { rowReturns } from '../../../../src-main/core/series/returns';
import { outlineOf } from '../../../../src-main/core/series/summary';
import { wealthPath } from '../../../../src-main/core/stats/returns/wealth';
import { readDataset } from '../../../../src-main/import/read-dataset';
import { filesAt, loadSources } from '../../../../src-main/import/read-paths';
import { findingsOf } from '../../../../src-main/views/data/findings';
import { datasetOf, monthly, problem, simulatedDaily } from '../../../support/data';
import { needShared, shared } from '../../../support/places';
import { near } from '../../../support/samples';

const { dates, columns } = simulatedDaily(3).table;
const CLEAN = wealthPath(columns[0].values).map((value) => value * 100);
const damaged = (factorAt) =>
  datasetOf('daily', dates, { A: CLEAN.map((price, row) => price * factorAt(row)) }, 'prices');
const graveIn = ({ table }) => findingsOf(table).filter(({ isGrave }) => isGrave);

function repairAll(dataset, action = 'repair') {
  const repairs = graveIn(asImported(dataset)).flatMap(({ series, dates }) =>
    dates.map((date) => ({ series: series[0], date, action })),
  );
  const { adjustments, made } = makeRepairs(dataset, NO_ADJUSTMENTS, repairs);
  return { made, after: applyAdjustments(dataset, adjustments) };
}

test.for([100, 0.01, 10, 1 / 3])("a change of unit by %d is rescaled, and the day's own return is kept", (factor) => {
  const { made, after } = repairAll(damaged((row) => (row >= 500 ? factor : 1)));
  expect(made).toEqual([{ type: 'rescale', entry: { series: 'A', date: isoDay(dates[500]), factor: near(factor) } }]);
  expect(rowReturns(after.table.columns[0])[500]).toEqual(near(CLEAN[500] / CLEAN[499] - 1));
});

test.for([
  ['a spike', (row) => (row === 500 || row === 501 ? 7.3 : 1)],
  ['a bad stretch', (row) => (row > 500 && row < 560 && row % 3 === 0 ? 0.01 : 1)],
  ['a long stretch in another unit', (row) => (row > 500 && row < 700 ? 100 : 1)],
  ['spikes years apart', (row) => (row % 80 === 40 ? 10 : 1)],
])('after the repair of %s, the growth is that of the clean prices', ([, factorAt]) => {
  const { after } = repairAll(damaged(factorAt));
  expect(graveIn(after)).toEqual([]);
  expect(outlineOf(after).series[0]).toMatchObject(near({ growth: CLEAN.at(-1) / CLEAN[0] }, 9));
  expect(outlineOf(after).series[0].count).toBeGreaterThan(dates.length - 65);
});

test('a fall of no round size loses that one return', () => {
  const { made, after } = repairAll(damaged((row) => (row >= 500 ? 0.41 : 1)));
  expect(made).toMatchObject([{ type: 'exclusion', entry: { returnOnly: true } }]);
  expect(outlineOf(after).series[0].count).toBe(dates.length - 2);
});

test('a confirmed move stays, and is listed no more', () => {
  const dataset = damaged((row) => (row >= 500 ? 0.41 : 1));
  const { after } = repairAll(dataset, 'confirm');
  expect(findingsOf(after.table)).toEqual([]);
  expect(after.table.columns[0]).toMatchObject({ values: dataset.table.columns[0].values, confirmed: [dates[500]] });
});

test('a grave return among wild ones is listed, first', () => {
  const { table } = monthly({ A: [0.3, -0.25, 0.4, -0.6, 0.2, 0.35, -0.3], B: [0, 0, 0, 0, 0, 0, 0] });
  expect(findingsOf(table)[0]).toMatchObject({ series: ['A'], isGrave: true, dates: ['2020-04'] });
});

test('a price of zero is missing, until a last one is called a total loss', () => {
  const dataset = monthly({ A: [100, 0, 110, 0, 0] }, 'prices');
  expect(outlineOf(asImported(dataset)).series[0].growth).toEqual(near(1.1));
  const zero = findingsOf(asImported(dataset).table).find(({ check }) => check === 'zero');
  const { adjustments } = makeRepairs(dataset, NO_ADJUSTMENTS, [
    { series: 'A', date: zero.dates[0], action: 'confirm' },
  ]);
  const after = applyAdjustments(dataset, adjustments);
  expect(outlineOf(after).series[0]).toMatchObject({ growth: 0, last: '2020-04' });
  expect(graveIn(after)).toEqual([]);
});

test('a date with no move is refused', () => {
  const repairs = [{ series: 'A', date: '1999-01-04', action: 'repair' }];
  expect(
    problem(() =>
      makeRepairs(
        damaged(() => 1),
        NO_ADJUSTMENTS,
        repairs,
      ),
    ).message,
  ).toContain('no move on 1999-01-04');
});

test.for(['panels/sp500_adjclose_wide.csv.gz', 'india/debt_daily.zip', 'india/equity_daily.zip'])(
  'one round of repairs leaves no grave move in %s',
  (file, context) => {
    needShared(context);
    const { made, after } = repairAll(readDataset(loadSources(filesAt(shared(`data/${file}`))), {}).dataset);
    expect(made.length).toBeGreaterThan(0);
    expect(graveIn(after).map(({ series, message }) => `${series}: ${message}`)).toEqual([]);
  },
);
