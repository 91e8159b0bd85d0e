// The work of a manager's month: a large portfolio, a real market of funds, and the documents.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Stored } from '../src-main/contract/library/plain-items';
import type { Portfolio } from '../src-main/contract/portfolios/saved-portfolios';
import { portfolioSubject } from '../src-main/compose/portfolios/portfolio-subject';
import { median } from '../src-main/core/stats/basics/quantile';
import { range } from '../src-main/core/stats/basics/range';
import { fundFactsheet } from '../src-main/display/fund-factsheet';
import { portfolioDocument } from '../src-main/display/portfolio-report';
import type { AppSession, Step } from './app-session';
import { fileOf } from './processes';
import { printStep } from './table';

const INDIA = '../shared/data/india';
const CLIENTS = 200;

async function medianOf<Value>(
  app: AppSession,
  label: string,
  mostSeconds: number,
  values: readonly Value[],
  secondsFor: (value: Value) => Promise<number>,
): Promise<Step> {
  const delays: number[] = [];
  const step = await app.step(async () => {
    for (const value of values) delays.push(await secondsFor(value));
  });
  printStep(`${label} (median)`, { ...step, seconds: median(delays) }, { mostSeconds });
  return step;
}

function portfolioOf(dataset: number, names: readonly string[]): Portfolio {
  const holdings = names.map((series) => ({ item: { dataset, series }, weight: 0.9 / names.length }));
  return {
    name: 'Portfolio',
    allocations: [{ holdings }],
    rebalanceMonths: 3,
    costBps: 10,
    measurement: { value: 1e6 },
  };
}

/** Runs in the page. The test on the past follows later, and is not waited for. */
async function secondsToFrontier(control: HTMLInputElement, value: string): Promise<number> {
  const start = performance.now();
  for (const type of ['input', 'change'])
    Object.assign(control, { value }).dispatchEvent(new Event(type, { bubbles: true }));
  const propose = [...document.querySelectorAll('button')].find(({ textContent }) =>
    textContent.includes('Propose it'),
  );
  do await new Promise((resolve) => requestAnimationFrame(() => window.setTimeout(resolve)));
  while (propose?.disabled);
  return (performance.now() - start) / 1000;
}

export async function onALargePortfolio(app: AppSession): Promise<void> {
  await app.importFiles(fileOf('holdings'));
  const dataset = Math.max(...(await app.call('datasets.list', {})).map(({ id }) => id));
  // Every fifth asset lists late, and would shorten the twenty years.
  const names = range(1, 62).flatMap((number) => (number % 5 === 0 ? [] : `S${number}`));
  const { id } = await app.call('documents.save', { kind: 'portfolio', value: portfolioOf(dataset, names) });
  await app.reload(`portfolios?portfolio=${id}`);
  await app.shows('Return and risk');
  const weight = app.page.getByLabel('Weight of S1', { exact: true });
  await medianOf(app, 'An edit to its result, 50 holdings over 20 years', 0.15, range(2, 10), (percent) =>
    app.secondsAfter(weight, String(percent)),
  );
  await app.button('Design').click();
  await app.shows('The limits that bind');
  const cap = app.page.getByLabel('Each, at most', { exact: true });
  await medianOf(app, 'An edit to its frontier', 0.3, range(8, 14), async (percent) => {
    await app.shows('');
    return cap.evaluate(secondsToFrontier, String(percent));
  });
}

export async function onIndia(app: AppSession): Promise<void> {
  if (!existsSync(INDIA)) return console.error(`India's funds were not measured: there is no ${INDIA}.`);
  await app.importFiles(
    ...['equity_daily.zip', 'debt_daily.zip', 'attributes.csv'].map((name) => resolve(INDIA, name)),
  );
  await app.go('Funds');
  let seconds = 0;
  const grouping = await app.step(async () => {
    await app.shows('');
    const start = performance.now();
    await app.button('Group by a fact').click();
    await app.shows('Funds by Category');
    seconds = (performance.now() - start) / 1000;
  });
  printStep('The first view of India’s 1,287 funds, by category', { ...grouping, seconds }, { mostSeconds: 1.5 });
  const control = (label: string): ReturnType<AppSession['button']> => app.page.getByLabel(label, { exact: true });
  await medianOf(app, 'A change of their period', 0.2, range(1, 9), (month) =>
    app.secondsAfter(control('To'), `2025-0${month}`),
  );
  for (const name of ['Large Cap Fund', 'Flexi Cap Fund', 'Liquid Fund']) await app.secondsAfter(control(name));
  await app.button('Side by side').click();
  await medianOf(app, 'A change of group', 0.2, range(1, 8), () => app.secondsAfter(control('Liquid Fund')));
  await app.button('Screen').click();
  await medianOf(app, 'A change of rule', 0.2, range(1, 9), (years) =>
    app.secondsAfter(control('Limit').first(), String(years)),
  );
}

export async function atMonthEnd(app: AppSession): Promise<void> {
  const datasets = await app.call('datasets.list', {});
  const funds = datasets.find(({ outline }) => outline.series.length > 10) ?? datasets[0];
  const names = ['C', 'S', 'I', 'F', 'G'].map((letter) => `${letter} Fund`);
  const sheets = [...names, 'L 2030', 'L 2040'];
  const { busiest } = await medianOf(app, 'A factsheet', 0.4, sheets, async (name) => {
    const start = performance.now();
    await app.call('reports.preview', { report: fundFactsheet(funds, name) });
    return (performance.now() - start) / 1000;
  });
  printStep('A factsheet (mean processor time, with the start of its process)', {
    seconds: busiest.seconds / sheets.length,
  });

  const [{ id: benchmark }] = await app.call('documents.list', { kind: 'benchmark' });
  const ids: number[] = [];
  for (const number of range(1, CLIENTS)) {
    const client = await app.call('documents.save', {
      kind: 'client',
      value: { name: `Client ${number}`, currency: 'USD', language: 'en', feeBps: 50 + number },
    });
    const own = portfolioOf(funds.id, [...names, 'L 2030', 'L 2040'].toSpliced(number % 7, 1));
    const value = { ...own, client: client.id, measurement: { ...own.measurement, benchmark: { benchmark } } };
    ids.push((await app.call('documents.save', { kind: 'portfolio', value })).id);
  }
  const listed = <Kind extends 'client' | 'portfolio' | 'benchmark'>(kind: Kind): Promise<Stored<Kind>[]> =>
    app.call('documents.list', { kind });
  const contents = {
    datasets,
    studies: [],
    universes: [],
    clients: await listed('client'),
    portfolios: await listed('portfolio'),
    benchmarks: await listed('benchmark'),
  };
  const reports = ids.map((id, place) =>
    portfolioDocument(portfolioSubject(contents, id), contents.clients[place + 1].value),
  );
  const saved = await app.call('reports.saveMany', { reports });
  printStep(`Issue and archive ${CLIENTS} clients’ reviews`, await app.issue('2025-12', saved.ids), {
    mostSeconds: 60,
  });
}
