import { expect, test } from 'vitest';
import { isoDay } from '../../../src-main/contract/basics/calendar';
import { findingsOf } from '../../../src-main/views/data/findings';
import { applyAdjustments } from '../../../src-main/core/series/adjustments';
import { wealthPath } from '../../../src-main/core/stats/returns/wealth';
import { ballastJson } from '../../support/cli';
import { simulatedDaily } from '../../support/data';
import { needShared, shared } from '../../support/places';

function prices(damage, assets = 2) {
  const dataset = simulatedDaily(3, { assets });
  dataset.table.columns = dataset.table.columns.map((column) => ({
    ...column,
    kind: 'prices',
    values: wealthPath(column.values).map((value) => value * 100),
  }));
  damage(...dataset.table.columns.map(({ values }) => values));
  return dataset;
}

test('clean prices raise nothing', () => {
  expect(findingsOf(prices(() => {}).table)).toEqual([]);
});

test.for([
  ['spike', (a) => (a[500] *= 1.6)],
  [
    'split',
    (a) =>
      a.set(
        a.subarray(500).map((price) => price / 2),
        500,
      ),
  ],
  ['stale', (a) => a.fill(a[499], 500, 540)],
  ['gap', (a) => a.fill(NaN, 500, 560)],
  ['duplicate', (a, b) => b.set(a.map((price) => price * 3)), 'B'],
  ['dividends', (a) => a.set(a.map((price) => Math.round(price * 100) / 100))],
])('finds: %s, and changes nothing', ([check, damage, name = 'A']) => {
  const dataset = prices(damage);
  const before = structuredClone(dataset);
  expect(findingsOf(dataset.table)).toContainEqual(expect.objectContaining({ check, series: [name] }));
  expect(dataset).toEqual(before);
});

test.for([
  ['spike', (a) => (a[500] *= 1.6)],
  [
    'split',
    (a) =>
      a.set(
        a.subarray(500).map((price) => price / 2),
        500,
      ),
  ],
])('the exclusion offered for a %s takes it out', ([, damage]) => {
  const dataset = prices(damage);
  const [{ exclusion }] = findingsOf(dataset.table);
  expect(exclusion.date).toBe(isoDay(dataset.table.dates[500]));
  expect(findingsOf(applyAdjustments(dataset, { exclusions: [exclusion], bases: [] }).table)).toEqual([]);
});

test('a universe in which nothing dies is suspect', () => {
  const checksOf = (damage) => findingsOf(prices(damage, 25).table).map(({ check }) => check);
  expect(checksOf(() => {})).toEqual(['survivorship']);
  expect(checksOf((a) => a.fill(NaN, 600))).toEqual([]);
});

test.for([
  ['sp500_adjclose_wide.csv.gz', ['TT', 'KSU']],
  ['etf_adjclose_wide.csv.gz', ['RCD', 'RYH', 'SMH']],
])('finds the bad prices in %s', ([file, names], context) => {
  needShared(context);
  const { checks } = ballastJson(['inspect', shared(`data/panels/${file}`)]);
  const suspects = checks
    .filter(({ check }) => ['spike', 'split', 'jump'].includes(check))
    .flatMap(({ series }) => series);
  expect(suspects).toEqual(expect.arrayContaining(names));
  expect(suspects.length).toBeLessThan(30);
});
