// The files in fixtures/format-N were written by the first version to have that format. Never make them again: add another folder.
import { copyFileSync, readFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { MIGRATIONS } from '../../src-main/store/database/migrations';
import { ballastJson } from '../support/cli';
import { readPdf } from '../support/pdf';
import { fixture, scratchFolder } from '../support/places';
import { near } from '../support/samples';
import { bytesOf, openService } from '../support/service';

const file = (name) => fixture(`format-1/${name}`);
const { answers, run } = JSON.parse(readFileSync(file('expected.json'), 'utf8'));

async function returnsOf({ call, scratch }, study) {
  const table = await call('datasets.export', { id: study.data.d.library, part: 'table' });
  const data = { d: { file: scratch.write('exported.csv', bytesOf(table)), values: 'prices' } };
  return ballastJson(['run', scratch.write('study.json', { ...study, data })]).strategies[1].returns;
}

test('a version 1 library opens whole, and its reports can still be made', async () => {
  const service = await openService({ library: file('library.sqlite') });
  for (const [name, input, answer] of answers) expect(await service.call(name, input), name).toMatchObject(answer);
  const [{ study }] = await service.call('studies.list');
  expect(await returnsOf(service, study)).toEqual(near(run.strategies[1].returns));
  for (const pdf of [
    await service.call('reports.file', { id: 1 }),
    (await service.call('reports.remake', { id: 1 })).file,
  ])
    expect((await readPdf(bytesOf(pdf))).text).toMatch(/Example Capital.*Simulated study/s);
  expect((await service.call('reports.issueAll')).results).toMatchObject([{ problem: null }]);
  const files = await service.upload(readFileSync(file('simulated.csv')));
  expect(await service.call('import.preview', { files })).toMatchObject({ isRemembered: true });
});

test('a version 1 backup and shared study open in a new library', async () => {
  const service = await openService();
  await service.call('library.restore', { file: (await service.upload(readFileSync(file('library.sqlite'))))[0] });
  const { id } = await service.call('studies.open', {
    file: (await service.upload(readFileSync(file('study.ballast'))))[0],
  });
  const studies = await service.call('studies.list');
  expect(studies.map(({ study }) => study.title)).toEqual(['Simulated study', 'Simulated study']);
  expect(await returnsOf(service, studies.find((entry) => entry.id === id).study)).toEqual(
    near(run.strategies[1].returns),
  );
});

test('a version 1 study file gives the JSON that it gave', () => {
  expect(ballastJson(['run', file('study.json')])).toMatchObject(near(run));
});

test('the command line reads a version 1 library as it is, and backs it up before the first write', () => {
  const scratch = scratchFolder();
  onTestFinished(scratch.remove);
  const path = scratch.path('library.sqlite');
  copyFileSync(file('library.sqlite'), path);
  const json = (...words) => ballastJson([...words, '--library', path]);
  const { study } = answers.find(([name]) => name === 'studies.list')[2][0];
  expect(json('run', scratch.write('study.json', study)).strategies[1].returns).toEqual(
    near(run.strategies[1].returns),
  );
  expect(json('list').datasets).toHaveLength(2);
  expect(readFileSync(path).equals(readFileSync(file('library.sqlite')))).toBe(true);

  json('import', file('simulated.csv'), '--name', 'Again', '--values', 'prices');
  expect(json('restore').from).toMatch(/upgrade\.sqlite$/);
  expect(json('list').datasets).toHaveLength(2);
});

test.each([2, 3, 4])('a version %i library opens whole', async (format) => {
  const { call } = await openService({ library: fixture(`format-${format}/library.sqlite`) });
  for (const [name, input, answer] of JSON.parse(readFileSync(fixture(`format-${format}/expected.json`), 'utf8'))
    .answers)
    expect(await call(name, input), name).toMatchObject(answer);
  expect(await call('library.check')).toEqual({ damaged: [], mended: [] });
  expect((await readPdf(bytesOf(await call('reports.file', { id: 1 })))).text).toContain('Example Capital');
});

test('a version 4 library gives its household’s figures, and its review can still be made', async () => {
  const { call } = await openService({ library: fixture('format-4/library.sqlite') });
  const [{ id: client }] = await call('documents.list', { kind: 'client' });
  const { exhibits } = await call('accounts.page', { of: { client }, period: { span: 'all' } });
  // 100 units at 54, and cash of 5,050.50 and 2,000.50.
  expect(exhibits.find(({ id }) => id === 'account-positions').total.values).toContain(12_451);
  const { file } = await call('reports.remake', { id: 2 });
  expect((await readPdf(bytesOf(file))).text).toMatch(/Simulated client.*12,451/s);
});

test.each([2, 3])('a version %i library and shared study keep what each series is', async (format) => {
  const { call, upload } = await openService({ library: fixture(`format-${format}/library.sqlite`) });
  await call('studies.open', { file: (await upload(readFileSync(fixture(`format-${format}/study.ballast`))))[0] });
  const datasets = (await call('datasets.list')).filter(({ name }) => /^Simulated( \(2\))?$/.test(name));
  expect(datasets).toHaveLength(2);
  for (const { id, outline } of datasets) {
    expect(outline.series).toMatchObject([
      near({ name: 'Simulated fund', currency: 'EUR', record: 'backtest', growth: 1.06 }),
      near({ name: 'account', currency: 'USD', growth: 1.01 ** 4 }),
    ]);
    expect((await call('datasets.checks', { id })).filter(({ isGrave }) => isGrave)).toEqual([]);
    const [stranger, next] = ['9000', '1550.753'].map(
      (value) => `Date,Value,Deposits\n2024-05-31,${value},\n2024-06-30,1666.26053,100`,
    );
    const changesOf = async (text) =>
      (await call('import.preview', { files: await upload(text, 'account.csv'), into: id })).changes;
    expect((await changesOf(stranger)).questions[0].message).toContain('1550.7');
    expect(await changesOf(next)).toMatchObject({ addedCount: 1, questions: [] });
  }
});

test.each([1, 2])('version %i is backed up and given ids, and its archive is left as it was', async (format) => {
  const library = fixture(`format-${format}/library.sqlite`);
  const { call, libraryPath, scratch } = await openService({ library });
  const [{ id, study }] = (await call('studies.list')).filter((each) => each.study.strategies.length > 0);
  const [key, series] = study.strategies[0].of.split('/');
  await call('datasets.describeSeries', { id: study.data[key].library, series, details: { name: 'Renamed' } });
  expect((await call('studies.list')).find((each) => each.id === id).study.strategies[0].of).toBe(`${key}/Renamed`);

  const { name } = (await call('library.status')).backups.find(({ reason }) => reason === 'upgrade');
  const read = (path) => {
    const database = new Sqlite(path, { readonly: true });
    onTestFinished(() => database.close());
    return [
      database.pragma('user_version', { simple: true }),
      database.prepare('SELECT recipe, pdf FROM reports').all(),
    ];
  };
  const [before, after] = [scratch.path(`library backups/${name}`), libraryPath].map(read);
  expect([before[0], after[0], before[1].length]).toEqual([format, MIGRATIONS.length, 1]);
  expect(after[1]).toEqual(before[1]);
});

test('what version 2 left under an old name finds its series and its strategy again, and nothing is inherited', async () => {
  const scratch = scratchFolder();
  copyFileSync(fixture('format-2/library.sqlite'), scratch.path('library.sqlite'));
  const database = new Sqlite(scratch.path('library.sqlite'));
  const replace = (id, from, to) =>
    database
      .prepare('UPDATE studies SET seal = NULL, document = replace(document, ?, ?) WHERE id = ?')
      .run(from, to, id);
  replace(
    1,
    '"type":"hold","of":"d/Simulated fund"',
    '"type":"equal-weight","universe":"d","screens":[{"type":"exclude","assets":["fund"]}]',
  );
  replace(2, '"name":"Alpha"', '"name":"First"');
  database.close();

  const { call } = await openService({ scratch });
  const studyOf = async (id) => (await call('studies.list')).find((each) => each.id === id).study;
  const strategyOf = async (kind) => (await call('documents.list', { kind }))[0].value.strategy;
  expect((await studyOf(1)).strategies[0].screens[0].assets).toEqual(['Simulated fund']);
  const study = await studyOf(2);
  study.strategies.push({ name: 'Alpha', type: 'hold', of: 'd/Beta NAV' });
  await call('studies.save', { id: 2, study });
  expect([await strategyOf('liveRecord'), await strategyOf('account')]).toEqual(['First', 'Alpha (deleted)']);
});
