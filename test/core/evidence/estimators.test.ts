// Each expected value comes from the call above it; see support/samples.ts.
import { expect, test } from 'vitest';
import { walkForward } from '../../../src-main/core/evidence/robustness/sweep';
import { density, manipulationProof } from '../../../src-main/core/evidence/robustness/tails';
import { near, regressionSample } from '../../support/samples';

const { y } = regressionSample();

test('densities and the manipulation-proof measure', () => {
  // scipy.stats.gaussian_kde(Y)([0, 0.02]) / 100; 12 / -2 * np.log((((1 + Y) / 1.001) ** -2).mean())
  expect(density(y, [0, 0.02]).map((point) => point.y)).toEqual(near([0.13099807182335518, 0.14150559654445755]));
  expect(
    manipulationProof(
      y,
      y.map(() => 0.001),
    ),
  ).toEqual(near(-0.03299302805391307));
});

test('a walk-forward choice knows only the past', () => {
  const steady = (early, late) =>
    Float64Array.from({ length: 48 }, (_, month) => (month < 36 ? early : late) + 0.001 * (month % 2));
  const [faded, improved] = [steady(0.01, -0.02), steady(0.001, 0.05)];
  expect(walkForward([improved, faded], 36)).toEqual(faded.subarray(36));
});
