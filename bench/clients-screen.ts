// The Clients screen and an account's page, in the app, on the books of 400 accounts and of 2,000.
import { counted } from '../src-main/contract/basics/wording';
import { median } from '../src-main/core/stats/basics/quantile';
import type { AppSession } from './app-session';
import { ACCOUNTS, MANY_ACCOUNTS } from './books-data';
import { printStep } from './table';

const PAGES = 7;
const TABLE = 'table[aria-label=Clients]';
const ROWS = `${TABLE} tr[aria-rowindex]`;

async function openClients(app: AppSession, accounts: number, mostSeconds?: number): Promise<void> {
  await app.shows('');
  const opening = await app.step(async () => {
    await app.go('Clients');
    // Waiting for a selector looks ever more seldom, which would add up to half a second.
    await app.page.waitForFunction(
      (row) => document.querySelector(row)?.textContent.includes('%'),
      `${ROWS}:nth-child(12)`,
      { polling: 20 },
    );
  });
  printStep(`Open Clients from Home, with ${counted(accounts, 'account')} and their figures`, opening, { mostSeconds });
  await app.settles();
}

/** Runs in the page. It goes from the top of the list to its end in a hundred frames. */
async function scrollThrough(table: HTMLElement): Promise<void> {
  let box: HTMLElement | null = table;
  while (box && (box.scrollHeight <= box.clientHeight || getComputedStyle(box).overflowY === 'visible'))
    box = box.parentElement;
  if (!box) throw new Error('The list of clients does not scroll.');
  for (let frame = 1; frame <= 100; frame++) {
    box.scrollTop = (box.scrollHeight * frame) / 100;
    await new Promise(requestAnimationFrame);
  }
}

export async function amongManyClients(app: AppSession): Promise<void> {
  await openClients(app, MANY_ACCOUNTS);
  printStep(
    'Scroll through them, in 100 frames',
    await app.step(() => app.page.locator(TABLE).evaluate(scrollThrough)),
  );
  const times: number[] = [];
  const changing = await app.step(async () => {
    for (const column of [1, 2, 4])
      times.push(await app.secondsAfter(app.page.locator(`${TABLE} thead button`).nth(column)));
    for (const text of ['A', 'A12', ''])
      times.push(await app.secondsAfter(app.page.locator('[aria-label="Find a client"]'), text));
  });
  printStep('Sort or search them (median)', { ...changing, seconds: median(times) }, { mostSeconds: 0.15 });
}

export async function onTheClients(app: AppSession): Promise<void> {
  await openClients(app, ACCOUNTS, 1);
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

/** On a library with a draft that no process has yet worked out. The way to it leads through the Clients list. */
export async function onTheOrders(app: AppSession): Promise<void> {
  await app.go('Clients');
  await app.settles();
  const tab = await app.button('Orders').elementHandle();
  const drafting = await app.step(() => tab.click().then(() => app.shows('Draft of ')));
  printStep(`The first draft of orders for ${ACCOUNTS} accounts, checked and shown`, drafting, { mostSeconds: 2 });
}
