import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { withRenamedStrategy, withoutStrategy } from '../../src-main/compose/strategies/study-edits';
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { STUDY_TEMPLATES, withExhibit } from '../../src-main/display/templates';
import { holding, libraryOfTrees } from '../support/references';
import { monthsCsv } from '../support/updating';

const withoutBirch = {
  name: 'Rest',
  type: 'equal-weight',
  universe: 'd',
  screens: [{ type: 'exclude', assets: ['Birch'] }],
};
const liveView = ({ id, value: { study, strategy, record } }, part = 'record') => ({
  view: { kind: 'live', part, recordId: id, study, strategy, record },
});

test('a renamed series is followed by all that uses it, and no stored work is written again', async () => {
  const trees = await libraryOfTrees();
  const { call, save, read, dataset, studyOf } = trees;
  const studyId = await trees.saveStudy({ ...studyOf(withoutBirch, holding('Mine', 'Birch')), title: 'd/Birch' });
  const { id: recordId } = await call('live.start', { studyId, strategy: 'Rest' });
  const factsheet = await save('report', fundFactsheet({ id: dataset, name: 'Trees' }, 'Birch'));
  const { data } = studyOf();
  const universe = await save('universe', { name: 'Birch', data, members: [{ dataset: 'd', names: ['Birch'] }] });
  const board = await save('board', { universeIds: [universe], settings: { data: {}, marked: ['Birch'] } });
  const holdings = 'Birch; 600\n  Birch\t5\nBirchwood; 7';
  const account = await save('account', { studyId, strategy: 'Mine', account: { value: 1000, holdings } });
  await call('reports.issue', { report: await read('report', factsheet) });
  const before = trees.storedWork();

  const { undoVersion } = await trees.rename('Birch', 'Silver "B" / Acc');
  await trees.rename('Silver "B" / Acc', 'Silver Birch');
  expect(trees.storedWork()).toEqual(before);
  const study = await trees.readStudy(studyId);
  expect(study).toMatchObject({
    title: 'd/Birch',
    strategies: [{ screens: [{ assets: ['Silver Birch'] }] }, { name: 'Mine', of: 'd/Silver Birch' }],
  });
  const exhibits = await call('views.show', { view: { kind: 'holdings', study, strategy: 'Rest' } });
  const held = exhibits.find(({ type }) => type === 'table').rows.map(({ label }) => label);
  expect(held.filter((name) => /Alder|Birch|Cedar/.test(name)).sort()).toEqual(['Alder', 'Cedar']);
  const live = { id: recordId, value: await read('liveRecord', recordId) };
  expect((await call('views.show', liveView(live))).map(({ id }) => id)).not.toContain('live-without-data');
  expect(await read('universe', universe)).toMatchObject({ name: 'Birch', members: [{ names: ['Silver Birch'] }] });
  expect((await read('board', board)).settings.marked).toEqual(['Silver Birch']);
  expect((await read('account', account)).account.holdings).toBe('Silver Birch; 600\n  Silver Birch\t5\nBirchwood; 7');
  const report = await read('report', factsheet);
  expect(report.title).toBe('Silver Birch');
  expect(await trees.printed(report)).not.toMatch(/(?<!Silver\s)Birch/);
  expect(await call('reports.list')).toMatchObject([{ title: 'Birch' }]);
  expect((await call('reports.remake', { id: 1 })).isIdentical).toBe(true);

  await call('datasets.revert', { id: dataset, version: undoVersion });
  await trees.rename('Cedar', 'Silver Birch');
  await trees.add(monthsCsv({ Alder: [120], Birch: [110], Cedar: [100] }, '2024-11'), {
    into: dataset,
    answers: { held: [{ action: 'accept' }] },
  });
  expect((await trees.readStudy(studyId)).strategies[1].of).toBe('d/Birch');
  expect((await read('report', factsheet)).title).toBe('Birch');
});

test('work that is saved under a series’ former name follows it too, and a pinned version keeps its names', async () => {
  const trees = await libraryOfTrees();
  const stale = trees.studyOf(withoutBirch);
  const pinned = await trees.saveStudy({ ...stale, data: { d: { library: trees.dataset, version: 1 } } });
  await trees.rename('Birch', 'Silver Birch');
  const latest = await trees.saveStudy(stale);
  const excluded = async (id) => (await trees.readStudy(id)).strategies[0].screens[0].assets;
  expect([await excluded(latest), await excluded(pinned)]).toEqual([['Silver Birch'], ['Birch']]);
  const factsheet = await trees.save('report', fundFactsheet({ id: trees.dataset, name: 'Trees' }, 'Birch'));
  expect((await trees.read('report', factsheet)).title).toBe('Silver Birch');
});

