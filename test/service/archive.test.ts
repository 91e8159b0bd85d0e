// What is archived, under which month, and what happens to a month end while the library changes beneath it.
import { mkdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { DEFAULT_BRANDING } from '../../src-main/contract/documents/report';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { erase } from '../../src-main/service/library/erasing/erase';
import { Library } from '../../src-main/store/library/library';
import { ballast, ballastJson } from '../support/cli';
import { filesUnder } from '../support/places';
import { bytesOf, libraryContentsOf } from '../support/service';
import { serviceInProcess } from '../support/service-in-process';
import { monthsCsv, pricesOf, returnsOf } from '../support/updating';

const PRICES = { Alder: pricesOf(1), Birch: pricesOf(2) };
const choices = { values: 'prices' };
/** The prices start in January 2022, and 33 months reach September 2024. */
const pricesTo = (count) => monthsCsv({ Alder: PRICES.Alder.slice(0, count), Birch: PRICES.Birch.slice(0, count) });

function setClock(time) {
  vi.setSystemTime(time);
  onTestFinished(() => vi.useRealTimers());
}

/** A saved review for each client, on prices to September 2024. */
async function firmWith(...names) {
  const service = await serviceInProcess();
  onTestFinished(service.close);
  const { call, add } = service;
  const dataset = await add(pricesTo(33), { name: 'Trees', choices });
  const save = async (kind, value, id) => (await call('documents.save', { kind, value, id })).id;
  const clients = [];
  for (const name of names) {
    const client = { name, currency: 'USD', language: 'en', feeBps: 0 };
    const id = await save('client', client);
    const allocations = [{ holdings: [{ item: { dataset, series: 'Alder' }, weight: 1 }] }];
    const portfolio = await save('portfolio', { name: 'Savings', client: id, allocations, measurement: {} });
    const review = portfolioDocument(portfolioSubject(await libraryContentsOf(call), portfolio), client);
    clients.push({ item: { kind: 'client', id }, review, savedId: await save('report', review) });
  }
  const output = join(service.folder, 'Month end');
  mkdirSync(output);
  /** Goes ahead with every problem. */
  async function batchFor(month) {
    const checked = await call('monthEnd.check', { month, ids: clients.map(({ savedId }) => savedId) });
    return { month, reports: checked.map(({ id, problems }) => ({ id, accepted: problems.map((p) => p.message) })) };
  }
  return {
    ...{ ...service, dataset, save, clients, output, batchFor },
    monthEnd: async (month, progress) => service.fileMonthEnd(await batchFor(month), output, progress),
    archived: (filter) => call('reports.list', filter),
    async send(report, options) {
      const accepted = (await call('reports.preview', { report })).check.problems.map(({ message }) => message);
      const { outgoing } = await call('reports.export', { report, accepted, ...options });
      await call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
      return outgoing.file;
    },
    /** As the command line would, from another process. */
    fromOutside(change) {
      const library = Library.forWriting(service.libraryPath);
      change(library);
      library.close();
    },
  };
}

/** A progress callback that acts once, when the first document is done. */
function afterTheFirst(act) {
  let hasActed = false;
  return (share) => share > 0 && !hasActed && ((hasActed = true), act());
}

test('a client who is erased during month end stays gone, and the others are issued', async () => {
  const { clients, monthEnd, archived, fromOutside, libraryPath, output } = await firmWith('Ada', 'Quokka', 'Cyd');
  const eraseQuokka = () => fromOutside((library) => erase(library, libraryPath, clients[1].item));
  const results = await monthEnd('2024-09', afterTheFirst(eraseQuokka));
  expect((await archived()).map(({ client }) => client)).toEqual(['Cyd', 'Ada']);
  expect(JSON.stringify([results, filesUnder(output)])).not.toContain('Quokka');
  expect(readFileSync(libraryPath).includes('Quokka')).toBe(false);
});

test('nor is it archived if it is erased while its document is being saved', async () => {
  const { call, clients, batchFor, archived, fromOutside, libraryPath } = await firmWith('Ada', 'Quokka');
  const { outgoing } = await call('monthEnd.issue', await batchFor('2024-09'));
  fromOutside((library) => erase(library, libraryPath, clients[1].item));
  await call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
  expect((await archived()).map(({ client }) => client)).toEqual(['Ada']);
});

test('a month end keeps to the data and the branding that it began with', async () => {
  const { call, dataset, monthEnd, archived, fromOutside } = await firmWith('Ada', 'Bo', 'Cyd');
  const change = (library) => {
    library.transaction(() => library.datasets.copyVersion(dataset, 1, 'Updated.'));
    library.plainItems.save('branding', { ...DEFAULT_BRANDING, firm: 'Newname' });
  };
  await monthEnd(
    '2024-09',
    afterTheFirst(() => fromOutside(change)),
  );
  const entries = await archived();
  expect(entries.map(({ pins }) => pins[0].version)).toEqual([1, 1, 1]);
  expect(bytesOf(await call('reports.file', { id: entries[0].id })).includes('Newname')).toBe(false);
});

test('a month end that is run again writes the same files, and archives only what has changed', async () => {
  const { call, save, clients, monthEnd, archived } = await firmWith('Ada', 'Bo');
  setClock('2024-10-02T10:00:00Z');
  await monthEnd('2024-09');
  setClock('2024-10-05T10:00:00Z');
  await save('report', { ...clients[1].review, paper: 'Letter' }, clients[1].savedId);
  const [ada] = await monthEnd('2024-09');
  const entries = await archived();
  expect(entries.map(({ client, createdAt }) => [client, createdAt.slice(0, 10)])).toEqual([
    ['Bo', '2024-10-05'],
    ['Bo', '2024-10-02'],
    ['Ada', '2024-10-02'],
  ]);
  expect(readFileSync(ada.file).equals(bytesOf(await call('reports.file', { id: entries[2].id })))).toBe(true);
  await call('bin.put', { kind: 'issued', id: entries[2].id });
  await monthEnd('2024-09');
  expect((await archived()).map(({ client }) => client)).toEqual(['Ada', 'Bo', 'Bo']);
});

test('the command does so too, and makes a remark that is on every document once', async () => {
  const { archived, libraryPath, output } = await firmWith('Ada', 'Bo');
  const flags = ['month-end', '--as-of', '2024-09', '--go-ahead', 'mixed-currencies', '--library', libraryPath];
  const { stderr } = ballast([...flags, '-o', join(output, 'first')]);
  expect(stderr.match(/^.*No cash rate is set/gm)).toEqual(['2 reports: No cash rate is set']);
  const { reports } = ballastJson([...flags, '-o', join(output, 'second')]);
  expect(reports.map(({ status }) => status)).toEqual(['issued', 'issued']);
  expect([filesUnder(output).length, (await archived()).length]).toEqual([4, 2]);
});

test('slides and workbooks are archived as they were sent, and are not the month’s document', async () => {
  const { call, clients, send, archived } = await firmWith('Ada');
  const [{ review, savedId }] = clients;
  for (const format of ['xlsx', 'pptx']) {
    setClock('2024-10-02T10:00:00Z');
    const sent = await send(review, { savedId, format });
    const [entry] = await archived();
    expect(entry).toMatchObject({ format, savedId: null });
    expect(await call('reports.file', { id: entry.id })).toEqual(sent);
    setClock('2024-11-02T10:00:00Z');
    expect((await call('reports.remake', { id: entry.id })).file).toMatchObject({ name: sent.name });
  }
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });
});

