import { expect, onTestFinished, test } from 'vitest';
import { withMadeUpFirm } from '../support/made-up-firm';

test('a second dataset of rates changes no value, and Home asks about it until the rates are chosen', async () => {
  const firm = await withMadeUpFirm();
  onTestFinished(firm.close);
  const assets = async () => (await firm.call('accounts.list', {})).totals.assets;
  const asked = async () =>
    (await firm.call('monthEnd.checklist', { month: '2023-08' })).events.filter(({ kind }) => kind === 'rates');
  const before = await assets();
  expect(await asked()).toEqual([]);

  const pounds = 'Date,EUR,NOK,JPY\n2023-08-30,1.17,13.6,190\n2023-08-31,1.16,13.5,189';
  const second = await firm.add(pounds, { name: 'Per pound', choices: { values: 'exchange-rates' } });
  expect(await assets()).toBe(before);
  expect(await asked()).toMatchObject([{ subject: 'The central bank', text: expect.stringContaining('several') }]);

  const { id } = (await firm.call('datasets.list')).find(({ name }) => name === 'The central bank');
  await firm.call('datasets.delete', { id, evenIfUsed: true });
  expect(await asked()).toMatchObject([{ subject: 'Per pound', text: expect.stringMatching(/guess.*against USD/) }]);

  const [stored] = await firm.call('documents.list', { kind: 'pricing' });
  const value = { securities: [], ...stored?.value, rates: { dataset: second, base: 'GBP' } };
  await firm.call('documents.save', { kind: 'pricing', id: stored?.id, value });
  expect(await asked()).toEqual([]);
});
