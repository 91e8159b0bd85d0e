// The expected values are from test/fixtures/figures/firm.py.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { compositesIn } from '../../../src-main/compose/accounts/composites';
import { writeDocument } from '../../../src-main/compute/documents/write-document';
import { accountReview } from '../../../src-main/display/account-report';
import { compositeFactsheet, firmOverviewReport } from '../../../src-main/display/firm-report';
import { withExhibit } from '../../../src-main/display/templates';
import { ClientFolders } from '../../../src-main/service/documents/client-folders';
import { recipeFor } from '../../../src-main/service/stored-work/recipe';
import { snapshotOf } from '../../../src-main/service/stored-work/snapshot';
import { FIRM_FIGURES, withMadeUpFirm } from '../../support/made-up-firm';
import { textOfPdf } from '../../support/pdf';
import { bytesOf, libraryContentsOf } from '../../support/service';
import { differencesOf } from '../documents/figures/printed';

let firm;
beforeAll(async () => void (firm = await withMadeUpFirm()));
afterAll(() => firm.close());

const OVERVIEW = { ...firmOverviewReport(), asOf: '2023-08' };
const list = (kind) => firm.call('documents.list', { kind });
const recipeOf = (report) =>
  firm.computed(({ workspace }) => ({
    ...recipeFor(report, snapshotOf(workspace.library())),
    preparedOn: '2023-09-05',
  }));
const written = (recipe) =>
  firm.computed((context) =>
    writeDocument(recipe, recipe.report.document, { ...context, pins: recipe.pins, books: recipe.books }),
  );
const composite = async (only, period = { span: 'year', to: '2023-08-31' }) => {
  const exhibits = await firm.call('views.show', { view: { kind: 'firm', part: 'composites', period, only } });
  return Object.fromEntries(exhibits.map((each) => [each.id, each]));
};

test('every figure of the overview', () => {
  expect(differencesOf(written(recipeOf(OVERVIEW)), FIRM_FIGURES.overview), 'Mend the figure, or firm.py').toEqual([]);
});

test('the overview lists a break without being held by it, and is archived under no client', async () => {
  const { check, outgoing } = await firm.call('reports.export', { report: OVERVIEW });
  expect(check.problems.filter(({ holds }) => holds)).toEqual([]);
  await firm.call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
  const [{ id }] = firm.computed(({ workspace }) => workspace.library().catalogue.items());
  const { recipe } = firm.computed(({ workspace }) => workspace.library().reports.read(id));
  expect(recipe.issue.clientId).toBeUndefined();

  // What it was made from stays as it was, and a corrected row shows as a restatement.
  const before = written(recipe).document;
  await firm.change('clientAccount', 'Elder', { models: [] });
  const row = { date: '2023-07-03', type: 'fee', amount: '-9000', currency: 'EUR' };
  const { batch } = await firm.call('accounts.edit', { id: firm.ids.Beech, edits: [{ row }] });
  expect(written(recipe).document).toEqual(before);
  expect(await firm.call('reports.restated', { ids: [id] })).toMatchObject([
    { id, count: expect.toSatisfy((count) => count > 5) },
  ]);
  await firm.call('accounts.setUndone', { batch, isUndone: true });
  await firm.change('clientAccount', 'Elder', {
    models: [
      { from: '2022-01-01', model: firm.calm },
      { from: '2023-05-15', model: firm.core },
    ],
  });
  expect(await firm.call('reports.restated', { ids: [id] })).toEqual([]);
});

test('the firm’s figures cannot name a client or go into a client’s document, and month end files them apart', async () => {
  const review = accountReview(
    { account: firm.ids.Beech },
    { clients: await list('client'), accounts: await list('clientAccount') },
  );
  const added = withExhibit(review, OVERVIEW.views[0], 'composites', 'Composites');
  for (const report of [
    { ...OVERVIEW, client: 'The Beech family' },
    added,
    { ...added, client: undefined },
    { ...added, client: undefined, document: undefined },
  ])
    for (const [name, input] of [
      ['reports.export', { report }],
      ['documents.save', { kind: 'report', value: report }],
    ])
      expect((await firm.refusal(name, input)).message).toMatch(/cannot go into a document for a client/);
  const id = await firm.save('report', OVERVIEW);
  const path = firm.computed(({ workspace }) =>
    new ClientFolders(firm.folder, workspace.library()).pathOf(id, '2023-08'),
  );
  expect(path).toMatch(/Internal.2023-08$/);
});

