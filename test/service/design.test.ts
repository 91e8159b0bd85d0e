// Against test/fixtures/design/expected.py, which solves each mix with cvxpy and Clarabel.
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { writeDocument } from '../../src-main/compute/documents/write-document';
import { libraryContext } from '../../src-main/compute/workspace/view-context';
import { Workspace } from '../../src-main/compute/workspace/workspace';
import { parseIsoDay } from '../../src-main/contract/basics/calendar';
import { itemsOf } from '../../src-main/contract/documents/client-document';
import { decisionDocument } from '../../src-main/display/portfolio-report';
import { recipeFor } from '../../src-main/service/stored-work/recipe';
import { snapshotOf } from '../../src-main/service/stored-work/snapshot';
import { serviceInProcess } from '../support/service-in-process';

const fixture = (name) => readFileSync(new URL(`../fixtures/design/${name}`, import.meta.url), 'utf8');
const EXPECTED = JSON.parse(fixture('expected.json'));
const FACTS = 'Name,Asset class\nAlder,Shares\nBirch,Shares\nBonds,Bonds\nGold,Gold\n';
const BOOKS = `Date,Account,Type,Amount,Currency
2020-01-01,A1,deposit,100000,CHF
2021-07-01,A1,deposit,20000,CHF
2021-12-31,A1,fee,-500,CHF
2022-03-31,A1,withdrawal,-30000,CHF
2023-12-31,A1,interest,10,CHF
`;
const LIMITS = {
  ranges: [{ fact: 'asset class', group: 'shares', atLeast: 0.3, atMost: 0.7 }],
  positionCap: 0.5,
  cash: { atLeast: 0.04 },
};
const near = (values, digits = 4) => values.map((value) => expect.closeTo(value, digits));

let service, workspace, dataset, mandate, model;
const save = async (kind, value, id) => (await service.call('documents.save', { kind, value, id })).id;
const fund = (series) => ({ dataset, series });

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ['Date'], now: new Date('2024-01-01T12:00') });
  service = await serviceInProcess();
  workspace = new Workspace({ libraryPath: service.libraryPath, resources: '' });
  dataset = await service.add(fixture('returns.csv'), { choices: { values: 'returns' } });
  await service.add(FACTS, { name: 'Facts', choices: { layout: 'attributes' } });
  mandate = await save('mandate', { name: 'Balanced', versions: [LIMITS] });
  model = undefined;
  await design();
});
afterEach(async () => {
  workspace.library().close();
  await service.close();
  vi.useRealTimers();
});

async function design(changes = {}, others = {}) {
  const holdings = Object.entries({ Alder: 0.3, Birch: 0.3, Bonds: 0.4, Gold: 0 });
  const portfolio = {
    name: 'Model',
    allocations: [{ holdings: holdings.map(([name, weight]) => ({ item: fund(name), weight })) }],
    rebalanceMonths: 3,
    costBps: 10,
    feeBps: 100,
    measurement: { currency: 'CHF', riskFree: fund('Bills') },
    design: { objective: 'least-variance', months: 36, mandate, ...changes },
  };
  model = await save('portfolio', { ...portfolio, ...others }, model);
}

const subject = () => portfolioSubject(workspace.library().contents(), model);
const viewOf = (part) => ({ kind: 'portfolio', part, ...subject() });

async function shown(view) {
  const exhibits = await service.call('views.show', { view: typeof view === 'string' ? viewOf(view) : view });
  return Object.fromEntries(exhibits.map((each) => [each.id, each]));
}
const column = ({ rows }, place) => rows.map(({ values }) => values[place]);

async function openAccount() {
  const owners = {
    accounts: [{ number: 'A1', client: 'Lind', currency: 'CHF' }],
    newClients: { language: 'en', feeBps: 0 },
  };
  await service.call('books.commit', { files: await service.upload(BOOKS, 'books.csv'), choices: {}, owners });
  return (await service.call('documents.list', { kind: 'clientAccount' }))[0].id;
}

/** The solver is loaded by then, since the service has shown the same view in this process. */
async function paperOn(part, account) {
  await shown(part);
  const recipe = recipeFor(decisionDocument(subject(), part, account), snapshotOf(workspace.library()));
  const context = { ...libraryContext(workspace, parseIsoDay('2024-01-01'), recipe.pins), books: recipe.books };
  const { document } = writeDocument(recipe, recipe.report.document, context);
  const items = Object.fromEntries(itemsOf(document.sections).map((item) => [item.id, item]));
  const figures = (id) => items[id].rows.map(({ cells }) => cells.map(({ value }) => value));
  return { document, items, figures };
}