test('figures that go ahead late are filed under their own month, which the next month does not restate', async () => {
  const { call, add, dataset, monthEnd, archived, output } = await firmWith('Ada');
  const [{ file, asOf }] = await monthEnd('2024-10');
  expect([asOf, relative(output, file)]).toEqual(['2024-09', expect.stringMatching(/^Ada.2024-09.*2024-09\.pdf$/)]);
  const [{ id, month }] = await archived();
  expect(month).toBe('2024-09');
  await add(pricesTo(34), { into: dataset, choices });
  expect(await call('reports.restated', { ids: [id] })).toEqual([]);
});

test('a stated currency or a new name restates no figure, and a corrected price restates its own', async () => {
  const { call, add, dataset, clients, send } = await firmWith('Ada');
  await send(fundFactsheet({ id: dataset, name: 'Trees' }, 'Alder'));
  await send(clients[0].review);
  const restated = () => call('reports.restated', { ids: [1, 2] });
  const adjustments = { exclusions: [], bases: [], currency: 'USD' };
  await call('datasets.adjust', { id: dataset, adjustments, summary: 'Stated its currency.' });
  expect(await restated()).toEqual([]);
  const details = { name: 'Zelkova', record: 'backtest', facts: { ISIN: 'US4642872000', Category: 'Trees' } };
  await call('datasets.describeSeries', { id: dataset, series: 'Alder', details });
  expect(await restated()).toEqual([]);

  const [before, last] = PRICES.Alder.slice(31, 33);
  const corrected = pricesTo(33).replace(`2024-09-30,${last},`, `2024-09-30,${before * 1.05},`);
  await add(corrected, { into: dataset, choices, answers: { held: [{ action: 'accept' }] } });
  const [factsheet] = await restated();
  expect(factsheet.figures).toContainEqual(expect.objectContaining({ column: '1 month', now: '5.00' }));
  const { events } = await call('monthEnd.checklist', { month: '2024-10' });
  expect(events[0]).toMatchObject({ kind: 'restated', subject: expect.stringContaining('Sep 2024') });
});

