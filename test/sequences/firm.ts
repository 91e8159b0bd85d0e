// The small firm that every sequence starts from, and the model: what its user would expect to find, as plain data.
import { readFileSync } from 'node:fs';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { libraryContentsOf } from '../support/service';
import { serviceInProcess } from '../support/service-in-process';
import { DAYS, RATES_FILE, endOf, pricesFile, statementFile } from './market';

export const AS_PRICES = { values: 'prices' };

/** Something that the library stores. Its `state` is `in use`, `binned` or `erased`, and its newest name comes first. */
export const thing = (kind, id, name, more = {}) => ({ kind, id, names: [name], state: 'in use', ...more });
export const nameOf = ({ names }) => names[0];
export const keyOf = ({ kind, id }) => ({ kind, id });
export const inUse = (things) => things.filter(({ state }) => state === 'in use');

export const thingsOf = ({ datasets, clients, models, studies, factsheets, archive }) => [
  ...datasets,
  ...clients,
  ...models,
  ...studies,
  ...factsheets,
  ...archive,
];
export const fundsIn = (datasets) => datasets.flatMap(({ funds }) => funds);
export const datasetOf = (model, { dataset }) => model.datasets.find(({ id }) => id === dataset);
export const modelFollowed = (model, { follows }) => model.models.find(({ id }) => id === follows);

/** The funds behind a client, a model portfolio, a study or a factsheet. */
export function fundsOf(model, holder) {
  const { holds } = modelFollowed(model, holder) ?? holder;
  return fundsIn(model.datasets).filter(({ heading }) => holds.includes(heading));
}

/** What it is built on that is in the bin, or erased. */
export function lackedBy(model, holder) {
  const own = model.datasets.filter(({ id, funds }) => {
    return holder.uses.includes(id) || funds.some(({ heading }) => holder.holds.includes(heading));
  });
  const followed = modelFollowed(model, holder);
  const all = [...own, ...(followed ? [followed, ...lackedBy(model, followed)] : [])];
  return all.filter(({ state }) => state !== 'in use');
}

export async function save({ call }, kind, value, id) {
  return (await call('documents.save', { kind, value, id })).id;
}

export async function read({ call }, kind, id) {
  return (await call('documents.list', { kind })).find((each) => each.id === id).value;
}

/** Imports funds with prices to the end of March. Each is given as its name, its seed and the dates of its splits. */
export async function importFunds(service, model, name, wanted) {
  const days = DAYS.filter((day) => day <= endOf('2024-03'));
  const funds = wanted.map(([own, seed, dates = []]) => {
    const [heading, splits] = [`${own} (USD)`, dates.map((date) => ({ date, repair: null }))];
    return { heading, names: [heading], seed, splits, corrected: [], currency: 'USD' };
  });
  const id = await service.add(pricesFile(funds, days), { name, choices: AS_PRICES });
  const dataset = thing('dataset', id, name, { days, funds: funds.map((fund) => ({ ...fund, dataset: id })) });
  model.datasets.push(dataset);
  return dataset;
}

export async function addFactsheet(service, model, dataset) {
  const [fund] = dataset.funds;
  const report = fundFactsheet({ id: dataset.id, name: nameOf(dataset) }, nameOf(fund));
  const id = await save(service, 'report', { ...report, document: { template: 'factsheet' } });
  model.factsheets.push(thing('report', id, '', { report: id, holds: [fund.heading], uses: [] }));
}

async function furnish(service, model) {
  const { call, add, upload } = service;
  const splits = ['2024-01-17', '2024-02-14', '2024-03-13'];
  const shares = await importFunds(service, model, 'Shareprices', [
    ['Alder', 1],
    ['Birch', 2, splits],
  ]);
  const bonds = await importFunds(service, model, 'Bondprices', [['Cedar', 3]]);
  const [alder, birch, cedar] = fundsIn(model.datasets);
  const rates = { dataset: await add(RATES_FILE, { name: 'Eurorates' }), base: 'EUR' };
  const people = [
    { name: 'Quokka', account: 'Numbat', worth: 731_000, fund: alder },
    { name: 'Wombat', account: 'Bilby', worth: 4_862_000, fund: cedar },
  ];
  const files = [];
  for (const { account, worth } of people) files.push(...(await upload(statementFile(worth), `${account}.csv`)));
  const { id: custodian } = await call('import.commit', {
    files,
    name: 'Custody',
    choices: { values: 'account-values' },
  });
  model.datasets.push(
    thing('dataset', rates.dataset, 'Eurorates', { funds: [] }),
    thing('dataset', custodian, 'Custody', { funds: [] }),
  );

  const holding = (...funds) => [
    {
      holdings: funds.map(({ dataset, heading }) => ({ item: { dataset, series: heading }, weight: 1 / funds.length })),
    },
  ];
  const balanced = { name: 'Balanced', allocations: holding(alder, cedar), measurement: { currency: 'USD', rates } };
  const portfolio = await save(service, 'portfolio', balanced);
  const [holds, uses] = [[alder.heading, cedar.heading], [rates.dataset]];
  model.models.push(thing('portfolio', portfolio, 'Balanced', { portfolio, holds, uses }));

  for (const { name, account, worth, fund } of people) {
    const client = { name, currency: 'USD', language: 'en', feeBps: 0 };
    const id = await save(service, 'client', client);
    const measurement = {
      value: worth,
      valuedIn: '2024-01',
      rates,
      statement: { dataset: custodian, series: account },
    };
    const own = await save(service, 'portfolio', {
      name: 'Savings',
      client: id,
      allocations: holding(fund),
      measurement,
    });
    const review = portfolioDocument(portfolioSubject(await libraryContentsOf(call), own), client);
    const more = { account, worth, currency: 'USD', portfolio: own, report: await save(service, 'report', review) };
    model.clients.push(thing('client', id, name, { ...more, holds: [fund.heading], uses: [...uses, custodian] }));
  }

  const study = {
    format: 1,
    title: 'Timberstudy',
    data: { d: { library: shares.id }, fx: { library: rates.dataset } },
    currency: 'USD',
    rates: { dataset: 'fx', base: 'EUR' },
    strategies: [{ name: 'Held', type: 'hold', of: `d/${birch.heading}` }],
  };
  const { id } = await call('studies.save', { study });
  model.studies.push(thing('study', id, study.title, { holds: [birch.heading], uses }));
  await addFactsheet(service, model, bonds);
}

/** The library's file and its model. They are made once, and each sequence gets a copy. */
export async function startingPoint() {
  const service = await serviceInProcess();
  const model = { datasets: [], clients: [], models: [], studies: [], factsheets: [], archive: [], erasedMarks: [] };
  try {
    let file;
    await furnish(service, model);
    await service.restart(() => (file = readFileSync(service.libraryPath)));
    return { file, model };
  } finally {
    await service.close();
  }
}
