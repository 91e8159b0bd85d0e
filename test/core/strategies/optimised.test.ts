import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadSolver } from '../../../src-main/core/stats/optimise/solver';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { bestMix, limitsOf } from '../../../src-main/core/strategies/mix/optimised-weights';
import { monthly, problem, run, studyRun } from '../../support/data';
import { fixture } from '../../support/places';

await loadSolver();

// fixtures/optimised/expected.py has the calls of cvxpy that gave these weights.
const CASES = JSON.parse(readFileSync(fixture('optimised/expected.json'), 'utf8'));

test.for(CASES.flatMap((each, place) => Object.keys(each.best).map((objective) => [objective, place, each])))(
  '%s agrees with an independent solver, case %i',
  ([objective, , { settings, returns, best }]) => {
    const of = returns.map((_, part) => String(part));
    const groups = settings.groups?.map((group) => ({ ...group, of: group.of.map(String) }));
    const strategy = { ...settings, of, objective, groups };
    const history = returns.map((values) => Float64Array.from(values));
    const { weights, isFallback } = bestMix(history, strategy, limitsOf(strategy));
    expect(isFallback).toBe(best[objective] === null);
    expect([...weights]).toEqual((best[objective] ?? best['least-variance']).map((each) => expect.closeTo(each, 5)));
  },
);

function market(seed, drift = 0.005) {
  const random = seededRandom(seed);
  const risks = { A: 0.01, B: 0.03, C: 0.05, D: 0.04 };
  const returns = (risk) => Array.from({ length: 30 }, () => drift + risk * random.normal());
  return { d: monthly(Object.fromEntries(Object.entries(risks).map(([name, risk]) => [name, returns(risk)]))) };
}
const PARTS = ['d/A', 'd/B', 'd/C', 'd/D'];
const MIX = { type: 'optimised', of: PARTS, objective: 'least-variance', months: 14 };
const VIEWS = { 'd/A': 0.01, 'd/B': 0.05, 'd/C': 0.05, 'd/D': 0.05 };

test('it starts in the first month that is due and has a whole window, and trades only then', () => {
  const study = studyRun(market(1), [{ ...MIX, rebalanceMonths: 3 }]);
  expect(run(market(1), [{ ...MIX, rebalanceMonths: 3 }]).months[0]).toBe('2021-04');
  const traded = [...study.backtest('S1').traded.values].slice(1, 7);
  expect(traded.map((amount) => amount > 0)).toEqual([false, false, true, false, false, true]);
});

test('the mix keeps every limit, whatever the order of its parts', async () => {
  const objectives = fc.constantFrom('least-variance', 'max-sharpe', 'max-return', 'least-cvar');
  await fc.assert(
    fc.property(fc.nat(), objectives, (seed, objective) => {
      const groups = [{ name: 'Shares', of: ['d/C', 'd/D'], min: 0.3, max: 0.5 }];
      const rule = { ...MIX, objective, volatility: 0.08, level: 0.2, minWeight: 0.05, maxWeight: 0.45, groups };
      const [one, other] = [PARTS, PARTS.toReversed()].map((of) => run(market(seed), [{ ...rule, of }]).next.holdings);
      const { A, B, C, D } = one;
      expect(A + B + C + D).toBeCloseTo(1, 9);
      expect(Math.min(A - 0.05, B - 0.05, C - 0.05, D - 0.05, C + D - 0.3)).toBeGreaterThan(-1e-7);
      expect(Math.max(A - 0.45, B - 0.45, C - 0.45, D - 0.45, C + D - 0.5)).toBeLessThan(1e-7);
      for (const name in one) expect(other[name]).toBeCloseTo(one[name], 6);
    }),
    { numRuns: Number(process.env.FUZZ ?? 15) },
  );
});

test('of the mixes that share the highest expected return, it takes the calmest', () => {
  const bold = run(market(2), [{ ...MIX, objective: 'max-return', volatility: 0.9, expected: VIEWS }]).next.holdings;
  const calm = run(market(2), [{ ...MIX, groups: [{ name: 'Bonds', of: ['d/A'], max: 0 }] }]).next.holdings;
  expect(Object.keys(bold)).not.toContain('A');
  for (const name in calm) expect(bold[name]).toBeCloseTo(calm[name], 5);
});

test("today's views look ahead, where the objective uses them", () => {
  const looksAhead = (settings) => run(market(1), [{ ...MIX, ...settings }]).lookAhead;
  expect(looksAhead({ objective: 'max-sharpe', expected: VIEWS })).toBe(true);
  expect(looksAhead({ objective: 'max-sharpe' })).toBe(false);
  expect(looksAhead({ expected: VIEWS })).toBe(false);
});

test('it says how often it took the least variance instead', () => {
  const falling = run(market(3, -0.1), [{ ...MIX, objective: 'max-sharpe', rebalanceMonths: 6 }]);
  expect(falling.notes.join()).toMatch(/least volatility 3 times out of 3 .* more than cash/);
});

test('limits that collide are named, and the others are not', () => {
  const groups = [
    { name: 'Bonds', of: ['d/A'], min: 0.5 },
    { name: 'Gold', of: ['d/B'], max: 0.4 },
    { name: 'Shares', of: ['d/C', 'd/D'], min: 0.6 },
  ];
  expect(problem(() => run(market(1), [{ ...MIX, groups }])).text).toMatch(
    /No fully invested mix has at least 50% in "Bonds" and at least 60% in "Shares"\. Widen/,
  );
  expect(problem(() => run(market(1), [{ ...MIX, maxWeight: 0.2 }])).text).toMatch(/at most 20% in each of the 4/);
});

test.for([
  [{ months: 30 }, /the window is 30 months, and .* share 30/],
  [{ objective: 'max-return' }, /"volatility"/],
  [{ objective: 'equal-risk', maxWeight: 0.5 }, /takes no limits/],
  [{ expected: { 'd/A': 0.02 } }, /for each part/],
  [{ groups: [{ name: 'Other', of: ['d/E'] }] }, /only the parts/],
])('%j is refused', ([settings, words]) => {
  expect(problem(() => run(market(1), [{ ...MIX, ...settings }])).text).toMatch(words);
});
