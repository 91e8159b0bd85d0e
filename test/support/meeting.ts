import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { missingReviews } from '../../src-main/display/account-report';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { libraryContentsOf } from './service';
import { serviceInProcess } from './service-in-process';
import { monthsCsv, pricesOf } from './updating';
import { firmOverviewReport } from '../../src-main/display/firm-report';

export const IN_THE_ROOM = 'Alder family (made up)';
export const OTHERS = /Birch|Cedar|Dogwood|Elm (Trust|income)|Quokka|Sample client|SAMPLE-[2-5]01|Our best/g;

/** The sample with its accounts, and other clients in each place where one can be. The caller must `close` it. */
export async function firmWithAVisitor() {
  const service = await serviceInProcess(() => {});
  const { call, upload } = service;
  const list = (kind) => call('documents.list', { kind });
  const save = async (kind, value) => (await call('documents.save', { kind, value })).id;
  await call('accounts.addSample', {});
  const [clients, accounts] = [await list('client'), await list('clientAccount')];
  const named = (all, word) => all.find(({ value }) => value.name.startsWith(word));
  const [own, other, account] = [named(clients, 'Alder'), named(clients, 'Birch'), named(accounts, 'Birch')];

  const statement = (start) => monthsCsv({ Value: pricesOf(start, start), Deposits: pricesOf(1).map(() => 10) });
  const files = [...(await upload(statement(7001), 'Quokka.csv')), ...(await upload(statement(9001), 'Alder.csv'))];
  const { id: statements } = await call('import.commit', {
    files,
    name: 'Quokka',
    choices: { values: 'account-values' },
  });
  const { value: model } = named(await list('portfolio'), 'Balanced');
  const portfolioOf = (client, series) =>
    save('portfolio', {
      ...model,
      name: 'Savings',
      client,
      measurement: { statement: { dataset: statements, series } },
    });
  const quokka = await save('client', { ...own.value, name: 'Quokka', mandates: undefined });
  const portfolios = { own: await portfolioOf(own.id, 'Alder'), other: await portfolioOf(quokka, 'Quokka') };
  await save('portfolio', { ...model, name: 'Model for Quokka' });
  await save('mandate', { name: 'Limits of the Dogwoods', versions: [{}] });

  const composite = await save('composite', {
    name: 'Our best',
    currency: 'USD',
    accounts: accounts.map(({ id }) => id),
  });
  const series = await call('accounts.series', { of: { account: account.id } });
  const pooled = await call('accounts.series', { of: { composite } });
  const household = await call('accounts.series', { of: { client: own.id } });
  const strategies = [{ name: 'Birch as it was', type: 'hold', of: `d/${series.series}` }];
  const study = { format: 1, title: 'Endowments', data: { d: { library: series.dataset } }, strategies };
  await call('studies.save', { study });

  const reviews = missingReviews([], { clients, accounts });
  await call('reports.saveMany', { reports: [...reviews, firmOverviewReport()] });
  for (const [id, client] of [
    [portfolios.own, own.value],
    [portfolios.other, { ...own.value, name: 'Quokka' }],
  ]) {
    const report = portfolioDocument(portfolioSubject(await libraryContentsOf(call), id), client);
    await save('report', report);
    await call('reports.issue', { report });
  }
  await call('reports.issue', { report: reviews.find(({ client }) => client === IN_THE_ROOM) });
  await call('bin.put', { kind: 'client', id: named(clients, 'Elm').id });
  return {
    ...service,
    list,
    save,
    own,
    other,
    quokka,
    account,
    ownAccount: named(accounts, 'Alder'),
    portfolios,
    series,
    statements,
    pooled,
    household,
    study,
  };
}
