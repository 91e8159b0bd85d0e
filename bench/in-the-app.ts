import { readFileSync } from 'node:fs';
import { median } from '../src-main/core/stats/quantile';
import { chromiumPath } from '../test/support/chromium';
import { AppSession, type Step } from './app-session';
import { fileOf } from './processes';
import { duration, megabytes, printRow, printTable, verdict } from './table';

const LONGEST_TASK_MS = 100;

function printStep(label: string, { seconds, rendererMs, mainMs }: Step, targetSeconds?: number): void {
  const task = (ms: number, least: number): string =>
    verdict(ms < least ? `under ${least} ms` : duration(ms / 1000), ms <= LONGEST_TASK_MS);
  const target = targetSeconds === undefined ? '' : verdict(duration(targetSeconds), seconds <= targetSeconds * 1.1);
  printRow(label, duration(seconds), target, task(rendererMs, 50), task(mainMs, 25));
}

/** Runs in the page: from the slider's event to the frame after the chart is drawn again. */
function secondsToRedraw(value: number): Promise<number> {
  const slider = document.querySelector('[aria-label="Target volatility, slider"]') as HTMLInputElement;
  const start = performance.now();
  return new Promise((resolve) => {
    // Chart.js clears the canvas each time it draws on it.
    const context = document.querySelector('canvas')?.getContext('2d') as Partial<CanvasRenderingContext2D>;
    context.clearRect = (...area) => {
      delete context.clearRect;
      CanvasRenderingContext2D.prototype.clearRect.apply(context, area);
      requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
    };
    slider.value = String(value);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  });
}

async function exportPdf(app: AppSession, label: string, targetSeconds?: number): Promise<void> {
  let pages = 0;
  const exporting = await app.step(async () => {
    const [download] = await Promise.all([app.page.waitForEvent('download'), app.button('Export PDF').click()]);
    pages = readFileSync(await download.path(), 'latin1').split('/Type /Page\n').length - 1;
  });
  printStep(`${label}: a PDF of ${pages} pages`, exporting, targetSeconds);
}

async function onTheMarket(app: AppSession): Promise<void> {
  await app.importFile(fileOf('market'));
  await app.button('Test a strategy on it').click();
  await app.button(/^Volatility target/).click();
  await app.shows('Growth of 1');
  await app.page.locator('canvas').first().scrollIntoViewIfNeeded();
  const delays: number[] = [];
  const sliding = await app.step(async () => {
    for (let target = 5; target <= 25; target++) {
      await app.page.waitForTimeout(150);
      if (target !== 12) delays.push(await app.page.evaluate(secondsToRedraw, target));
    }
  });
  printStep('A setting to its chart, 100 years of days (median)', { ...sliding, seconds: median(delays) }, 0.1);

  await app.button('Evidence').click();
  await app.shows('Could it be chance?');
  const sweep = await app.step(async () => {
    await app.button('Does it depend on the exact settings?').click();
    await app.shows('Sharpe ratio by setting');
  });
  printStep('A sweep of settings', sweep);

  await app.button('Reports').click();
  await app.button('New report').click();
  await app.page.getByRole('radio', { name: /Research appendix/ }).check();
  const previewing = await app.step(async () => {
    await app.button('Create').click();
    await app.page.waitForSelector('[aria-label="Page 1"]');
  });
  printStep('Run the analyses of a research appendix, and preview it', previewing);
  await app.page.waitForTimeout(2000);
  await exportPdf(app, 'Export it', 2);
}

async function onTheLargeUniverse(app: AppSession): Promise<void> {
  const file = fileOf('large');
  printStep('Import 5,000 assets over 30 years of days', await app.step(() => app.importFile(file)));
  await app.button('Strategies').click();
  await app.button('New study').click();
  await app.page.getByLabel('Universe', { exact: true }).selectOption({ label: 'large' });
  const sorting = await app.step(async () => {
    await app.button(/^Low volatility/).click();
    await app.shows('Growth of 1');
  });
  printStep('Sort them by volatility', sorting);

  await app.button('Funds').click();
  await app.button('New universe').click();
  await app.page.getByLabel('Dataset', { exact: true }).selectOption({ label: 'large' });
  const comparing = await app.step(async () => {
    await app.button('Save').click();
    await app.shows('of 5000 in');
  });
  printStep('Compare them with other universes', comparing);
  const { peakBytes } = app;
  await exportPdf(app, 'Export that');
  console.log(
    `\nPeak memory to import, sort and compare the 5,000 assets: ${verdict(megabytes(peakBytes), peakBytes <= 2e9)}.`,
  );
}

/** Runs in the page: from a typed weight to the frame after the results have changed. */
function secondsToReweigh(weight: number): Promise<number> {
  const box = document.querySelector('[aria-label^="Weight of"]') as HTMLInputElement;
  const start = performance.now();
  return new Promise((resolve) => {
    const watcher = new MutationObserver(() => {
      watcher.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
    });
    watcher.observe(document.querySelector('[aria-label="Results"]') as Node, { characterData: true, subtree: true });
    box.value = String(weight);
    box.dispatchEvent(new Event('change', { bubbles: true }));
  });
}

async function editWeights(app: AppSession, label: string): Promise<void> {
  const delays: number[] = [];
  const editing = await app.step(async () => {
    for (let edit = 0; edit < 15; edit++) {
      await app.page.waitForTimeout(250);
      delays.push(await app.page.evaluate(secondsToReweigh, edit % 2 === 0 ? edit / 10 : 2));
    }
  });
  printStep(
    `A weight to ${label}, 50 holdings over 20 years of days (median)`,
    { ...editing, seconds: median(delays) },
    0.15,
  );
}

/** @public A script can time it alone. */
export async function onAPortfolio(app: AppSession): Promise<void> {
  const file = fileOf('holdings');
  const names = readFileSync(file, 'utf8').split('\n', 1)[0].split(',').slice(1);
  await app.importFile(file);
  await app.button('Portfolios').click();
  await app.button('New client').click();
  await app.page.getByLabel("Client's name").fill('Fifty funds');
  await app.button('Add the client').click();
  await app.shows('It holds nothing yet');
  await app.button('Paste or import').click();
  await app.page.locator('textarea').fill(names.map((name) => `${name}\t2%`).join('\n'));
  await app.button('Use these holdings').click();
  await app.button('USD').click();
  await app.shows('Return and risk');
  await editWeights(app, 'its performance');
  await app.button('Propose a change').click();
  await app.shows('Side by side');
  await editWeights(app, 'current against proposed');
  await app.button('Risk').click();
  await app.shows('Correlations');
  await editWeights(app, "a proposal's risk");
}

export async function measureTheApp(): Promise<void> {
  if (!chromiumPath) return console.log('\nThe app was not measured: no Chromium was found. Set CHROMIUM to its path.');
  printTable('In the app', 'Time', 'Target', 'Longest task: renderer', 'Longest task: main');
  for (const work of [onTheMarket, onAPortfolio, onTheLargeUniverse]) {
    const app = await AppSession.open(chromiumPath);
    await work(app).finally(() => app.close());
  }
}
