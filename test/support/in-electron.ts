import { expect } from 'vitest';
import { monthsCsv, pricesOf } from './updating.ts';

export const QUIT_QUESTION = /^Quit Ballast\?$/;

/** Makes a call as the page would, and gives its outcome. */
export const outcomeOf = (app, name, input = {}) =>
  app.page.evaluate(([call, values]) => window.ballast.call(call, values), [name, input]);

export const valueOf = async (...call) => (await outcomeOf(...call)).value;

export const expectHeading = (app, text) =>
  expect.poll(() => app.page.getByRole('heading', { level: 1 }).innerText()).toBe(text);

export const expectNotice = (app, text) => app.page.getByRole('status').getByText(text).first().waitFor();

/** Simulated month-end prices to October 2024. */
export const fundsCsv = () => monthsCsv({ 'Alpha NAV': pricesOf(1), 'Beta NAV': pricesOf(2, 50) });

/** Answers the system's dialog that an action opens. */
export async function openWithDialog(app, act, path) {
  await act();
  await app.host.display.answerFileDialog(/^Open Files?$/, ['ctrl+l'], path);
}

/** Adds a client in dollars with pasted holdings, and writes the review. */
export async function reviewFor(app, client, holdings) {
  await app.go('Portfolios');
  await app.click('New client');
  await app.field("Client's name").fill(client);
  await app.type("Client's currency", 'USD');
  await app.click('Add the client');
  await app.click('Paste or import');
  await app.page.getByLabel(/^A line for each/).fill(holdings);
  await app.settle();
  await app.click('Use these holdings');
  await app.click('Write the review');
}
