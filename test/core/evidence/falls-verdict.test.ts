import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { FALL_WORLDS, smallerFallsRate } from '../../../bench/no-shelter';
import { judgeFalls } from '../../../src-main/core/evidence/verdict/falls-verdict';
import { verdictOn } from '../../../src-main/core/evidence/verdict/verdict';
import { run, simulatedDaily, studyRun } from '../../support/data';
import { MANAGED } from '../../support/every-strategy';
import { noise } from '../../support/samples';

// One year in five is wild, and the strategy learns of that a month late.
const riskIn = (month) => (Math.floor(month / 12) % 5 === 2 ? 0.09 : 0.025);
const baseExcess = Float64Array.from(
  { length: 240 },
  (_, month) => 0.005 + riskIn(month) * Math.SQRT2 * Math.sin(month * month * 0.7 + month * 0.3),
);
const excess = baseExcess.map((value, month) => Math.min(1, 0.03 / riskIn(month - 1)) * value);
const cash = new Float64Array(240).fill(0.002);

test('the figures agree with pandas, and the standard error with a bootstrap in numpy', () => {
  const found = judgeFalls({ excess, baseExcess, cash }, 1);
  // share = own.std(ddof=1) / base.std(ddof=1); t = share * base + 0.002; w = np.cumprod(1 + t)
  expect(found.holdingLess).toEqual({
    exposure: expect.closeTo(0.617406396311, 10),
    cagr: expect.closeTo(0.062226721047, 10),
    maxDrawdown: expect.closeTo(-0.251725359766, 10),
  });
  // -np.sort(t)[:12].mean(); w = pd.Series(np.r_[1, w]); -(w / w.rolling(13, min_periods=1).max() - 1)[1:].nsmallest(12).mean()
  expect([found.own.inAMonth, found.own.withinAYear, found.less.inAMonth, found.less.withinAYear]).toEqual(
    [0.033781704393, 0.108207264791, 0.062318169687, 0.182409389353].map((each) => expect.closeTo(each, 10)),
  );
  expect(found.lead).toBeCloseTo(0.909247840235, 9);
  // Over the months (default_rng(0).integers(0, 240, (4000, 20, 1)) + np.arange(12)) % 240. Other draws differ by about 3%.
  expect(Math.abs(found.standardError / 0.24397 - 1)).toBeLessThan(0.1);
  expect(found.kind).toBe('evidence');
});

test('many variants weaken the evidence, the reverse is worse, and under five years there is no verdict', () => {
  expect(judgeFalls({ excess, baseExcess, cash }, 500).kind).toBe('weak-evidence');
  expect(judgeFalls({ excess: baseExcess, baseExcess: excess, cash }, 1).kind).toBe('worse');
  expect(judgeFalls({ excess: excess.slice(0, 59), baseExcess: baseExcess.slice(0, 59), cash }, 1).kind).toBe(
    'too-short',
  );
});

test('a fixed share of the base is holding less, and no evidence of anything', async () => {
  await fc.assert(
    fc.property(fc.nat(), fc.double({ min: 0.1, max: 1.5, noNaN: true }), (seed, share) => {
      const base = noise(72, seed).map((value) => 0.005 + 0.03 * value);
      const found = judgeFalls({ excess: base.map((value) => share * value), baseExcess: base, cash }, 1);
      expect(found.holdingLess.exposure).toBeCloseTo(share, 10);
      expect(found.maxDrawdown).toBeCloseTo(found.holdingLess.maxDrawdown, 10);
      expect(found.kind).toBe('no-evidence');
    }),
    { numRuns: 10 },
  );
});

test('a blind forecast is seldom taken for shelter', () => {
  expect(smallerFallsRate(FALL_WORLDS['A target whose forecast is blind'], 96, 60)).toBeLessThan(0.1);
});

test('only a managed strategy has the second verdict, and it is against what it manages', () => {
  const datasets = { d: simulatedDaily(3, { assets: 2, first: '2010-01-01' }) };
  const blend = { type: 'blend', of: ['d/A', 'd/B'], weights: 'risk-parity' };
  const study = studyRun(datasets, [MANAGED, blend], { benchmark: 'd/B' });
  expect(verdictOn(study, 'S1')).toMatchObject({ test: { baseName: 'A' }, falls: { kind: 'no-evidence' } });
  expect(verdictOn(study, 'S2').falls).toBeNull();
  const { stats, versusBase, months } = run(datasets, [MANAGED]);
  const base = run(datasets, [{ type: 'hold', of: 'd/A' }], { from: months[0] });
  expect(versusBase.holdingLess.exposure).toBeCloseTo(stats.volatility / base.stats.volatility, 10);
});