test('whatever the user types comes back as it was typed', async () => {
  const { saveStudy, readStudy, studyOf } = await libraryOfTrees();
  const pieces = fc.constantFrom('\ufdd0', '\ufdd1', 'series 1', 'client 2', '"', '\\', '$&', 'd/', 'Alder', ' ');
  const text = fc.array(pieces, { minLength: 1, maxLength: 6 }).map((all) => all.join(''));
  const id = await saveStudy(studyOf());
  await fc.assert(
    fc.asyncProperty(text, text, async (title, name) => {
      const study = { ...studyOf(holding(name, 'Alder'), holding('Unknown', `?${name}`)), title };
      expect(await readStudy(await saveStudy(study, id))).toEqual(study);
    }),
  );
});

/** A study of the strategies A and B, in which A has a trade list, a live record, a factsheet and a holder. */
async function strategyInUse() {
  const trees = await libraryOfTrees();
  const { call, save, read } = trees;
  const study = trees.studyOf(holding('A', 'Alder'), holding('B', 'Birch'));
  const studyId = await trees.saveStudy(study);
  const ids = {
    account: await save('account', { studyId, strategy: 'A', account: { value: 1000, holdings: 'Alder; 900' } }),
    liveRecord: (await call('live.start', { studyId, strategy: 'A' })).id,
    report: await save('report', STUDY_TEMPLATES.factsheet({ study, studyId, strategy: 'A' })),
    benchmark: await save('benchmark', {
      name: 'On A',
      rule: { type: 'series', item: { study: studyId, strategy: 'A' } },
    }),
  };
  async function names() {
    const [account, live, report, benchmark] = await Promise.all(Object.entries(ids).map((each) => read(...each)));
    return [
      ...new Set([account, live, report.views[0], benchmark.rule.item].map(({ strategy }) => strategy)),
      report.title,
    ];
  }
  return { ...trees, study, studyId, ids, names, store: (value) => trees.saveStudy(value, studyId) };
}

test('a trade list, a live record and a factsheet stay with their own strategy', async () => {
  const { call, read, study, ids, names, store } = await strategyInUse();
  const renamed = withRenamedStrategy(study, 'A', 'Calm');
  await store(renamed);
  expect(await names()).toEqual(['Calm', 'Calm']);

  const without = withoutStrategy(renamed, 'Calm');
  await store(without);
  await store(withRenamedStrategy(without, 'B', 'Calm'));
  expect(await names()).toEqual(['Calm (deleted)', 'Calm (deleted)']);
  const live = { id: ids.liveRecord, value: await read('liveRecord', ids.liveRecord) };
  expect(JSON.stringify(await call('views.show', liveView(live)))).toContain('Calm (deleted): the live record');
  await call('live.end', { id: ids.liveRecord });

  for (const undone of [without, renamed, study]) await store(undone);
  expect(await names()).toEqual(['A', 'A']);
  expect((await read('account', ids.account)).account.holdings).toBe('Alder; 900');
});

test('through any renames, edits, copies, deletions and undos, a reference keeps to its strategy', async () => {
  const { save, read, saveStudy, studyOf } = await libraryOfTrees();
  const step = fc.record({
    deed: fc.constantFrom('rename', 'edit', 'add', 'copy', 'delete', 'undo'),
    place: fc.nat(3),
    name: fc.constantFrom('A', 'B', 'C', 'D'),
  });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 12 }), async (steps) => {
      // Only a copy can come to have the name and the rules of a deleted one, and nothing then tells them apart.
      let margin = 0;
      const past = [];
      let state = [{ ...holding('A', 'Alder'), isWatched: true }, holding('B', 'Birch')];
      const store = (id) =>
        saveStudy(studyOf(...state.map(({ name, type, of, plusBps }) => ({ name, type, of, plusBps }))), id);
      const studyId = await store();
      const id = await save('account', { studyId, strategy: 'A', account: { value: 1, holdings: '' } });
      for (const { deed, place, name } of steps) {
        const [own, isFree] = [state.at(place % state.length), state.every((each) => each.name !== name)];
        const next = {
          rename: own && isFree && state.map((each) => (each === own ? { ...own, name } : each)),
          edit: own && state.map((each) => (each === own ? { ...own, plusBps: ++margin } : each)),
          add: isFree && [...state, { ...holding(name, 'Cedar'), plusBps: ++margin }],
          copy: own && isFree && [...state, { ...own, name, isWatched: false }],
          delete: own && state.filter((each) => each !== own),
        }[deed];
        if (next) past.push(state);
        state = next || (deed === 'undo' && past.pop()) || state;
        await store(studyId);
        const [{ strategy }, watched] = [await read('account', id), state.find(({ isWatched }) => isWatched)];
        if (watched) expect(strategy).toBe(watched.name);
        else if (!steps.some((each) => each.deed === 'copy'))
          expect(state.map((each) => each.name)).not.toContain(strategy);
      }
    }),
    process.env.FUZZ ? {} : { numRuns: 25 },
  );
});

