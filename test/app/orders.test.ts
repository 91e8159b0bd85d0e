import { expect, test } from 'vitest';
import { launch } from '../support/app';

test('a mandate is written and assigned, and orders are edited, checked against it and sent in one file', async (context) => {
  const app = await launch(context, {}, 'Clients');
  const text = () => app.page.getByRole('main').innerText();
  await app.click(/made-up/);
  await app.click(/^Mandates/);
  await app.click('New mandate');
  await app.type('Name', 'No foreign shares');
  await app.search('Excluded: add an instrument', 'I Fund');
  await app.click('Save');
  await app.click('Set models and mandates');
  await app.choose('Mandate', 'No foreign shares');
  await app.field('Cedar savings plan').check();
  await app.click('Save');
  expect(await text()).toMatch(/Cedar savings plan\s*I Fund at .+ excluded\. Since .+ a change of the mandate/);

  await app.click('Orders');
  await app.click('Rebalance');
  await app.click('Cedar savings plan');
  await app.type('Units of I Fund', '5');
  expect(await text()).toContain('The mandate excludes "I Fund"');
  await app.click('Undo the edits');
  await app.click('Export for the custodian');
  const { bytes } = await app.download('Export them anyway');
  expect(bytes.toString()).toMatch(/Account,ISIN,[^]*SAMPLE-301,,I Fund,I Fund,Sell,\d+,/);
  expect(await text()).toContain('not reported yet');
});
