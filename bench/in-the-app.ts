// Strategies and reports in the app, on a century of one market and on a very large universe.
import { median } from '../src-main/core/stats/basics/quantile';
import type { AppSession, Step } from './app-session';
import { idleAfterWork } from './launching';
import { fileOf } from './processes';
import { printStep, type Limits } from './table';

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

/** The clock stops when the system's dialog asks where to save it. */
async function exportPdf(app: AppSession, label: string, limits?: Limits): Promise<Step> {
  const button = await app.button('Export PDF').elementHandle();
  const exporting = await app.step(() => button.click().then(() => app.host.display.windowTitled(/^Save as$/)));
  const { bytes } = await app.host.saved(() => Promise.resolve());
  const pages = bytes.toString('latin1').split('/Type /Page\n').length - 1;
  printStep(`${label}: a PDF of ${pages} pages`, exporting, limits);
  await app.settles();
  return exporting;
}

export async function onTheMarket(app: AppSession): Promise<void> {
  await app.importFiles(fileOf('market'));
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
  printStep(
    'A setting to its chart, 100 years of days (median)',
    { ...sliding, seconds: median(delays) },
    { mostSeconds: 0.1 },
  );

  await app.button('Evidence').click();
  await app.shows('Could it be chance?');
  const sweep = await app.step(async () => {
    await app.button('Does it depend on the exact settings?').click();
    await app.shows('Sharpe ratio by setting');
  });
  printStep('A sweep of settings', sweep);

  await app.go('Reports');
  await app.button('New report').click();
  await app.page.getByRole('radio', { name: /Research appendix/ }).check();
  const previewing = await app.step(async () => {
    await app.button('Create').click();
    await app.page.waitForSelector('[aria-label="Page 1"]');
  });
  printStep('Run the analyses of a research appendix, and preview it', previewing);
  await app.page.waitForTimeout(2000);
  await exportPdf(app, 'Export it', { mostSeconds: 2 });
}

export async function onTheLargeUniverse(app: AppSession): Promise<void> {
  const file = fileOf('large');
  printStep('Import 5,000 assets over 30 years of days', await app.step(() => app.importFiles(file)), {
    mostSeconds: 8,
    mostBytes: 1.2e9,
  });
  await app.go('Strategies');
  await app.button('New study').click();
  await app.page.getByLabel('Universe', { exact: true }).selectOption({ label: 'large' });
  const sorting = await app.step(async () => {
    await app.button(/^Low volatility/).click();
    await app.shows('Growth of 1');
  });
  printStep('Sort them by volatility', sorting);

  await app.go('Funds');
  await app.button('New universe').click();
  await app.page.getByLabel('Dataset', { exact: true }).selectOption({ label: 'large' });
  const comparing = await app.step(async () => {
    await app.button('Save').click();
    await app.shows('of 5000 in');
  });
  printStep('Compare them with other universes', comparing, { mostBytes: 2e9 });
  // The sample's universes are in dollars, and these state no currency, which would hold the document.
  for (const name of ['Core funds', 'Lifecycle funds']) await app.page.getByLabel(name, { exact: true }).uncheck();
  await app.button('Fund table').click();
  await app.page.waitForSelector('[aria-label=Funds] td');
  const { busiest } = await exportPdf(app, 'Export their table', { mostBytes: 2e9 });
  printStep('The process that writes that PDF (processor time)', busiest, { mostBytes: 1e9 });
  await idleAfterWork(app);
}