test('a live record stays readable, and can be ended, when its data is in the bin or excluded', async () => {
  const { call, read, dataset, ids } = await strategyInUse();
  const live = { id: ids.liveRecord, value: await read('liveRecord', ids.liveRecord) };
  const shown = async (part) => JSON.stringify(await call('views.show', liveView(live, part)));
  const figures = async () =>
    (await call('views.show', liveView(live, 'backtest'))).find(({ id }) => id === 'frozen-figures');
  const before = await figures();
  expect(before.rows).toHaveLength(1);

  const adjustments = { exclusions: [{ series: 'Alder' }], bases: [] };
  await call('datasets.adjust', { id: dataset, adjustments, summary: 'Excluded.' });
  expect(await shown('record')).toMatch(/rules were frozen on.*There is no column \\"Alder/);
  await call('datasets.delete', { id: dataset, evenIfUsed: true });
  expect(await shown('record')).toMatch(/rules were frozen on.*Trees\\" has been deleted/);
  expect(await figures()).toEqual(before);
  await call('live.end', { id: live.id });
  expect((await read('liveRecord', live.id)).record.endedOn).toBeDefined();
});

test('a saved review follows its client’s name, language and currency, and the archive does not', async () => {
  const { call, save, read, addClient, printed } = await libraryOfTrees();
  const { id, client, review } = await addClient('Berg');
  const saved = await save('report', review);
  const own = await save('report', {
    ...review,
    title: 'Autumn',
    client: 'The family',
    language: 'fr',
    locale: 'fr-FR',
  });
  await call('reports.issue', { report: review });

  await save('client', { ...client, name: 'Dahl', language: 'de', currency: 'EUR' }, id);
  const now = await read('report', saved);
  expect(now).toMatchObject({ title: 'Dahl', client: 'Dahl', language: 'de', locale: 'de-DE' });
  const text = await printed(now);
  expect(text).toMatch(/für Dahl.*EUR/s);
  expect(text).not.toMatch(/Berg|USD/);
  expect(await read('report', own)).toMatchObject({ title: 'Autumn', client: 'The family', language: 'fr' });
  expect(await call('reports.list')).toMatchObject([{ title: 'Berg', client: 'Berg' }]);
});

test('the check holds a document that shows another client’s portfolio', async () => {
  const { call, save, addClient } = await libraryOfTrees();
  const [berg, dahl] = [await addClient('Berg'), await addClient('Dahl', { value: 750_000 })];
  const [exhibit] = await call('views.show', { view: dahl.review.views[0] });
  const mixed = withExhibit(berg.review, dahl.review.views[0], exhibit.id, exhibit.title);
  const others = async (report) =>
    (await call('reports.preview', { report })).check.problems.filter(({ kind }) => kind === 'other-client');
  expect(await others(mixed)).toMatchObject([{ holds: true, message: expect.stringContaining('"Dahl"') }]);
  expect((await call('reports.export', { report: mixed })).outgoing).toBe(null);
  const reports = [{ id: await save('report', mixed) }];
  expect((await call('monthEnd.issue', { month: '2024-10', reports })).results).toMatchObject([{ status: 'held' }]);
  expect(await others({ ...berg.review, client: 'Dahl' })).toHaveLength(1);
  expect(await others({ ...mixed, blocks: berg.review.blocks })).toEqual([]);
  expect(await others({ ...mixed, client: undefined, document: undefined })).toEqual([]);
});

test('what uses a strategy, a study, a series or a dataset is named, and nothing else', async () => {
  const { call, ids, studyId, dataset, addClient, rename } = await strategyInUse();
  const users = async (thing) => (await call('bin.users', { thing })).map(({ kind, name }) => `${kind} ${name}`);
  const ofA = ['account A', 'liveRecord A', 'report A', 'benchmark On A'];
  expect(await users({ study: studyId, strategy: 'A' })).toEqual(ofA);
  expect(await users({ study: studyId, strategy: 'B' })).toEqual([]);
  expect(await users({ kind: 'study', id: studyId })).toEqual(ofA);

  const { item } = await addClient('Berg');
  await rename('Alder', 'Elm');
  expect(await users({ dataset, series: 'Elm' })).toEqual(
    expect.arrayContaining(['study Woods', 'liveRecord A', 'portfolio Berg: Current portfolio']),
  );
  expect([await users({ dataset, series: 'Cedar' }), await users(item)]).toEqual([[], []]);
  await call('documents.delete', { kind: 'report', id: ids.report });
  expect(await users({ kind: 'dataset', id: dataset })).toEqual([
    'study Woods',
    'liveRecord A',
    'portfolio Berg: Current portfolio',
  ]);
});