test('a stated currency that leaves the page less room restates none of the figures that no longer fit', async () => {
  const { call, add, send } = await firmWith();
  const long = [1, 2, 3, 4].flatMap(returnsOf);
  const id = await add(monthsCsv({ Oak: long }, '2013-01'), { name: 'Oaks', choices: { values: 'returns' } });
  const ids = [];
  // With some number of facts, the one that names the currency pushes the older years off the page.
  for (let count = 4; count < 12; count++) {
    const facts = Array.from({ length: count }, (_, place) => ({ label: `Fact ${place}`, text: 'Yes' }));
    const fundHoldings = { month: '2024-04', text: 'A; 50%; Shares\nB; 30%; Bonds\nC; 20%; Cash' };
    await send({
      ...fundFactsheet({ id, name: 'Oaks' }, 'Oak'),
      document: { template: 'factsheet', facts, fundHoldings },
    });
    ids.push(ids.length + 1);
  }
  await call('datasets.adjust', { id, adjustments: { exclusions: [], bases: [], currency: 'USD' }, summary: '' });
  expect(await call('reports.restated', { ids })).toEqual([]);
});

test('the archive is asked for one month, one client or one page', async () => {
  const { call, monthEnd, archived } = await firmWith('Ada', 'Bo');
  for (const month of ['2024-08', '2024-09']) await monthEnd(month);
  const ids = async (filter) => (await archived(filter)).map(({ id }) => id);
  expect(await ids({ month: '2024-08' })).toEqual([2, 1]);
  expect(await ids({ client: 'Ada' })).toEqual([3, 1]);
  expect(await ids({ limit: 3 })).toEqual([4, 3, 2]);
  expect(await call('reports.tally', { client: 'Bo' })).toEqual({
    count: 2,
    clients: ['Ada', 'Bo'],
    months: ['2024-08', '2024-09'],
  });
});

test('an erasure is planned from the archive’s catalogue, which is made again where it lacks a report', async () => {
  const { call, clients, monthEnd, restart, libraryPath } = await firmWith('Ada', 'Bo');
  await monthEnd('2024-09');
  const preview = () => call('bin.previewErasure', { item: clients[1].item });
  const run = (sql) => new Sqlite(libraryPath).exec(sql).close();
  const whole = await preview();
  expect(whole.erased).toContainEqual(expect.objectContaining({ kind: 'issued', id: 2 }));
  await restart(() => {
    run('DELETE FROM catalogue; DELETE FROM catalogue_links');
    expect(ballast(['erase', 'Bo', '--library', libraryPath]).stderr).toContain('issued report "Savings"');
  });
  expect(await preview()).toEqual(whole);
  // No recipe is read, so that the wait does not grow with them.
  run("UPDATE reports SET recipe = ''");
  expect(await preview()).toEqual(whole);
});

test('the command’s checklist says what the app’s does of a live record, and stores nothing', async () => {
  const { call, add, dataset, libraryPath } = await firmWith();
  const study = {
    format: 1,
    data: { d: { library: dataset } },
    strategies: [{ name: 'Held', type: 'hold', of: 'd/Alder' }],
  };
  const { id: studyId } = await call('studies.save', { study });
  setClock('2024-10-10T10:00:00Z');
  await call('live.start', { studyId, strategy: 'Held' });
  vi.useRealTimers();
  const later = { Alder: [...PRICES.Alder, 120, 121], Birch: [...PRICES.Birch, 120, 121] };
  await add(monthsCsv(later), { into: dataset, choices, answers: { held: [{ action: 'accept' }] } });
  const { events } = ballastJson(['checklist', '--as-of', '2024-12', '--library', libraryPath]);
  expect((await call('documents.list', { kind: 'liveRecord' }))[0].value.record.held).toEqual([]);
  expect(events).toEqual((await call('monthEnd.checklist', { month: '2024-12' })).events);
  expect(JSON.stringify(events)).not.toContain('wait for the data');
  const stored = async () => (await call('documents.list', { kind: 'liveRecord' }))[0].value.record.held.length;
  expect([await stored(), events.some(({ isUnstored }) => isUnstored)]).toEqual([0, true]);
  await call('live.store', { month: '2024-10' });
  expect(await stored()).toBe(1);
  await call('documents.save', { kind: 'report', value: fundFactsheet({ id: dataset, name: 'Trees' }, 'Alder') });
  await call('monthEnd.issue', { month: '2024-11', reports: [] });
  expect(await stored()).toBe(2);
});

test('when the clock has been set back, the backups that were made last are the ones kept', async () => {
  const { call, clients } = await firmWith('Ada');
  const backUp = async () => (await call('library.backUp')).name;
  const kept = async () =>
    (await call('library.status')).backups.flatMap(({ name, reason }) => (reason === 'manual' ? name : []));
  const made = [];
  for (const day of [21, 22, 23, 24, 25, 11, 12, 12, 3]) {
    setClock(`2024-10-${String(day).padStart(2, '0')}T10:00:00Z`);
    made.unshift(await backUp());
    expect(await kept()).toEqual(made.slice(0, 5));
  }
  expect((await call('library.status')).backups[0].madeAt).toBe('2024-10-03T10:00:00.000Z');
  await call('bin.erase', { item: clients[0].item, deletesBackups: true });
  expect(await kept()).toHaveLength(1);
});
