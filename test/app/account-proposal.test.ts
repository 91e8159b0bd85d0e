import { expect, test } from 'vitest';
import { launch } from '../support/app';

test('an account starts a proposal from its positions, and is chosen as a series', async (context) => {
  const app = await launch(context, {}, 'Clients');
  await app.click(/made-up/);
  await app.click(/^The accounts of .*Alder/);
  await app.click(/^Alder joint account/);
  await app.click('Propose a change');
  expect(await app.page.getByRole('main').innerText()).toMatch(/Alder joint account on \d+ Dec 2025/);
  await app.search('Benchmark', 'Alder retirement');
  expect(await app.field('Benchmark').inputValue()).toBe('Alder retirement account (made up)');
});
