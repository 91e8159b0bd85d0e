// The small firm that every sequence starts from.
import { readFileSync } from 'node:fs';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { libraryContentsOf } from '../support/service';
import { serviceInProcess } from '../support/service-in-process';
import { ACTIONS, issue, update } from './actions';
import { pickOf } from './firm-actions';
import { RATES_FILE, daysOf, statementFile } from './market';
import { addFactsheet, fundsIn, importFunds, save, thing } from './model';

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

  // A past, so that a short sequence can reach the faults that need one.
  for (const split of birch.splits.slice(0, 2)) await ACTIONS.repair.run(service, model, [birch, split]);
  const words = ['Prudent', 'Houselayout'];
  await ACTIONS['save a document’s sections as a template'].run(
    { ...service, freshName: () => words.pop() },
    model,
    model.clients[0],
  );
  for (const [place, number] of ['Dingo771', 'Emu882'].entries())
    await ACTIONS['import a new account’s books'].run(
      { ...service, freshName: () => number },
      model,
      model.clients[place],
    );
  await ACTIONS['import books that overlap'].run(service, model, [model.accounts, [2, 5]]);
  const limits = { cash: { atLeast: 0.05 }, excluded: [pickOf(cedar)] };
  const mandate = thing('mandate', await save(service, 'mandate', { name: 'Nobonds', versions: [limits] }), 'Nobonds');
  model.mandates.push(mandate);
  await ACTIONS['give an account a model and a mandate'].run(service, model, [
    model.accounts[1],
    [model.models[0], mandate],
  ]);
  await ACTIONS['draft orders'].run(service, model, [model.accounts[1], { aim: 'rebalance' }]);
  await call('accounts.series', { of: { account: model.accounts[0].id } });
  await issue(service, model, model.clients[0], '2024-03', false);
  await update(
    service,
    model,
    bonds,
    daysOf('2024-04').filter((day) => day <= '2024-04-18'),
  );
}

/** The library's file and its model. They are made once, and each sequence gets a copy. */
export async function startingPoint() {
  const service = await serviceInProcess();
  const model = {
    datasets: [],
    clients: [],
    models: [],
    studies: [],
    factsheets: [],
    templates: [],
    archive: [],
    accounts: [],
    batches: [],
    mandates: [],
    composites: [],
    erasedMarks: [],
  };
  try {
    let file;
    await furnish(service, model);
    await service.restart(() => (file = readFileSync(service.libraryPath)));
    return { file, model };
  } finally {
    await service.close();
  }
}
