import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch } from '../support/app';
import { pricesCsv } from '../support/calls';
import { until } from '../support/hosts/display';
import { QUIT_QUESTION, expectHeading, expectNotice, valueOf } from '../support/in-electron';

const computeProcesses = async (app) =>
  (await app.host.processes()).filter(({ type }) => /node/i.test(type)).map(({ id }) => id);
const signalAll = (ids, signal) => ids.forEach((id) => process.kill(id, signal));
const datasetNames = async (app) => (await valueOf(app, 'datasets.list')).map(({ name }) => name);

/** Leaves the import that is on show in the middle of being stored, by pausing the processes that compute. */
async function stuckInStoring(app) {
  const paused = await computeProcesses(app);
  signalAll(paused, 'SIGSTOP');
  await app.button('Add to the library').click();
  await app.page.getByText('Storing…').waitFor();
  return paused;
}

async function quit({ host }, answer) {
  await host.press('Control+q');
  if (answer) await host.display.answerQuestion(QUIT_QUESTION, answer === 'Quit' ? 'right' : 'left');
  if (answer !== 'Keep working') expect(await host.exited).toEqual([0, null]);
}

test('a killed compute process fails its job alone, and the next try works', async (context) => {
  const app = await launch(context, {}, 'Data');
  await app.drop(app.scratch.write('Harbour.csv', pricesCsv(900)));
  signalAll(await stuckInStoring(app), 'SIGKILL');
  await app.page.getByText('The calculation stopped unexpectedly').waitFor();
  expect(await datasetNames(app)).not.toContain('Harbour');
  await app.click('Add to the library');
  expect(await datasetNames(app)).toContain('Harbour');
});

test('a killed page comes back at the same place, and asks if it is killed again at once', async (context) => {
  const app = await launch(context);
  const { host } = app;
  await app.type('Trading cost', '33');
  const pages = async () => (await host.processes()).filter(({ type }) => type === 'renderer').map(({ id }) => id);
  async function killPage() {
    const killed = await pages();
    signalAll(killed, 'SIGKILL');
    return () => until('there is a new page', async () => (await pages()).find((id) => !killed.includes(id)));
  }
  await (
    await killPage()
  )();
  await app.reconnect();
  await expectNotice(app, 'The window stopped unexpectedly');
  expect(await app.field('Trading cost').inputValue()).toBe('33');

  const newPage = await killPage();
  await host.display.answerQuestion(/^The window has stopped$/, 'right');
  await newPage();
  await app.reconnect();
  await expectHeading(app, 'Home');
  expect(readFileSync(app.scratch.path('ballast.log'), 'utf8')).toContain("The window's process ended: killed");
});

test('quitting in mid-edit saves what is typed, and asks where it cannot', async (context) => {
  const app = await launch(context);
  await app.field('Trading cost').fill('33');
  await quit(app);
  await app.start();
  await app.search('The fund for a factsheet', 'L 2040');
  await app.field('Objective').fill('Typed, and never left');
  await app.host.display.run('wmctrl', '-ic', await app.host.window());
  await app.host.exited;

  await app.start();
  await app.go('Reports');
  expect(await app.field('Objective').first().inputValue()).toBe('Typed, and never left');
  await app.go('Strategies');
  expect(await app.field('Trading cost').inputValue()).toBe('33');
  await app.field('Trading cost').fill('a lot');
  await quit(app, 'Keep working');
  await app.type('Trading cost', '34');

  await app.go('Portfolios');
  await app.click('New client');
  await app.field("Client's name").fill('Ada Lund');
  await quit(app, 'Keep working');
  expect(await app.field("Client's name").inputValue()).toBe('Ada Lund');
  await quit(app, 'Quit');
});

test('quitting in mid-import asks first, and leaves the library as it was', async (context) => {
  const app = await launch(context, {}, 'Data');
  const before = await datasetNames(app);
  await app.drop(app.scratch.write('Harbour.csv', pricesCsv(900)));
  await quit(app, 'Keep working');
  const paused = await stuckInStoring(app);
  await quit(app, 'Keep working');
  await app.host.press('Control+q');
  await app.host.display.answerQuestion(QUIT_QUESTION, 'right');
  expect(await app.host.exited).toEqual([0, null]);
  for (const id of paused) await Promise.try(() => process.kill(id, 'SIGKILL')).catch(() => {});

  await app.start();
  expect(await datasetNames(app)).toEqual(before);
  expect((await valueOf(app, 'library.check')).damaged).toEqual([]);
});

test('a backup is restored while compute processes have the library open', async (context) => {
  const app = await launch(context);
  await app.type('Trading cost', '33');
  await app.click('Backups');
  const { name, bytes } = await app.download('Back up to a file…');
  await app.click('Close');
  await app.type('Trading cost', '44');
  const running = await computeProcesses(app);
  await app.click('Backups');
  await app.button('Restore from a file…').click();
  await app.host.display.answerFileDialog(/^Open File$/, ['ctrl+l'], app.scratch.write(name, bytes));
  await app.click('Restore it');
  expect(await app.field('Trading cost').inputValue()).toBe('33');
  expect((await computeProcesses(app)).filter((id) => running.includes(id))).toEqual([]);
});
