import { expect, test } from 'vitest';
import { launch } from '../support/app';

const PASSPHRASE = 'quiet harbour lantern';

test('a passphrase is offered with the first real client, and locking hides the screen and loses no typing', async (context) => {
  const app = await launch(context, {}, 'Portfolios');
  async function unlock(passphrase) {
    await app.field('Passphrase').fill(passphrase);
    await app.click('Unlock');
  }
  await app.click('New client');
  await app.field("Client's name").fill('Quokka');
  await app.type("Client's currency", 'USD');
  await app.click('Add the client');
  await app.click('Set a passphrase');
  await app.field('New passphrase').fill(PASSPHRASE);
  await app.click('Set the passphrase');
  await app.page.getByText('The two passphrases differ.').waitFor();
  await app.field('The same again').fill(PASSPHRASE);
  await app.field('The same again').press('Enter');
  expect(await app.page.getByRole('region', { name: 'Recovery key' }).innerText()).toMatch(/([\dA-F]{4}-){15}/);
  expect(await app.page.getByText('The two passphrases differ.').count()).toBe(0);
  await app.click('Close');

  await app.click('New client');
  await app.field("Client's name").fill('Half typed');
  await app.shortcut('Control+l');
  await app.field('Passphrase').waitFor();
  await app.page.keyboard.press('Escape');
  expect(await app.page.locator('body').innerText()).not.toMatch(/Quokka|New client/);
  expect(await app.page.title()).toBe('Ballast');
  await unlock('not the passphrase');
  await app.page.getByText('That is neither the passphrase').waitFor();
  await unlock(PASSPHRASE);
  expect(await app.field("Client's name").inputValue()).toBe('Half typed');
  await app.click('Cancel');

  // As when work that was under way ends by opening a dialog.
  const about = await app.button('About').elementHandle();
  await app.shortcut('Control+l');
  await about.dispatchEvent('click');
  await unlock(PASSPHRASE);
  await app.click('Close');

  await app.restart(undefined, false);
  await unlock(PASSPHRASE);
  await app.go('Clients');
  expect(await app.page.getByRole('main').innerText()).toContain('Quokka');
});
