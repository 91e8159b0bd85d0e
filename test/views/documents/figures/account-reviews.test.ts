// Every figure that an account's review prints or draws, against test/fixtures/figures/accounts.py.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeDocument } from '../../../../src-main/compute/documents/write-document';
import { libraryContext } from '../../../../src-main/compute/workspace/view-context';
import { Workspace } from '../../../../src-main/compute/workspace/workspace';
import { parseIsoDay } from '../../../../src-main/contract/basics/calendar';
import { itemsOf } from '../../../../src-main/contract/documents/client-document';
import { recipeFor } from '../../../../src-main/service/stored-work/recipe';
import { snapshotOf } from '../../../../src-main/service/stored-work/snapshot';
import { withBookedAccounts } from '../../../support/booked-accounts';
import { fixture } from './documents';
import { differencesOf } from './printed';

const EXPECTED = JSON.parse(fixture('accounts.json'));
const ADVICE = 'Mend the figure, or work it out in test/fixtures/figures/accounts.py';

let firm;
beforeAll(async () => void (firm = await withBookedAccounts()));
afterAll(() => firm.close());

function written(report) {
  const workspace = new Workspace({ libraryPath: firm.libraryPath, resources: '' });
  const recipe = { ...recipeFor(report, snapshotOf(workspace.library())), preparedOn: '2023-09-05' };
  const context = { ...libraryContext(workspace, parseIsoDay(report.asOf), recipe.pins), books: recipe.books };
  try {
    return writeDocument(recipe, report.document, context);
  } finally {
    workspace.library().close();
  }
}

test('a household against a benchmark, with its transactions', async () => {
  for (const name of ['Long', 'Young'])
    await firm.change(name, { benchmark: { dataset: firm.closes, series: 'BIRCH' } });
  const review = written(await firm.reviewOf('Lind', { listsTransactions: true }));
  expect(differencesOf(review, EXPECTED.household), ADVICE).toEqual([]);
});

test('a year of an account under a mandate, whose rounded lines add up', async () => {
  const limits = {
    ranges: [{ fact: 'Asset class', group: 'Shares', atLeast: 0.2, atMost: 0.9 }],
    cash: { atMost: 0.6 },
    positionCap: 0.7,
  };
  const { id } = await firm.call('documents.save', { kind: 'mandate', value: { name: 'Growth', versions: [limits] } });
  await firm.change('Long', { benchmark: undefined, mandates: [{ from: '2022-01-01', mandate: id }] });
  const report = await firm.reviewOf('Long');
  const review = written({ ...report, views: [{ ...report.views[0], period: { span: '1y' } }] });
  expect(differencesOf(review, EXPECTED['under a mandate']), ADVICE).toEqual([]);
  for (const [table, column] of [
    ['account-bridge', 0],
    ['account-contribution', 1],
  ]) {
    const { rows } = itemsOf(review.document.sections).find((item) => item.id === table);
    const amounts = rows.map(({ cells }) => Number(cells[column].text.replace('−', '-').replaceAll(',', '')));
    expect(amounts.slice(0, -1).reduce((a, b) => a + b)).toBe(amounts.at(-1));
  }
});

test('an account that was closed for a time', async () => {
  expect(differencesOf(written(await firm.reviewOf('Moser')), EXPECTED.reopened), ADVICE).toEqual([]);
});

test('the range of outcomes', async () => {
  const days = fixture('daily.csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const columns = (heading, ...places) =>
    [heading, ...days.slice(1).map((cells) => [0, ...places].map((place) => cells[place]).join())].join('\n');
  await firm.add(columns('Date,Euro Bonds (EUR),US Equity (USD)', 2, 5), { name: 'Funds' });
  const dataset = await firm.add(columns('Date,EURUSD', 7), { name: 'Rates', choices: { values: 'exchange-rates' } });
  const [pricing] = await firm.call('documents.list', { kind: 'pricing' });
  await firm.call('documents.save', {
    kind: 'pricing',
    id: pricing.id,
    value: { ...pricing.value, rates: { dataset, base: 'EUR' } },
  });
  const rows = [
    'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Fee,Tax,Reference',
    '2022-09-01,Saver,deposit,,,,20000,EUR,,,',
    '2022-09-01,Saver,transfer-in,Euro Bonds,2000,,,EUR,,,',
    '2022-09-01,Saver,transfer-in,US Equity,500,,,USD,,,',
    '2023-08-31,Saver,fee,,,,-1000,EUR,,,',
  ];
  await firm.book(rows.join('\n'), { Saver: 'Nyberg' }, 'EUR');
  const report = await firm.reviewOf('Nyberg', { outlook: { years: 4, returnCut: 0.02 } });
  const { document } = written({ ...report, asOf: '2023-08' });
  const sections = document.sections.filter(({ id }) => id === 'outlook' || id === 'notes');
  expect(differencesOf({ document: { sections }, fields: { figures: [] } }, EXPECTED.outcomes), ADVICE).toEqual([]);
});
