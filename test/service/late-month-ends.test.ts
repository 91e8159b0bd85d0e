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
