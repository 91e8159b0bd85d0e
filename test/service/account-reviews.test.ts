import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { expect, onTestFinished, test } from 'vitest';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { missingReviews } from '../../src-main/display/account-report';
import { ENGLISH } from '../../src-main/display/languages/english';
import { CATALOGUES } from '../../src-main/display/languages/phrasebook';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { inLanguage, withExhibit } from '../../src-main/display/templates';
import { withBookedAccounts } from '../support/booked-accounts';
import { recalculated } from '../support/formulas';
import { layoutFaults, readPdf, textOfPdf } from '../support/pdf';
import { filesWith } from '../support/references';
import { bytesOf } from '../support/service';

const MONTH = '2023-06';
const HEADINGS = 'Date,Account,Type,Instrument,Units,Price,Amount,Currency,Fee,Tax,Reference';

async function firm() {
  const own = await withBookedAccounts();
  onTestFinished(own.close);
  const { call } = own;
  const list = (kind) => call('documents.list', { kind });
  const missing = async () =>
    missingReviews(
      (await list('report')).map(({ value }) => value),
      { clients: await list('client'), accounts: await list('clientAccount') },
    );
  async function issue(ids, month = MONTH) {
    const { results, outgoing } = await call('monthEnd.issue', { month, reports: ids.map((id) => ({ id })) });
    if (outgoing) await call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
    const pdfs = outgoing ? new AdmZip(bytesOf(outgoing.file)).getEntries().map((each) => each.getData()) : [];
    return { statuses: results.map(({ status }) => status), results, pdfs };
  }
  const { ids } = await call('reports.saveMany', { reports: await missing() });
  const holding = async (report) =>
    (await call('reports.preview', { report })).check.problems.filter(({ holds }) => holds);
  return { ...own, list, missing, issue, ids, holding };
}

test('in each language a review has at most five pages, no clash, nothing in English and nothing hypothetical', async () => {
  const { call, change, closes, reviewOf } = await firm();
  for (const name of ['Long', 'Young']) await change(name, { benchmark: { dataset: closes, series: 'BIRCH' } });
  for (const [language, style] of [
    ['en', 'banner'],
    ['de', 'editorial'],
    ['fr', 'grid'],
    ['nb', 'banner'],
  ]) {
    const report = inLanguage(await reviewOf('Lind', { style, listsTransactions: true }), language);
    const { pages, text } = await readPdf(bytesOf((await call('reports.preview', { report })).file));
    const english = Object.entries(ENGLISH).flatMap(([key, phrase]) =>
      phrase === CATALOGUES[language][key] ? [] : (phrase.match(/[A-Za-z ,]{18,}/g) ?? []),
    );
    expect([pages.length <= 5, pages.flatMap(layoutFaults), english.filter((each) => text.includes(each))]).toEqual([
      true,
      [],
      [],
    ]);
    expect(text).not.toMatch(/hypot|Moser|Reopened/i);
  }
});

test('an issued review is made again after its books change, is restated only by a correction, and goes with its client', async () => {
  const { call, book, named, missing, issue, ids, change, folder } = await firm();
  expect([ids.length, await missing()]).toEqual([2, []]);
  expect((await issue(ids)).statuses).toEqual(['issued', 'issued']);
  const archived = await call('reports.list', {});
  const idOf = (client) => archived.find((each) => each.client === client).id;
  const restated = async () =>
    (await call('reports.restated', { ids: archived.map(({ id }) => id) })).map(({ id }) => id);

  await book(`${HEADINGS}\n2023-07-03,Young,deposit,,,,500,CHF,,,N1`);
  await change('Young', { name: 'Younger' });
  expect(await restated()).toEqual([]);

  const { batch } = await book(`${HEADINGS}\n2023-05-03,Young,fee,,,,-900,CHF,,,N2`);
  expect(await restated()).toEqual([idOf('Lind')]);
  expect((await call('monthEnd.checklist', { month: MONTH })).events).toContainEqual(
    expect.objectContaining({ kind: 'restated', subject: expect.stringContaining('Lind') }),
  );
  expect((await call('reports.remake', { id: idOf('Lind') })).isIdentical).toBe(true);
  await call('accounts.setUndone', { batch, isUndone: true });
  expect(await restated()).toEqual([]);

  await call('bin.erase', { item: { kind: 'client', id: (await named('client', 'Lind')).id }, deletesBackups: true });
  expect(await call('reports.list', {})).toMatchObject([{ client: 'Moser' }]);
  expect(filesWith({ scratch: { folder, path: (name) => join(folder, name) } }, 'Lind')).toEqual([]);
  expect((await call('reports.remake', { id: idOf('Moser') })).isIdentical).toBe(true);
});

test('an issued review is made again after its closes are updated, and is restated only by a corrected close', async () => {
  const { call, add, issue, ids, closes } = await firm();
  await issue([ids[0]]);
  const [{ id }] = await call('reports.list', {});
  const restatedBy = async (...lines) => {
    await add(['Date,ALDER,BIRCH,BOND', '2023-06-29,64.31,41.77,109.48', ...lines].join('\n'), { into: closes });
    expect((await call('reports.remake', { id })).isIdentical).toBe(true);
    return (await call('monthEnd.checklist', { month: MONTH })).events.filter(({ kind }) => kind === 'restated').length;
  };
  expect(await restatedBy('2023-06-30,64.96,41.79,109.38', '2023-07-03,65,42,109')).toBe(0);
  expect(await restatedBy('2023-06-30,64.96,42.79,109.38')).toBe(1);
});

