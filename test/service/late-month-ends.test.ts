import { expect, test } from 'vitest';
import { isoDay } from '../../src-main/contract/basics/calendar';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { selectionDocument } from '../../src-main/display/templates';
import { weekdays } from '../support/data';
import { openService } from '../support/service';

const pricesCsv = (names, first, last) =>
  [
    ['Date', ...names.map((name) => `${name} NAV`)].join(),
    ...weekdays(first, last).map((day) =>
      [isoDay(day), ...names.map((_, place) => (day / 100 + Math.sin(day + place)).toFixed(3))].join(),
    ),
  ].join('\n');

async function openWith(last, names = ['Alpha', 'Beta']) {
  const service = await openService();
  const { call, add, upload } = service;
  const id = await add(pricesCsv(names, '2019-01-01', last));
  const { series } = (await call('datasets.detail', { id })).outline;
  const factsheet = fundFactsheet({ id, name: 'Fund' }, series[0].name);
  return {
    ...service,
    id,
    update: async (first, until) =>
      call('import.commit', {
        files: await upload(pricesCsv(names, first, until)),
        choices: {},
        name: 'Fund',
        into: id,
      }),
    lateIn: async (asOf, report = factsheet) =>
      (await call('reports.preview', { report: { ...report, asOf } })).check.problems.filter(
        ({ kind }) => kind === 'partial',
      ),
  };
}

test('a month that stopped on the 18th holds the documents of later months, until its prices come', async () => {
  const { id, update, lateIn } = await openWith('2022-11-18');
  await update('2022-12-01', '2023-03-31');
  const universe = { name: 'All', data: { d: { library: id } }, members: [{ dataset: 'd' }] };
  const selection = selectionDocument({ board: { data: {}, years: 3, universes: [universe] } });
  for (const late of [await lateIn('2022-12'), await lateIn(undefined), await lateIn('2022-12', selection)])
    expect(late).toMatchObject([{ holds: true, message: expect.stringContaining('on 18 Nov 2022') }]);
  expect(await lateIn('2022-10')).toEqual([]);
  await update('2022-11-18', '2022-11-30');
  expect(await lateIn('2022-12')).toEqual([]);
});

test('a month that stops on Friday the 28th is held, with the evidence, until the user says that it is whole', async () => {
  const { call, refusal, add, id, lateIn } = await openWith('2022-10-28');
  await add(pricesCsv(['Index'], '2022-01-03', '2022-10-31'), { name: 'Indices' });
  const [late] = await lateIn('2022-10');
  expect(late).toMatchObject({
    holds: true,
    message: expect.stringContaining('"Indices" has a value for 31 Oct 2022'),
  });
  const [{ series, dates }] = late.monthEnds;
  const confirming = (date) => ({ id, repairs: [{ series, date, action: 'end-month' }] });
  expect((await refusal('datasets.repair', confirming('2022-10-27'))).message).toContain('not the last day');
  const { undoVersion } = await call('datasets.repair', confirming(dates[0]));
  expect(await lateIn('2022-10')).toEqual([]);
  await call('datasets.revert', { id, version: undoVersion });
  expect(await lateIn('2022-10')).toHaveLength(1);
});

test('a monthly file with a row of the 18th is late too, whether it is imported or added, until it is mended', async () => {
  const { call, add } = await openService();
  const rows = (...dates) =>
    ['Date,Alpha NAV', ...dates.map((date) => `${date},${(Date.parse(date) / 1e10).toFixed(2)}`)].join('\n');
  const earlier = ['2022-06-30', '2022-07-29', '2022-08-31', '2022-09-30'];
  const later = ['2022-10-31', '2022-11-18', '2022-12-30'];
  const ids = [await add(rows(...earlier, ...later)), await add(rows(...earlier), { name: 'Added to' })];
  await add(rows(...later), { into: ids[1] });
  const lateIn = async (id) => {
    const [{ name }] = (await call('datasets.detail', { id })).outline.series;
    const report = { ...fundFactsheet({ id, name: 'Fund' }, name), asOf: '2022-12' };
    return (await call('reports.preview', { report })).check.problems.filter(({ kind }) => kind === 'partial');
  };
  const found = [await lateIn(ids[0]), await lateIn(ids[1])];
  expect(found).toMatchObject(Array(2).fill([{ holds: true, message: expect.stringContaining('on 18 Nov 2022') }]));
  const [{ series, dates }] = found[0][0].monthEnds;
  await call('datasets.repair', { id: ids[0], repairs: [{ series, date: dates[0], action: 'end-month' }] });
  await add(rows('2022-10-31', '2022-11-30'), { into: ids[1] });
  expect([await lateIn(ids[0]), await lateIn(ids[1])]).toEqual([[], []]);
});

test('a file that fills a gap is offered as an update, and changes no history', async () => {
  const { call, upload, id, update } = await openWith('2022-11-18');
  await update('2022-12-01', '2022-12-30');
  const files = await upload(pricesCsv(['Alpha', 'Beta'], '2022-11-21', '2022-11-30'), 'Missing days.csv');
  expect(await call('import.match', { files })).toEqual([{ dataset: id, files: [0] }]);
  const { changes } = await call('import.preview', { files, choices: {}, into: id });
  expect(changes).toMatchObject({ addedCount: 16, changedCount: 0 });
});

test('Good Friday gets no remark', async () => {
  expect(await (await openWith('2024-03-28')).lateIn('2024-03')).toEqual([]);
});

test('going live on old data is warned of, in the reply and on the record', async () => {
  const { call, id } = await openWith('2022-10-31');
  const { study } = fundFactsheet({ id, name: 'Fund' }, (await call('datasets.detail', { id })).outline.series[0].name)
    .views[0];
  const [{ name: strategy }] = study.strategies;
  const { id: recordId, warning } = await call('live.start', {
    studyId: (await call('studies.save', { study })).id,
    strategy,
  });
  expect(warning).toMatch(/^The data ends in Oct 2022, and is \d+ months old/);
  const [
    {
      value: { record },
    },
  ] = await call('documents.list', { kind: 'liveRecord' });
  const exhibits = await call('views.show', {
    view: { kind: 'live', part: 'record', study, strategy, record, recordId },
  });
  expect(exhibits.find(({ tone }) => tone === 'warning').paragraphs).toEqual([warning]);
});
