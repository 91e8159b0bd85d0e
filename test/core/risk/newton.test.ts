// The quick refits against the simplex search, which a fit with no start still uses.
import { expect, test } from 'vitest';
import { figarchModel } from '../../../src-main/core/risk/figarch';
import { garchModel } from '../../../src-main/core/risk/garch';
import { misfit, misfitCurve } from '../../../src-main/core/risk/likelihood';
import { newtonMinimum } from '../../../src-main/core/risk/newton';
import { garchReturns, near, noise } from '../../support/samples';

test('the derivatives of the likelihood are those of finite differences', () => {
  const squares = garchReturns(500, 4).map((value) => (100 * value) ** 2);
  const drive = squares.map((_, row) => 0.01 * (row % 3));
  const recursion = ([constant, onSquare, decay]) => ({ constant, onSquare, decay, initial: 1 });
  const point = [0.05, 0.1, 0.8];
  const curve = misfitCurve(squares, drive, recursion(point));
  expect(curve.value).toEqual(near(misfit(squares, drive, recursion(point)), 12));
  point.forEach((value, axis) => {
    const [up, down] = [1e-6, -1e-6].map((step) =>
      misfitCurve(squares, drive, recursion(point.with(axis, value + step))),
    );
    expect(curve.gradient[axis]).toEqual(near((up.value - down.value) / 2e-6, 6));
    expect(curve.hessian[axis]).toEqual(
      near(
        up.gradient.map((slope, other) => (slope - down.gradient[other]) / 2e-6),
        4,
      ),
    );
  });
});

test('Newton’s method stops on a bound, and gives up where the cost is not convex', () => {
  const bowl =
    (sign) =>
    ([x, y]) => ({
      value: sign * ((x - 2) ** 2 + (y - x) ** 2),
      gradient: [sign * (4 * x - 4 - 2 * y), sign * 2 * (y - x)],
      hessian: [
        [4 * sign, -2 * sign],
        [-2 * sign, 2 * sign],
      ],
    });
  const bounds = [
    [0, 1],
    [-9, 9],
  ];
  expect(newtonMinimum(bowl(1), [0.2, 0], bounds).point).toEqual(near([1, 1]));
  expect(newtonMinimum(bowl(-1), [0.2, 0], bounds)).toBeNull();
});

const SAMPLES = {
  clustered: garchReturns(2500, 7),
  // Its best persistence is 1.
  'ever wilder': garchReturns(2500, 8).map((value, row) => value * Math.exp(row / 500)),
  unclustered: noise(2500, 9).map((value) => value / 100),
};

test.for(Object.keys(SAMPLES))('monthly refits of %s returns forecast as a fresh fit does', (name) => {
  for (const modelOf of [garchModel, (returns) => figarchModel(returns, 252)]) {
    const [model, fresh] = [modelOf(SAMPLES[name]), modelOf(SAMPLES[name])];
    let fit = null;
    for (let end = 2500 - 21 * 24; end <= 2500; end += 21) {
      fit = model.fit(0, end, fit);
      model.forecast(fit, end - 5, 21);
    }
    const ratio = model.forecast(fit, 2500, 21) / fresh.forecast(fresh.fit(0, 2500, null), 2500, 21);
    expect(Math.abs(ratio - 1)).toBeLessThan(1e-3);
  }
});