test('the review of an account that closed before its period is held, and gives no return for the last year', async () => {
  const { call, book, reviewOf, holding } = await firm();
  const rows = ['2022-03-01,Gone,deposit,,,,900,CHF,,,G1', '2023-02-10,Gone,withdrawal,,,,-900,CHF,,,G2'];
  await book([HEADINGS, ...rows].join('\n'), { Gone: 'Shaw' });
  const report = { ...(await reviewOf('Shaw')), asOf: MONTH };
  expect(await holding({ ...report, asOf: '2023-02' })).toEqual([]);
  expect(await holding(report)).toMatchObject([{ message: expect.stringContaining('since 10 Feb 2023') }]);
  expect(await textOfPdf(bytesOf((await call('reports.preview', { report })).file))).not.toContain('1 year');
});

test('a break holds every document of its client and of no other, until it is explained', async () => {
  const { call, book, named, list, change, issue, ids, closes } = await firm();
  const client = await named('client', 'Lind');
  const allocations = [{ from: '2022-03', holdings: [{ item: { dataset: closes, series: 'BIRCH' }, weight: 1 }] }];
  const rates = { dataset: closes + 1, base: 'EUR' };
  const portfolio = await call('documents.save', {
    kind: 'portfolio',
    value: { name: 'Held', client: client.id, allocations, measurement: { rates } },
  });
  const contents = {
    datasets: await call('datasets.list'),
    studies: [],
    benchmarks: [],
    clients: await list('client'),
    portfolios: await list('portfolio'),
  };
  const other = await call('documents.save', {
    kind: 'report',
    value: portfolioDocument(portfolioSubject(contents, portfolio.id), client.value),
  });

  await book('Date,Account,Instrument,Units\n2023-06-30,Young,BIRCH,1010');
  const { statuses, results } = await issue([...ids, other.id]);
  expect(statuses).toEqual(['held', 'issued', 'held']);
  expect(results.map(({ problems }) => problems.filter(({ holds }) => holds).map(({ kind }) => kind))).toEqual([
    ['break'],
    [],
    ['break'],
  ]);

  await change('Young', { explained: [{ instrument: 'BIRCH', excess: '-10', reason: 'A trade has not settled.' }] });
  const { pdfs } = await issue([ids[0], other.id]);
  expect([pdfs.length, await textOfPdf(pdfs[0])]).toEqual([2, expect.not.stringContaining('open questions')]);
});

test('late closes, a late or suspect benchmark, a short sale and another client’s figures each hold a review', async () => {
  const { add, book, change, closes, reviewOf, holding } = await firm();
  const [lind, moser] = [await reviewOf('Lind'), await reviewOf('Moser')];
  expect(await holding(moser)).toEqual([]);
  expect(await holding({ ...moser, asOf: '2023-07' })).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(/"ALDER".*Jun 2023/) }),
  );
  expect(await holding(withExhibit(moser, lind.views[0], 'account-positions', 'Positions'))).toMatchObject([
    { kind: 'other-client' },
  ]);

  const index = await add('Date,Index (CHF)\n2022-10-31,100\n2022-11-30,101\n2022-12-31,102\n2023-01-31,101', {
    name: 'Index',
  });
  await change('Reopened', { benchmark: { dataset: index, series: 'Index (CHF)' } });
  expect(await holding(moser)).toMatchObject([{ kind: 'stale', message: expect.stringContaining('benchmark') }]);
  await change('Long', { benchmark: { dataset: closes, series: 'ALDER' } });
  expect(await holding(await reviewOf('Long'))).toMatchObject([{ kind: 'grave' }]);

  await book(`${HEADINGS}\n2023-06-12,Young,sell,BIRCH,1500,40,60000,USD,,,N1`);
  expect(await holding(await reviewOf('Young'))).toMatchObject([
    { kind: 'books', message: expect.stringContaining('500 more units') },
  ]);
});

test('closes that say they are in pence are taken so with no trade to show it, and a benchmark of bare closes is pointed out', async () => {
  const { add, book, call, change, named } = await firm();
  const closes = ['05-31', '06-30'].flatMap((day) => [`2023-${day},OAK,4000,GBX`, `2023-${day},ELM,40,GBP`]);
  const dataset = await add(['Date,Ticker,Close,Currency', ...closes].join('\n'), { name: 'London' });
  await add('Ticker,Name\nELM,Elm Holdings', { name: 'Names', choices: { layout: 'attributes' } });
  const rows = ['OAK', 'ELM'].map((code) => `2023-05-31,Heir,transfer-in,${code},10,,,GBP,,,`);
  await book([HEADINGS, ...rows].join('\n'), { Heir: 'Shaw' }, 'GBP');
  await change('Heir', { benchmark: { dataset, series: 'ELM' } });
  const of = { account: (await named('clientAccount', 'Heir')).id };
  const { exhibits, problems } = await call('accounts.page', { of, period: { span: 'all' } });
  const table = (id) => exhibits.find((each) => each.id === id);
  expect(table('account-positions').total.values[2]).toBe(800);
  expect(table('account-positions').rows.map(({ values }) => values[1])).toContain('GBX 4,000.00');
  expect(table('account-returns').rows.map(({ label }) => label)).toContain('Elm Holdings');
  expect(problems.map(({ message }) => message).join()).toMatch(
    /of "Elm Holdings" are taken to be in pounds.*flatters/,
  );
});

test('the working of a household’s quarter arrives at the return on its page', async () => {
  const { call, named } = await firm();
  const subject = { of: { client: (await named('client', 'Lind')).id }, period: { span: 'quarter', to: '2023-06-30' } };
  const [results] = recalculated(bytesOf(await call('accounts.working', subject)));
  const { rows } = (await call('accounts.page', subject)).exhibits.find(({ id }) => id === 'account-key');
  for (const name of ['Time-weighted', 'Money-weighted'])
    expect(Object.fromEntries(results)[`${name} return`]).toBeCloseTo(
      rows.find(({ label }) => label === name).values[0],
      9,
    );
});
