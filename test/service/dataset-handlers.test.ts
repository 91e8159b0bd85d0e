import { expect, test } from 'vitest';
import { STUDY_TEMPLATES } from '../../src-main/display/templates';
import { ballastJson } from '../support/cli';
import { near } from '../support/samples';
import { bytesOf, openService } from '../support/service';

const PRICES = [100, 101, 102, 101, 103, 104, 1.05, 1.06, 1.05, 1.07];
const FUNDS = `Date,Alpha NAV,Beta NAV\n${PRICES.map((price, row) => `2023-03-${10 + row},${price},${50 + row}`).join('\n')}`;
const holding = (source, of = 'f/Alpha NAV') => ({
  format: 1,
  title: 'Review',
  data: { f: source },
  benchmark: of,
  strategies: [{ name: 'Fund', type: 'hold', of }],
});
const alphaOf = async ({ call }, id) => (await call('datasets.detail', { id })).outline.series[0];

test('a repair says what it did, and going back undoes it', async () => {
  const service = await openService();
  const id = await service.add(FUNDS);
  const [first] = await service.call('datasets.checks', { id });
  expect(first).toMatchObject({ isGrave: true, series: ['Alpha NAV'], dates: ['2023-03-16'], factor: 0.01 });
  const repairs = [{ series: 'Alpha NAV', date: '2023-03-16', action: 'repair' }];
  const { summary, undoVersion } = await service.call('datasets.repair', { id, repairs });
  expect(summary).toBe('Rescaled the prices of "Alpha NAV" before 16 Mar 2023, divided by 100.');
  expect((await alphaOf(service, id)).growth).toEqual(near(1.07));
  await service.call('datasets.revert', { id, version: undoVersion });
  expect((await alphaOf(service, id)).growth).toEqual(near(0.0107));
});

test('undoing the first of three repairs takes back that one, and keeps a later update', async () => {
  const { add, call } = await openService();
  const names = ['A NAV', 'B NAV', 'C NAV'];
  const rows = PRICES.map((price, row) => `2023-03-${10 + row},${price},${price * 2},${price * 3}`);
  const id = await add([`Date,${names.join()}`, ...rows].join('\n'));
  const made = [];
  for (const series of names)
    made.push(await call('datasets.repair', { id, repairs: [{ series, date: '2023-03-16', action: 'repair' }] }));
  await add(`Date,${names.join()}\n${rows.at(-1)}\n2023-03-20,1.08,2.16,3.24`, { into: id });
  const growths = async () => (await call('datasets.detail', { id })).outline.series.map(({ growth }) => growth);
  for (let times = 0; times < 2; times++) {
    await call('datasets.undo', { id, undoVersion: made[0].undoVersion });
    expect(await growths()).toEqual(near([0.0108, 1.08, 1.08]));
  }
});

test('undoing a new name keeps the repair and the fact that came after it', async () => {
  const { add, call } = await openService();
  const id = await add(FUNDS);
  const describe = (series, details) => call('datasets.describeSeries', { id, series, details });
  const { undoVersion } = await describe('Alpha NAV', { name: 'Alpha', facts: { Region: 'Asia' } });
  await call('datasets.repair', { id, repairs: [{ series: 'Alpha', date: '2023-03-16', action: 'repair' }] });
  await describe('Alpha', { facts: { Region: 'Asia', Ticker: 'ALP' } });
  await call('datasets.undo', { id, undoVersion });
  const { outline, adjustments } = await call('datasets.detail', { id });
  expect(outline.series[0]).toMatchObject({ name: 'Alpha NAV', growth: near(1.07) });
  expect(adjustments.details[0].facts).toEqual({ Ticker: 'ALP' });
});

test('a study file takes the same repairs', async () => {
  const { scratch } = await openService();
  const file = scratch.write('a.csv', 'Date,NAV\n2023-01-31,100\n2023-02-28,1.1\n2023-03-31,0\n');
  const source = { file, rescale: [{ series: 'NAV', date: '2023-02', factor: 0.01 }] };
  const returnsOf = (data) =>
    ballastJson(['run', scratch.write('s.json', holding(data, 'f/NAV'))]).strategies[0].returns;
  expect(returnsOf(source)).toEqual(near([0.1]));
  expect(returnsOf({ ...source, totalLoss: ['NAV'] })).toEqual(near([0.1, -1]));
});

test('studies, universes and saved reports follow a new name, and its undoing', async () => {
  const { add, call } = await openService();
  const id = await add(FUNDS);
  const study = holding({ library: id });
  const { id: studyId } = await call('studies.save', { study });
  const { id: fixedId } = await call('studies.save', { study: holding({ library: id, version: 1 }) });
  const members = [{ dataset: 'f', names: ['Alpha NAV', 'Beta NAV'] }];
  await call('documents.save', { kind: 'universe', value: { name: 'f/Alpha NAV', data: study.data, members } });
  await call('documents.save', { kind: 'report', value: STUDY_TEMPLATES.comparison({ study, strategies: ['Fund'] }) });
  const account = { value: 100, holdings: 'Alpha NAV; 60\nAlpha NAV B; 40' };
  await call('documents.save', { kind: 'account', value: { studyId, strategy: 'Fund', account } });
  const studyOf = async (wanted) => (await call('studies.list')).find((each) => each.id === wanted).study;
  const latest = async (kind) => (await call('documents.list', { kind })).at(-1).value;

  const { undoVersion } = await call('datasets.describeSeries', {
    id,
    series: 'Alpha NAV',
    details: { name: 'Alpha' },
  });
  expect(await studyOf(studyId)).toEqual(holding({ library: id }, 'f/Alpha'));
  expect((await studyOf(fixedId)).benchmark).toBe('f/Alpha NAV');
  expect(await latest('universe')).toMatchObject({ name: 'f/Alpha NAV', members: [{ names: ['Alpha', 'Beta NAV'] }] });
  expect((await latest('account')).account.holdings).toBe('Alpha; 60\nAlpha NAV B; 40');
  expect((await latest('report')).views[0].study.benchmark).toBe('f/Alpha');
  expect(await call('views.show', { view: { kind: 'series', dataset: id, series: 'Alpha NAV' } })).toMatchObject({
    0: { title: 'Alpha' },
  });

  await call('datasets.revert', { id, version: undoVersion });
  expect(await studyOf(studyId)).toEqual(study);
});

test("a series cannot take another's name", async () => {
  const { add, refusal } = await openService();
  const input = { id: await add(FUNDS), series: 'Alpha NAV', details: { name: 'Beta NAV' } };
  expect((await refusal('datasets.describeSeries', input)).message).toContain('Another series');
});

test('what was set by hand goes with a shared study', async () => {
  const service = await openService();
  const { add, call, upload } = service;
  const id = await add(FUNDS);
  const details = { name: 'Alpha', currency: 'EUR', record: 'backtest', facts: { ISIN: 'LU01' } };
  await call('datasets.describeSeries', { id, series: 'Alpha NAV', details });
  await call('datasets.repair', { id, repairs: [{ series: 'Alpha', date: '2023-03-16', action: 'repair' }] });
  const file = await call('studies.share', { study: holding({ library: id }, 'f/Alpha') });
  await call('studies.open', { file: (await upload(bytesOf(file)))[0] });
  expect(await alphaOf(service, id + 1)).toMatchObject(
    near({ name: 'Alpha', currency: 'EUR', record: 'backtest', growth: 1.07 }),
  );
  expect((await call('datasets.detail', { id: id + 1 })).attributes).toEqual({
    fields: ['Name', 'ISIN'],
    rows: [['Alpha', 'LU01']],
  });
});
