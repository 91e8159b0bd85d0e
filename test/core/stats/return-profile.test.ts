// The kernel's figures against the plain ones.
import { expect, test } from 'vitest';
import { FUND_STATISTICS } from '../../../src-main/contract/funds/fund-screen';
import { compound } from '../../../src-main/core/stats/returns/compound';
import { mean, standardDeviation, variance } from '../../../src-main/core/stats/basics/moments';
import { measurePerformance } from '../../../src-main/core/stats/returns/performance';
import { quantile } from '../../../src-main/core/stats/basics/quantile';
import { relativeTo } from '../../../src-main/core/stats/returns/relative';
import { writeExcessProfile, writeTotalProfile } from '../../../src-main/core/stats/returns/return-profile';
import { tailLoss } from '../../../src-main/core/stats/returns/tail-loss';
import { near, noise } from '../../support/samples';

const SHAPES = {
  usual: (draw) => 0.005 + 0.04 * draw,
  'with a total loss': (draw, row) => (row === 2 ? -1 : 0.005 + 0.04 * draw),
  'with a thin left tail': (draw) => 0.01 * Math.exp(2 * draw) - 0.02,
  'with many ties': (draw) => Math.round(draw) / 50,
};
const CASES = [1, 3, 4, 13, 20, 21, 39, 61, 240].flatMap((count) => Object.keys(SHAPES).map((shape) => [count, shape]));
const less = (values, others) => values.map((value, row) => value - others[row]);
const cashFor = (count) => noise(count, 9).map((draw) => 0.002 + 0.0003 * draw);

test.for(CASES)('the profile of %i months, %s', ([count, shape]) => {
  const [total, cash] = [noise(count, 31 * count).map(SHAPES[shape]), cashFor(count)];
  const columns = Object.fromEntries(FUND_STATISTICS.map((key) => [key, new Float64Array(2)]));
  writeTotalProfile(total, columns, 1);
  writeExcessProfile(total, cash, columns, 1);
  const found = Object.fromEntries(FUND_STATISTICS.map((key) => [key, columns[key][1]]));

  const excess = less(total, cash);
  const plain = measurePerformance([...total.keys()], total, excess);
  const shared = 'cumulative volatility maxDrawdown skewness excessKurtosis meanExcess sharpe sortino'.split(' ');
  expect(found).toMatchObject(
    near({
      ...Object.fromEntries(shared.map((key) => [key, plain[key] ?? NaN])),
      bestMonth: Math.max(...total),
      worstMonth: Math.min(...total),
      valueAtRisk: count < 20 ? NaN : -quantile(total, 0.05),
      tailLoss: tailLoss(total, 0.05),
      riskAdjustedReturn: mean(total.map((own, row) => ((1 + own) / (1 + cash[row])) ** -2)) ** -6 - 1,
    }),
  );
  const sumOf = (sign) => excess.reduce((sum, value) => sum + Math.max(0, sign * value), 0);
  if (sumOf(-1) > 0) expect(found.omega).toBeCloseTo(sumOf(1) / sumOf(-1), 11);
  const years = Array.from({ length: count - 11 }, (_, start) => compound(total, start, start + 12));
  if (count >= 12) expect(found).toMatchObject(near({ bestYear: Math.max(...years), worstYear: Math.min(...years) }));
});

test.for([13, 60])('the figures of %i months against a benchmark', (count) => {
  const [benchmark, cash] = [noise(count, 5).map(SHAPES.usual), cashFor(count)];
  const fund = noise(count, 77).map((draw, row) => 0.8 * benchmark[row] + 0.01 * draw);
  const [own, other, active] = [less(fund, cash), less(benchmark, cash), less(fund, benchmark)];
  const beta = (variance(own) + variance(other) - variance(less(own, other))) / 2 / variance(other);
  const geometricMean = (values, sign) => {
    const kept = values.filter((_, row) => benchmark[row] * sign > 0);
    return (1 + compound(kept)) ** (1 / kept.length) - 1;
  };
  expect(relativeTo(benchmark, cash)(fund)).toEqual(
    near({
      alpha: 12 * (mean(own) - beta * mean(other)),
      beta,
      trackingError: standardDeviation(active) * Math.sqrt(12),
      informationRatio: (mean(active) / standardDeviation(active)) * Math.sqrt(12),
      upCapture: geometricMean(fund, 1) / geometricMean(benchmark, 1),
      downCapture: geometricMean(fund, -1) / geometricMean(benchmark, -1),
    }),
  );
});
