import { readFileSync } from 'node:fs';
import { libraryContext } from '../../src-main/compute/workspace/view-context';
import { Workspace } from '../../src-main/compute/workspace/workspace';
import { parseIsoDay } from '../../src-main/contract/basics/calendar';
import { fixture } from './places';
import { serviceInProcess } from './service-in-process';

const textOf = (name) => readFileSync(fixture(`figures/${name}`), 'utf8');
export const FIRM_FIGURES = JSON.parse(textOf('firm.json'));

const CORE = { 'Europe Equity': 0.4, 'US Equity': 0.2, 'Euro Bonds': 0.4 };
const CALM = { 'Euro Bonds': 0.7, Property: 0.3 };
const ACCOUNTS = ['Ash joint', 'Ash pension', 'Beech', 'Cherry', 'Damson', 'Elder'];

function columnsOf(file, names) {
  const [headings, ...rows] = textOf(file)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const places = ['Date', ...names].map((name) => headings.indexOf(name));
  return [headings, ...rows].map((cells) => places.map((place) => cells[place]).join()).join('\n');
}

/** A service with the firm of test/fixtures/figures/firm.py. The caller must `close` it. */
export async function withMadeUpFirm() {
  const service = await serviceInProcess();
  const { call, add, upload } = service;
  const save = async (kind, value, id) => (await call('documents.save', { kind, value, id })).id;
  const named = async (kind, name) => (await call('documents.list', { kind })).find(({ value }) => value.name === name);
  async function change(kind, name, changes) {
    const { id, value } = await named(kind, name);
    return save(kind, { ...value, ...changes }, id);
  }
  async function prices(file, names, name, currency) {
    const id = await add(columnsOf(file, names), { name, choices: { values: 'prices' } });
    for (const series of names) await call('datasets.describeSeries', { id, series, details: { currency } });
    return id;
  }
  const euros = await prices(
    'daily.csv',
    ['Europe Equity', 'Euro Bonds', 'Property', 'Equity Index'],
    'The exchange',
    'EUR',
  );
  const dollars = await prices('daily.csv', ['US Equity', 'Gold'], 'New York', 'USD');
  const monthly = await prices('monthly.csv', ['Market', 'Birch'], 'The index provider', 'EUR');
  await add(columnsOf('daily.csv', ['EURUSD']), { name: 'The central bank', choices: { values: 'exchange-rates' } });
  await add(textOf('facts.csv'), { name: 'Our facts', choices: { layout: 'attributes' } });
  const itemOf = (series) => ({
    dataset: series === 'US Equity' ? dollars : series === 'Market' ? monthly : euros,
    series,
  });
  const weighted = (weights) => Object.entries(weights).map(([series, weight]) => ({ item: itemOf(series), weight }));

  const owners = ACCOUNTS.map((number) => ({ number, client: `The ${number.split(' ')[0]} family`, currency: 'EUR' }));
  const files = await Promise.all(['firm-books.csv', 'firm-positions.csv'].map((name) => upload(textOf(name), name)));
  await call('books.commit', {
    files: files.flat(),
    choices: {},
    owners: { accounts: owners, newClients: { language: 'en', feeBps: 0 } },
  });
  const rule = { type: 'blend', parts: weighted({ 'Equity Index': 0.6, 'Euro Bonds': 0.4 }), rebalanceMonths: 1 };
  const benchmark = { benchmark: await save('benchmark', { name: 'Balanced', rule }) };
  const modelOf = (name, weights) =>
    save('portfolio', {
      name,
      allocations: [{ from: '2021-12', holdings: weighted(weights) }],
      rebalanceMonths: 3,
      costBps: 10,
      measurement: { currency: 'EUR' },
    });
  const [core, calm] = [await modelOf('Core', CORE), await modelOf('Calm', CALM)];
  const mandate = await save('mandate', { name: 'Invested', versions: [{ cash: { atMost: 0.1 } }] });
  const ids = {};
  for (const name of ACCOUNTS) {
    const first = { from: '2022-01-01', model: name === 'Elder' ? calm : core };
    const models = name === 'Elder' ? [first, { from: '2023-05-15', model: core }] : [first];
    const mandates = name === 'Cherry' || name === 'Beech' ? [{ from: '2022-01-01', mandate }] : undefined;
    ids[name] = await change('clientAccount', name, { benchmark, models, mandates });
  }
  /** Runs `work` as a compute process would. */
  function computed(work) {
    const workspace = new Workspace({ libraryPath: service.libraryPath, resources: '' });
    try {
      return work(libraryContext(workspace, parseIsoDay('2023-09-05')));
    } finally {
      workspace.library().close();
    }
  }
  return { ...service, save, named, change, computed, itemOf, ids, core, calm, benchmark };
}