test('the mix keeps to the mandate, considers a holding with no weight, and names the limits that bind', async () => {
  const { 'designed-mix': mix, promise, frontier, 'binding-limits': binding } = await shown('design');
  const { weights, overCash, volatility } = EXPECTED.calmest;
  expect(column(mix, 1)).toEqual(near(weights));
  expect(column(promise, 1).slice(0, 2)).toEqual(near([overCash, volatility]));
  expect(binding.paragraphs).toEqual(['At least 30% in "shares".', 'At most 50% in "Bonds".']);
  const line = frontier.series[0].points;
  expect(line[0].x).toBeCloseTo(volatility, 4);
  expect(line.every((point, place) => place === 0 || point.y > line[place - 1].y)).toBe(true);
});

test('the firm’s own returns give another mix, mark its test as looking ahead, and must cover every class', async () => {
  await design({ objective: 'max-return', volatility: 0.08, usesExpectedReturns: true });
  const classes = Object.entries({ Shares: 0.05, Bonds: 0.01, Gold: 0.02 }).map(([group, overCash]) => ({
    group,
    overCash,
  }));
  const id = await save('expectedReturns', { fact: 'Asset class', classes: classes.slice(0, 2) });
  await expect(shown('design')).rejects.toThrow('no expected return for "Gold"');
  await save('expectedReturns', { fact: 'Asset class', classes }, id);
  expect(column((await shown('design'))['designed-mix'], 1)).toEqual(near(EXPECTED.onViews.weights, 3));
  expect((await shown('design-test'))['look-ahead']).toBeDefined();
  const { items } = await paperOn('design-test');
  expect(JSON.stringify(items.answer)).toContain('The past cannot decide this.');
  expect(JSON.stringify(items.promise)).toMatch(/The firm expects, over cash: .Alder. 5.0%/);

  const measurement = { currency: 'CHF', riskFree: fund('Bills'), outlook: { years: 5, usesExpectedReturns: true } };
  await design({}, { measurement });
  const cash = 12 * Number(fixture('returns.csv').trim().split(',').at(-1));
  const mean = cash + 0.6 * 0.05 + 0.4 * 0.01 - 0.01;
  expect((await shown('outlook'))['short-history'].paragraphs[0]).toContain(
    `a mean of ${(mean * 100).toFixed(1)}% a year`,
  );
});

test('a candidate that is young or late is named, and the part of a month is not taken for a whole one', async () => {
  const days = Array.from({ length: 470 }, (_, day) => new Date(Date.UTC(2022, 5, 1 + day)).toISOString().slice(0, 10));
  const prices = days.map((day, place) => `${day},${100 + Math.sin(place)}`);
  const own = await service.add(['Date,Cedar', ...prices].join('\n'), { name: 'Late', choices: { values: 'prices' } });
  const holdings = [
    { item: fund('Alder'), weight: 1 },
    { item: { dataset: own, series: 'Cedar' }, weight: 0 },
  ];
  await design({ mandate: null }, { allocations: [{ holdings }] });
  await expect(shown('design')).rejects.toMatchObject({ problem: { remedy: expect.stringContaining('"Cedar"') } });
  await design({ mandate: null, months: 6 }, { allocations: [{ holdings }] });
  const exhibits = await shown('design');
  expect(exhibits['designed-mix'].subtitle).toBe('Found from Mar 2023 to Aug 2023');
  expect(exhibits['design-limits'].paragraphs[0]).toMatch(/to Aug 2023, since the prices of "Cedar" stop/);
});

test('the paper says what today’s mix risks, which limits it keeps, and that holding more borrows', async () => {
  await design({ objective: 'max-return', volatility: 0.3 });
  expect(JSON.stringify((await paperOn('design-test')).document)).toMatch(
    /Today’s mix has an estimated volatility.*At most 72.9\d*% in .shares/s,
  );
  const holdings = Object.entries({ Alder: 0, Bonds: 1 }).map(([name, weight]) => ({ item: fund(name), weight }));
  await design({ minWeight: 0.5, mandate: null }, { allocations: [{ holdings }] });
  expect(JSON.stringify((await paperOn('design-test')).items.choices)).toContain('borrows at the cash rate');
});