test('a model’s composite keeps a closed account, and takes one that joined from its first whole month', async () => {
  const { rows } = (await composite({ model: firm.core }))['composite-members'];
  expect(Object.fromEntries(rows.map(({ label, values }) => [label, values.slice(0, 2).join(' to ')]))).toMatchObject({
    Damson: 'Jan 2023 to Mar 2023',
    Elder: 'Jun 2023 to Aug 2023',
    Beech: 'Jan 2023 to Aug 2023',
  });
  expect(rows.flatMap(({ label, isMarked }) => (isMarked ? label : []))).toEqual(['Cherry']);
});

test('closes that are late are told once for each dataset, however many accounts hold them', async () => {
  const { check } = await firm.call('reports.preview', { report: { ...OVERVIEW, asOf: '2023-10' } });
  const late = check.problems.filter(({ message }) => /^The data for .* does not reach Oct 2023/.test(message));
  expect(late.map(({ remedy }) => remedy.split('"')[1]).sort()).toEqual(['New York', 'The exchange']);
});

test('a composite’s factsheet has its actual record, follows the books, and names no client', async () => {
  const terms = compositesIn({
    accounts: await list('clientAccount'),
    portfolios: await list('portfolio'),
    composites: [],
  });
  const core = terms.find(({ name }) => name === 'Core');
  const item = await firm.call('accounts.series', { of: core.of });
  const stored = () =>
    firm.computed(({ workspace }) => [
      ...workspace.load({ library: item.dataset }, '').dataset.table.columns[0].values,
    ]);
  expect(stored()).toEqual(Object.values(FIRM_FIGURES.core).map((value) => expect.closeTo(value, 10)));

  const report = { ...compositeFactsheet(core, item, await libraryContentsOf(firm.call)), asOf: '2023-08' };
  const { file, check } = await firm.call('reports.preview', { report });
  const text = await textOfPdf(bytesOf(file));
  expect(text).toMatch(/Core composite[^]*Past performance[^]*not a fund[^]*GIPS/);
  expect(text + JSON.stringify(check)).not.toMatch(/Ash|Beech|Cherry|Damson|Elder|ypothetical|The fund|as published/);
  // The assets, and the highest less the lowest return, are those of the overview in `FIRM_FIGURES`.
  expect(text).toMatch(/Accounts Assets Best less worst\s+2023\* 5 2,722,596 5\.40%/);
  // Beech's break puts the record in doubt.
  expect(check.problems).toContainEqual(expect.objectContaining({ kind: 'books', holds: true }));

  await firm.change('clientAccount', 'Cherry', { models: [] });
  expect(stored().at(-1)).not.toBeCloseTo(FIRM_FIGURES.core['2023-08'], 6);
  await firm.change('portfolio', 'Core', { name: 'Main' });
  expect((await firm.call('datasets.list')).map(({ name }) => name)).toContain('Main composite');

  // With no follower left, no return of theirs is left either.
  for (const { value } of await list('clientAccount')) await firm.change('clientAccount', value.name, { models: [] });
  const { outline, keptFor } = (await firm.call('datasets.list')).find(({ id }) => id === item.dataset);
  expect([outline.series[0].count, keptFor.doubts]).toEqual([0, [expect.stringContaining('no account follows')]]);
});

test('a composite of named accounts is in its own currency, has no model, and does not link across a month with no member', async () => {
  const late = await firm.save('clientAccount', { name: 'Late', number: 'L', currency: 'EUR' });
  const row = { date: '2023-06-12', type: 'deposit', amount: '1000', currency: 'EUR' };
  await firm.call('accounts.edit', { id: late, edits: [{ row }] });
  const id = await firm.save('composite', { name: 'Chosen', currency: 'USD', accounts: [firm.ids.Damson, late] });
  const own = await composite({ composite: id });
  expect(own.composites.subtitle).toMatch(/USD.*Jul 2023 to Aug 2023/);
  expect(own.composites.columns.map(({ label }) => label)).toEqual(['Accounts', 'Assets', 'Composite (actual)']);
  expect(own.basis.basis.subjects).toEqual([{ name: 'Accounts', record: 'actual' }]);

  await firm.call('documents.delete', { kind: 'composite', id });
  const view = { kind: 'firm', part: 'composites', period: { span: 'all' }, only: { composite: id } };
  expect((await firm.refusal('views.show', { view })).message).toMatch(/has been deleted/);
});

test('an account that cannot be valued is left out by name, and holds the overview', async () => {
  const id = await firm.save('clientAccount', { name: 'Yen', number: 'Y', currency: 'JPY' });
  await firm.call('accounts.edit', {
    id,
    edits: [{ row: { date: '2023-01-05', type: 'deposit', amount: '5', currency: 'JPY' } }],
  });
  const { file, check } = await firm.call('reports.preview', { report: OVERVIEW });
  expect(await textOfPdf(bytesOf(file))).toMatch(/“Yen” cannot be valued/);
  expect(check.problems).toContainEqual(expect.objectContaining({ holds: true, link: { to: 'account', account: id } }));
});
