import { expect, test } from 'vitest';
import { launch } from '../support/app.ts';

test('a mix is refused, designed, picked on the frontier and saved as a model', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  const weightOf = async (fund) => parseFloat((await app.row('The weights', fund))[1]);
  await app.click('Design');
  await app.type('Each, at most', '10');
  expect(await app.button('Decision paper').isDisabled()).toBe(true);
  await app.type('Each, at most', '');

  // From cvxpy, on the 60 months to December 2025.
  expect(await weightOf('G Fund')).toBe(85.34);
  await app.choose('Risk', 'As measured');
  expect(await weightOf('G Fund')).toBeGreaterThan(99);

  const { width, height } = await app.figure('The frontier').boundingBox();
  await app.figure('The frontier').click({ position: { x: width * 0.5, y: height * 0.43 } });
  await app.settle();
  expect(await app.field('Aim').locator('option:checked').innerText()).toBe('The most return for a volatility');
  const picked = await weightOf('C Fund');
  expect(picked).toBeGreaterThan(20);
  await app.click('Save as model');
  expect(Number(await app.field('Weight of C Fund').inputValue())).toBeCloseTo(picked, 1);

  await app.go('Strategies');
  await app.click('+ Add a strategy');
  await app.click('Show all presets');
  await app.click(/Optimised mix/);
  expect(await app.page.getByRole('combobox', { name: 'Series 1' }).inputValue()).not.toMatch(/price index/);
});
