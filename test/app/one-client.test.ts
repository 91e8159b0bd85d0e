import { chmodSync, copyFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SCREEN_NAMES } from '../../src-main/contract/calls/commands';
import { launch } from '../support/app';
import { IN_THE_ROOM, OTHERS, firmWithAVisitor } from '../support/meeting';
import { scratchFolder } from '../support/places';

/** Runs in the page: all that could be read off it, with what is folded away or only offered in a list. */
function everyWord() {
  const labelled = [...document.querySelectorAll('[title], [aria-label], input, textarea')];
  const labels = labelled.flatMap(({ title, ariaLabel, value }) => [title, ariaLabel, value]);
  return [document.title, decodeURIComponent(location.hash), document.body.textContent, ...labels].join('\n');
}

test('shown to one client, no screen or tab has another’s name or the firm’s total', async (context) => {
  const [firm, scratch] = [await firmWithAVisitor(), scratchFolder()];
  const total = Math.round((await firm.call('accounts.list', {})).totals.assets).toLocaleString('en-US');
  await firm.restart(() => copyFileSync(firm.libraryPath, scratch.path('library.sqlite')));
  await firm.close();
  // Electron is run by another user.
  chmodSync(scratch.path('library.sqlite'), 0o666);
  const app = await launch(context, { scratch }, 'Clients');
  const { page } = app;
  async function leaks() {
    await app.settle();
    const words = await page.evaluate(everyWord);
    return [...new Set(words.match(OTHERS)), ...(words.includes(total) ? [total] : [])];
  }
  const look = async (place) => expect.soft(await leaks(), place).toEqual([]);
  async function search(text) {
    await app.click('Search');
    await app.search('Search for', text);
  }
  async function flip(button) {
    await Promise.all([page.waitForEvent('load'), app.button(button).click()]);
    await page.getByRole('heading', { level: 1 }).waitFor();
  }
  async function lookAtTabs(place) {
    const tabs = page.locator('main nav button');
    await look(place);
    for (let tab = 1; tab < (await tabs.count()); tab++) {
      await tabs.nth(tab).click();
      await look(`${place} ${await tabs.nth(tab).getAttribute('title')}`);
    }
  }

  await expect.poll(leaks).toEqual(expect.arrayContaining(['Birch', total]));
  await search('Birch endowment Account of');
  await search('Quokka Dataset');
  await search(`${IN_THE_ROOM}: Savings`);
  await app.click('More for this portfolio');
  await flip('Show only this client');
  expect(await page.getByLabel('One client only').innerText()).toContain(IN_THE_ROOM);
  expect(await app.button('Back').isDisabled()).toBe(true);
  for (const step of [-1, -1, -1, 3]) {
    await page.evaluate((by) => history.go(by), step);
    await look('history');
  }

  for (const screen of SCREEN_NAMES) {
    await app.go(screen);
    await lookAtTabs(screen);
  }
  await search('Alder joint account Account of');
  await lookAtTabs('Account');
  await search('C Fund');
  await app.click('Who holds it');
  await look('Holders');
  expect(await page.getByRole('dialog').innerText()).toContain('Alder joint account');
  await app.click('Close');
  await app.click('Search');
  for (const text of ['client', 'account', 'review', 'bin', 'a']) {
    await app.field('Search for').fill(text);
    await look(`Search ${text}`);
  }
  await app.search('Search for', 'Bin Deleted things');
  await look('Bin');
  expect(await page.getByRole('dialog').count()).toBe(0);

  await flip('Show all clients');
  await app.go('Clients');
  await expect.poll(leaks).toContain(total);
});
