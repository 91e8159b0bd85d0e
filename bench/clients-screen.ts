// The Clients screen and an account's page, in the app, on the books of 400 accounts.
import { median } from '../src-main/core/stats/basics/quantile';
import type { AppSession } from './app-session';
import { ACCOUNTS } from './books-data';
import { printStep } from './table';

const PAGES = 7;
const ROWS = 'table[aria-label=Clients] tr[aria-rowindex]';

export async function onTheClients(app: AppSession): Promise<void> {
  await app.shows('');
  const opening = await app.step(async () => {
    await app.go('Clients');
    await app.page.waitForSelector(`${ROWS}:nth-child(12) td.number:has-text("%")`);
  });
  printStep(`Open Clients, with ${ACCOUNTS} accounts: until the rows in view have their figures`, opening, 1);
  printStep('From then until all rows and the totals have theirs', await app.step(() => app.shows('In USD, to')));

  const pages: number[] = [];
  const lists: number[] = [];
  const turning = await app.step(async () => {
    for (let row = 0; row < PAGES; row++) {
      pages.push(await app.secondsAfter(app.page.locator(`${ROWS} button.own`).nth(row)));
      lists.push(await app.secondsAfter(app.page.locator('[aria-label="All clients"]')));
    }
  });
  printStep('Open an account’s page, with its charts drawn (median)', { ...turning, seconds: median(pages) });
  printStep('Back to the list (median)', { ...turning, seconds: median(lists) });
}