test('two decisions on one model are tracked under two names', async () => {
  for (const months of [24, 36]) {
    await design({ months });
    await service.call('live.adopt', { view: viewOf('design-test') });
  }
  const records = await service.call('documents.list', { kind: 'liveRecord' });
  expect(records.map(({ value }) => value.study.title).sort()).toEqual(['New mix for Model', 'New mix for Model (2)']);
});

test('a deleted mandate or a missing cash rate stops the design, and nothing else', async () => {
  await design({}, { measurement: { currency: 'CHF' } });
  await expect(shown('design-test')).rejects.toThrow('what cash earned');
  await service.call('documents.delete', { kind: 'mandate', id: mandate });
  await expect(shown('design')).rejects.toThrow('mandate has been deleted');
  expect((await shown('allocation')).holdings).toBeDefined();
});

test('the decision paper on a mix tests its rule on the past alone, and replays an unnamed client’s money', async () => {
  const { document, figures } = await paperOn('design-test', await openAccount());
  const choices = figures('choices');
  ['cagr', 'volatility', 'fall', 'sharpe'].forEach((key, place) =>
    expect(choices[place], key).toEqual(near(EXPECTED.choices.map((each) => each[key]))),
  );
  expect(choices.at(-1)).toEqual(near(EXPECTED.costs, 6));
  expect(figures('stop-conditions').flat()).toEqual(EXPECTED.stops);
  expect(figures('replay').map(([value]) => value)).toEqual([89_510, ...near(EXPECTED.replays, -1)]);
  expect(JSON.stringify(document)).not.toMatch(/Lind|A1/);
});

test('the paper on a sleeve sets the model beside itself with no target, before its fee', async () => {
  await design({}, { feeBps: 0, measurement: { currency: 'CHF', riskFree: fund('Bills'), from: '2006-07' } });
  const plain = (await shown('performance'))['key-figures'].rows[0].values[0];
  for (const holding of [fund('Birch'), undefined]) {
    await design({}, { targets: [{ holding, volatility: 0.06 }] });
    const [returns, volatilities] = (await paperOn('managed')).figures('choices');
    expect(returns[0]).toBeCloseTo(plain, 3);
    expect(volatilities[1]).toBeLessThan(volatilities[0]);
    expect(volatilities[2]).toBeCloseTo(volatilities[1], 3);
  }
});

test('an account is replayed through a model on its own page', async () => {
  const of = { account: await openAccount() };
  const view = { kind: 'account', part: 'replay', of, period: { span: 'all' } };
  await expect(shown(view)).rejects.toThrow('follows no model');
  const { replay, basis } = await shown({ ...view, through: { portfolio: model } });
  expect(replay.rows[1].values[0]).toBeCloseTo(EXPECTED.replays[0], -1);
  expect(basis.basis.subjects.map(({ record }) => record)).toEqual(['actual', 'backtest']);
});

test('a tracked decision is tracked once, and Home says when it falls further than its test did', async () => {
  await service.call('live.adopt', { view: viewOf('design-test') });
  await expect(service.call('live.adopt', { view: viewOf('design-test') })).rejects.toThrow('tracked already');
  const stops = async (month) =>
    (await service.call('monthEnd.checklist', { month })).events.filter(({ kind }) => kind === 'stop');
  vi.setSystemTime(new Date('2024-02-02T12:00'));
  await service.add('Date,Alder,Birch,Bonds,Gold,Bills\n2024-01-31,-0.01,-0.01,-0.01,-0.01,0.001\n', {
    into: dataset,
    choices: { values: 'returns' },
  });
  await service.call('live.store', { month: '2024-01' });
  expect(await stops('2024-01')).toEqual([]);
  vi.setSystemTime(new Date('2024-03-02T12:00'));
  await service.add('Date,Alder,Birch,Bonds,Gold,Bills\n2024-02-29,-0.3,-0.3,-0.3,-0.3,0.001\n', {
    into: dataset,
    choices: { values: 'returns' },
  });
  const [{ text }] = await stops('2024-02');
  expect(text).toBe(
    `A fall from a peak has reached 29.5%, beyond the limit of ${Math.round(EXPECTED.stops[0] * 100)}%.`,
  );
});
