import { readFileSync } from 'node:fs';
import { accountReview } from '../../src-main/display/account-report';
import { fixture } from './places';
import { serviceInProcess } from './service-in-process';

const FACTS = 'Name,Asset class\nALDER,Shares\nBIRCH,Shares\nBOND,Bonds';
const fileOf = (name) => readFileSync(fixture(`accounts/${name}`));

/** A service with the books of test/fixtures/accounts, in francs. Lind has "Long" and "Young", and Moser "Reopened". The caller must `close` it. */
export async function withBookedAccounts() {
  const service = await serviceInProcess();
  const { call, add, upload } = service;
  const closes = await add(fileOf('closes.csv'), { name: 'The exchange' });
  for (const series of fileOf('closes.csv').toString().split('\n', 1)[0].split(',').slice(1))
    await call('datasets.describeSeries', { id: closes, series, details: { currency: 'USD' } });
  await add(fileOf('rates.csv'), { name: 'The central bank', choices: { values: 'exchange-rates' } });
  await add(FACTS, { name: 'Our facts', choices: { layout: 'attributes' } });
  async function book(content, clients = {}, currency = 'CHF') {
    const accounts = Object.entries(clients).map(([number, client]) => ({ number, client, currency }));
    const owners = { accounts, newClients: { language: 'en', feeBps: 0 } };
    return call('books.commit', { files: await upload(content, 'books.csv'), choices: {}, owners });
  }
  await book(fileOf('transactions.csv'), { Long: 'Lind', Young: 'Lind', Reopened: 'Moser' });
  const list = (kind) => call('documents.list', { kind });
  const named = async (kind, name) => (await list(kind)).find(({ value }) => value.name === name);
  return {
    ...service,
    closes,
    book,
    named,
    async change(name, changes) {
      const { id, value } = await named('clientAccount', name);
      await call('documents.save', { kind: 'clientAccount', id, value: { ...value, ...changes } });
    },
    /** Of the client or the account with that name. */
    async reviewOf(name, settings = {}) {
      const [client, account] = [await named('client', name), await named('clientAccount', name)];
      const contents = { clients: await list('client'), accounts: await list('clientAccount') };
      const report = accountReview(client ? { client: client.id } : { account: account.id }, contents);
      return { ...report, asOf: '2023-06', locale: 'en-GB', document: { ...report.document, ...settings } };
    },
  };
}
