import { expect, test } from 'vitest';
import { baseOf } from '../../../src-main/core/evidence/groundwork/base';
import { measureCommonVolatility } from '../../../src-main/core/evidence/risk-and-return/common-volatility';
import { sortTwice } from '../../../src-main/core/evidence/sorts/double-sort';
import { measureEveryGroup } from '../../../src-main/core/evidence/sorts/quantiles';
import { regressOnBase } from '../../../src-main/core/evidence/sources-of-return/spanning';
import { separateTimingFromSmoothing } from '../../../src-main/core/evidence/sources-of-return/timing-or-smoothing';
import { range } from '../../../src-main/core/stats/basics/range';
import { monthly } from '../../support/data';
import { MOMENTUM, managedOver, subjectOf } from '../../support/evidence';
import { near, noise } from '../../support/samples';

const BLEND = { name: 'Blend', type: 'blend', of: ['d/A', 'd/B'], weights: [0.7, 0.3] };

test('a managed blend keeps its base, drops the factor that this makes redundant, and weighs its own parts', () => {
  const found = regressOnBase(subjectOf([BLEND, managedOver('Blend')], { factors: ['d/A', 'd/B', 'd/C'] }));
  expect(found).toMatchObject({
    baseName: 'Blend',
    factorNames: ['A', 'C'],
    redundantNames: ['B'],
    riskParityNames: ['A', 'B'],
  });
});

test('a normalized selection is set against its plain twin', () => {
  const normalize = { forecast: { type: 'ewma', lambda: 0.97 }, volatility: 0.1 };
  const subject = subjectOf([MOMENTUM, { ...MOMENTUM, name: 'Normalized', normalize }], { benchmark: 'd/P' });
  expect(baseOf(subject)).toBe(subject.run.backtest('Sort').series);
  expect(separateTimingFromSmoothing(subject).baseName).toBe('Sort');
});

test('the common variance leaves out blends, and takes as many series as are chosen', () => {
  const subject = subjectOf([BLEND, { ...managedOver('Blend'), name: 'Of the blend' }, managedOver('d/C')], {
    factors: ['d/D'],
  });
  expect(measureCommonVolatility(subject).componentNames).toEqual(['C', 'D']);
  const names = [...'ABCDEFGHIJKL'];
  const options = { series: names.map((name) => `d/${name}`) };
  expect(measureCommonVolatility({ ...subject, options }).componentNames).toEqual(names);
});

// Sixteen assets, one for each pairing of a group of the first score with a quadrant of the other two.
const [market, size, value] = [41, 42, 43].map((seed) => noise(60, seed).map((draw) => 0.03 * draw));
const assets = range(0, 15).map((place) => ({ name: `A${10 + place}`, row: place >> 2, column: place % 4 }));
const scores = (scoreOf) =>
  monthly(Object.fromEntries(assets.map((asset) => [asset.name, new Array(60).fill(scoreOf(asset))])), 'levels');
const score = (dataset) => ({ type: 'score', dataset, lagMonths: 0 });
const returnsOf = ({ row, column }) =>
  market.map((move, month) => 0.001 * row + 0.0001 * column + (0.5 + row / 4) * move + 0.1 * row * size[month]);
const sortedWith = (factors = []) =>
  subjectOf(
    [{ type: 'sort', universe: 'd', signal: score('first'), groups: 4, long: 1 }],
    { benchmark: 'f/Mkt', factors },
    {
      d: monthly(Object.fromEntries(assets.map((asset) => [asset.name, returnsOf(asset)]))),
      f: monthly({ Mkt: market, SMB: size, HML: value }),
      first: scores(({ row }) => row),
      second: scores(({ column }) => column % 2),
      third: scores(({ column }) => column >> 1),
    },
  );

test('every group has the three-factor alpha and loadings that were put in', () => {
  expect(measureEveryGroup(sortedWith()).threeFactors).toBeNull();
  const { fits } = measureEveryGroup(sortedWith(['f/Mkt', 'f/SMB', 'f/HML'])).threeFactors;
  expect(fits.map(({ fit }) => [...fit.coefficients])).toEqual(
    near([...range(0, 3).map((row) => [0.001 * row + 0.00015, 0.5 + row / 4, 0.1 * row, 0]), [0.003, 0.75, 0.3, 0]]),
  );
});

test('quadrants split each group by two more signals, and each cell has its own alpha', () => {
  const { meanCounts, across, cells } = sortTwice({
    ...sortedWith(),
    options: { second: score('second'), third: score('third') },
  });
  expect(meanCounts.flat()).toEqual(new Array(8).fill(2));
  expect(across).toEqual(near([0.0036, 0.0036]));
  expect(cells[0].map(({ alpha }) => alpha - cells[0][0].alpha)).toEqual(near([0, 0.0012, 0.0024, 0.0036]));
});
