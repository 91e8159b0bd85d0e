import { expect, test } from 'vitest';
import { launch } from '../support/app';

test('a value that is refused is named as its field is, with its range in the units of the screen', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  async function expectRefusal(field, typed, words) {
    await app.type(field, typed);
    expect(await app.page.locator('body').innerText()).toContain(words);
  }

  await app.click('Range of outcomes');
  await expectRefusal('Years', '2.5', 'Years must be a whole number from 1 to 60, not 2.5.');
  await expectRefusal('Fee', '150', 'Fee must be a number from 0 to 100% (10,000 bps), not 150%');
  await expectRefusal('Worth', '0', 'Worth must be a number above 0, not 0.');

  await app.go('Funds', 'Screen');
  await app.page.getByLabel('Weight', { exact: true }).first().fill('0');
  await app.page.keyboard.press('Tab');
  await app.page.getByText('Weight must be a number above 0, not 0.').first().waitFor();

  await app.go('Strategies', 'C Fund, buy and hold');
  await app.click('Trade list');
  await expectRefusal('Value of the portfolio', '', 'Value of the portfolio must be given.');
  await expectRefusal('Value of the portfolio', '0', 'Value of the portfolio must be a number above 0, not 0.');
});
