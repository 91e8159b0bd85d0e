import { expect, test } from 'vitest';
import { seededRandom } from '../../../src-main/core/stats/basics/random';
import { loadSolver } from '../../../src-main/core/stats/optimise/solver';
import { bestMix, limitsOf } from '../../../src-main/core/strategies/mix/optimised-weights';

const CASES = Number(process.env.FUZZ ?? 1200);

// Returns by class tie, and a mandate's caps meet its ranges. The solver's first try stalls on a few of these.
test('a mix is always found where many limits meet', async () => {
  await loadSolver();
  const random = seededRandom(3);
  for (let place = 0; place < CASES; place++) {
    const classes = [0, 1, 2, ...Array.from({ length: random.uniform() * 10 }, () => Math.floor(random.uniform() * 3))];
    const market = Array.from({ length: 36 }, random.normal);
    const history = classes.map((kind) =>
      Float64Array.from(
        market,
        (move) => 0.004 + [0.04, 0, 0.01][kind] * move + [0.015, 0.005, 0.04][kind] * random.normal(),
      ),
    );
    const of = classes.map((_, part) => `Part ${part}`);
    const strategy = {
      of,
      objective: ['max-sharpe', 'max-sharpe', 'max-return', 'least-variance'][place % 4],
      volatility: 0.04 + random.uniform() * 0.1,
      expected: Object.fromEntries(of.map((name, part) => [name, [0.05, 0.01, 0.02][classes[part]]])),
      groups: [
        { name: 'Shares', of: of.filter((_, part) => classes[part] === 0), min: 0.3 / 0.96, max: 0.7 / 0.96 },
        ...of.map((name) => ({ name, of: [name], max: 0.5 / 0.96 })),
      ],
    };
    const { weights } = bestMix(history, strategy, limitsOf(strategy));
    for (const { of: held, min = 0, max } of strategy.groups) {
      const share = held.reduce((total, name) => total + weights[of.indexOf(name)], 0);
      expect(share).toBeGreaterThan(min - 1e-9);
      expect(share).toBeLessThan(max + 1e-9);
    }
  }
});
