// What a user may do. Each action names its `choices` in the model as it stands, and `run` does one of them through the
// calls that the app makes, and has the model follow. What `run` returns tells the invariants what to expect:
//   keepsFigures   no figure on any screen may change
//   storesNothing  the library's file may not change
//   undo           takes it back, as the app would
//   document       a document was asked for
//   erasure        something was erased
// An action's `weight` is how often it is picked, against 1 for the rest.
import AdmZip from 'adm-zip';
import { expect } from 'vitest';
import { arrangedBy, withMoved } from '../../src-main/compose/documents/layout-edits';
import { withChangeDated } from '../../src-main/compose/portfolios/model-changes';
import { attempt } from '../../src-main/contract/basics/errors';
import { holding } from '../../src-main/contract/documents/document-check';
import { BINNED_KINDS } from '../../src-main/contract/library/items';
import { PORTFOLIO_PARTS } from '../../src-main/contract/portfolios/subject';
import { withExhibit } from '../../src-main/display/templates';
import { bytesOf } from '../support/service';
import { ACCOUNT_ACTIONS } from './account-actions';
import { marksOfAccount } from './books';
import { FIRM_ACTIONS } from './firm-actions';
import {
  AS_PRICES,
  addFactsheet,
  datasetOf,
  edit,
  fundsIn,
  fundsOf,
  importFunds,
  inUse,
  keyOf,
  nameOf,
  pairs,
  read,
  save,
  thing,
  thingsOf,
} from './model';
import { DAYS, balancesOf, daysOf, endOf, monthAfter, priceOf, pricesFile } from './market';
import { digestOf, viewOf } from './observe';

const priced = (model) => inUse(model.datasets).filter(({ funds }) => funds.length > 0);
const lastMonthOf = ({ days }) => days.at(-1).slice(0, 7);
const bytesOfNumber = (value) => Buffer.from(Float64Array.of(value).buffer).toString('latin1');

/** After this, an issued report may rightly be called restated. */
function noteNewHistory(model) {
  for (const entry of model.archive) entry.mayBeRestated = true;
}

export async function update({ call, add }, model, dataset, days) {
  const { id, funds } = dataset;
  const { version } = await call('datasets.detail', { id });
  await add(pricesFile(funds, days), { into: id, choices: AS_PRICES, answers: { held: [{ action: 'accept' }] } });
  if (days[0] <= dataset.days.at(-1) || days[0].startsWith(lastMonthOf(dataset))) noteNewHistory(model);
  dataset.days = DAYS.filter((day) => dataset.days.includes(day) || days.includes(day));
  return { undo: () => call('datasets.revert', { id, version }) };
}

async function describe({ call }, fund, changes) {
  const details = { name: nameOf(fund), currency: fund.currency, ...changes };
  const { undoVersion } = await call('datasets.describeSeries', { id: fund.dataset, series: nameOf(fund), details });
  return { undo: () => call('datasets.undo', { id: fund.dataset, undoVersion }) };
}

const kindOfDocument = ({ kind }) => (kind === 'client' ? 'portfolio-review' : 'factsheet');
const pageSaying = (motto) => ({ type: 'page', id: 'own-1', text: { en: `We are ${motto}.` }, pictures: [] });

async function useTemplate(service, holder, template) {
  const { document } = arrangedBy(await read(service, 'report', holder.report), template.id ?? {});
  holder.template = template.id;
  return { ...(await edit(service, 'report', holder.report, { document })), keepsFigures: true };
}

const RENAMES = {
  async dataset({ call }, dataset, name) {
    const former = nameOf(dataset);
    await call('datasets.edit', { id: dataset.id, name });
    return { undo: () => call('datasets.edit', { id: dataset.id, name: former }) };
  },
  async study({ call, seen }, { id }, title) {
    const { study } = seen.work.studies.find((each) => each.id === id);
    await call('studies.save', { id, study: { ...study, title } });
    return { undo: () => call('studies.save', { id, study }) };
  },
  client: (service, { id }, name) => edit(service, 'client', id, { name }),
  portfolio: (service, { id }, name) => edit(service, 'portfolio', id, { name }),
  documentTemplate: (service, { id }, name) => edit(service, 'documentTemplate', id, { name }),
  mandate: (service, { id }, name) => edit(service, 'mandate', id, { name }),
  composite: (service, { id }, name) => edit(service, 'composite', id, { name }),
  fund: (service, fund, name) => describe(service, fund, { name }),
};

/** The texts and the numbers that must go with it. A name that the erasure has pointed out in other work may stay. */
function marksOf({ kind, names, funds = [], days, account, worth }, { changed }) {
  if (kind === 'issued' || kind === 'report') return [];
  const mayStay = changed.some(({ kind: own, why }) => own === 'issued' || why.includes('Says'));
  const texts = [...names, account ?? [], ...funds.map((fund) => fund.names)].flat();
  const numbers = [...funds.map((fund) => priceOf(fund, days[9])), ...(worth ? balancesOf(worth).slice(1) : [])];
  return [...(mayStay ? [] : texts), ...numbers.map(bytesOfNumber)];
}

/** Goes through month end, and if asked goes ahead with all that holds it. */
export async function issue({ call }, model, holder, month, goesAhead) {
  const batch = (accepted) => call('monthEnd.issue', { month, reports: [{ id: holder.report, accepted }] });
  const first = await batch([]);
  const [{ problems, status, problem }] = first.results;
  const { outgoing } = status === 'held' && goesAhead ? await batch(problems.map(({ message }) => message)) : first;
  const pdf = outgoing && new AdmZip(bytesOf(outgoing.file)).getEntries()[0].getData();
  if (outgoing) {
    await call('reports.settle', { ticket: outgoing.ticket, isSaved: true });
    const [digest, [{ id }]] = [digestOf(pdf), await call('reports.list', { limit: 1 })];
    const isThere = inUse(model.archive).some((entry) => entry.digest === digest);
    if (!isThere) model.archive.push(thing('issued', id, '', { digest, holder: keyOf(holder) }));
  }
  return { holder, month, problems, pdf, failure: status === 'failed' && problem };
}

export const ACTIONS = {
  ...ACCOUNT_ACTIONS,
  ...FIRM_ACTIONS,

  'import a fund': {
    choices: (model) => (model.datasets.length < 6 ? ['with a factsheet'] : []),
    async run(service, model) {
      const [name, fund] = [service.freshName(), service.freshName()];
      await addFactsheet(service, model, await importFunds(service, model, name, [[fund, 10 + model.datasets.length]]));
    },
  },

  'add the next month': {
    weight: 3,
    choices: (model) =>
      pairs(
        priced(model).filter((each) => monthAfter(lastMonthOf(each))),
        ['whole', 'whole', 'to the 18th'],
      ),
    run(service, model, [dataset, extent]) {
      const days = daysOf(monthAfter(lastMonthOf(dataset)));
      return update(
        service,
        model,
        dataset,
        days.filter((day) => extent === 'whole' || day.slice(8) <= '18'),
      );
    },
  },

  'add the days that came late': {
    weight: 2,
    choices: (model) =>
      priced(model).filter(
        ({ days }) => !DAYS.slice(0, days.length).includes(days.at(-1)) || days.at(-1).slice(8) <= '18',
      ),
    run: (service, model, dataset) =>
      update(
        service,
        model,
        dataset,
        DAYS.filter((day) => day <= endOf(lastMonthOf(dataset))),
      ),
  },

  'restate a month end': {
    choices: (model) =>
      pairs(priced(model), ['2024-02', '2024-03']).filter(
        ([{ funds }, month]) => !funds[0].corrected.includes(endOf(month)),
      ),
    run(service, model, [dataset, month]) {
      dataset.funds[0].corrected.push(endOf(month));
      return update(service, model, dataset, dataset.days);
    },
  },

  repair: {
    weight: 2,
    choices: (model) =>
      fundsIn(priced(model)).flatMap((fund) =>
        pairs(
          [fund],
          fund.splits.filter(({ repair }) => !repair),
        ),
      ),
    async run({ call }, model, [fund, split]) {
      const repairs = [{ series: nameOf(fund), date: split.date, action: 'repair' }];
      const { undoVersion } = await call('datasets.repair', { id: fund.dataset, repairs });
      split.repair = { id: fund.dataset, undoVersion };
      noteNewHistory(model);
      return { undo: () => call('datasets.undo', { id: fund.dataset, undoVersion }) };
    },
  },

  'undo an earlier repair': {
    weight: 1.5,
    choices: (model) => fundsIn(priced(model)).flatMap(({ splits }) => splits.filter(({ repair }) => repair)),
    async run({ call }, model, split) {
      await call('datasets.undo', split.repair);
      split.repair = null;
      noteNewHistory(model);
    },
  },

  rename: {
    weight: 4,
    choices: (model) => [...fundsIn(priced(model)), ...inUse(thingsOf(model)).filter(({ kind }) => kind in RENAMES)],
    async run(service, model, named) {
      const name = service.freshName();
      const { undo } = await RENAMES[named.kind ?? 'fund'](service, named, name);
      named.names.unshift(name);
      return { undo, keepsFigures: true };
    },
  },

  'give a fund the name that another had': {
    needs: 'rename',
    weight: 3,
    choices: (model) =>
      priced(model).flatMap(({ funds }) =>
        pairs(
          funds,
          funds.flatMap(({ names }) => names.slice(1)),
        ).filter(([, name]) => !funds.map(nameOf).includes(name)),
      ),
    async run(service, model, [fund, name]) {
      const { value, problem } = await attempt(() => describe(service, fund, { name }));
      expect(problem?.kind ?? 'input', problem?.message).toBe('input');
      if (value) fund.names.unshift(name);
      return { ...value, keepsFigures: true, storesNothing: !value };
    },
  },

  'change a currency': {
    weight: 2,
    choices: (model) => [...inUse(model.clients), ...inUse(model.clients), ...fundsIn(priced(model))],
    async run(service, model, owner) {
      const currency = owner.currency === 'USD' ? 'EUR' : 'USD';
      const done = await (owner.kind
        ? edit(service, 'client', owner.id, { currency })
        : describe(service, owner, { currency }));
      owner.currency = currency;
      if (!owner.kind) noteNewHistory(model);
      return done;
    },
  },

  'follow a model': {
    weight: 2,
    choices: (model) =>
      pairs(
        inUse(model.clients).filter(({ follows }) => !follows),
        inUse(model.models),
      ),
    run(service, model, [client, { id }]) {
      client.follows = id;
      return edit(service, 'portfolio', client.portfolio, { follows: id });
    },
  },

  'save a document’s sections as a template': {
    choices: (model) => (model.templates.length < 3 ? inUse([...model.clients, ...model.factsheets]) : []),
    async run(service, model, holder) {
      const [name, motto, basedOn] = [service.freshName(), service.freshName(), kindOfDocument(holder)];
      const id = await save(service, 'documentTemplate', { name, basedOn, sections: [pageSaying(motto)] });
      model.templates.push(thing('documentTemplate', id, name, { basedOn, mottos: [motto] }));
      await useTemplate(service, holder, model.templates.at(-1));
      return { keepsFigures: true };
    },
  },

  'choose a document’s template': {
    choices: (model) =>
      inUse([...model.clients, ...model.factsheets]).flatMap((holder) =>
        pairs(
          [holder],
          ['none', ...inUse(model.templates).filter(({ basedOn }) => basedOn === kindOfDocument(holder))],
        ),
      ),
    run: (service, _, [holder, template]) => useTemplate(service, holder, template),
  },

  'change a template': {
    weight: 1.5,
    choices: (model) => pairs(inUse(model.templates), ['overview', 'notes']),
    async run(service, _, [template, first]) {
      const motto = service.freshName();
      const layout = withMoved({ sections: [pageSaying(motto)] }, [{ id: 'overview' }, { id: 'notes' }], first, 0);
      template.mottos.unshift(motto);
      return { ...(await edit(service, 'documentTemplate', template.id, layout)), keepsFigures: true };
    },
  },

  'design a model’s mix': {
    choices: (model) => pairs(inUse(model.models), ['none', ...inUse(model.mandates)]),
    async run(service, _, [{ id }, mandate]) {
      const design = { objective: 'least-variance', months: 3, mandate: mandate.id };
      return { ...(await edit(service, 'portfolio', id, { design })), keepsFigures: true };
    },
  },

  'date a change to a model': {
    choices: (model) => pairs(inUse(model.models), ['2024-04', '2024-05']),
    async run(service, model, [{ id }, from]) {
      const before = await read(service, 'portfolio', id);
      if (before.allocations.some((each) => each.from >= from)) return { storesNothing: true };
      const latest = before.allocations.at(-1);
      const holdings = latest.holdings.map(({ item, weight }) => ({ item, weight: weight / 2 }));
      return edit(service, 'portfolio', id, withChangeDated(before, { ...latest, holdings }, from));
    },
  },

  bin: {
    weight: 2,
    choices: (model) => inUse(thingsOf(model)),
    async run({ call }, model, item) {
      await call(BINNED_KINDS.includes(item.kind) ? 'bin.put' : 'documents.delete', keyOf(item));
      item.state = 'binned';
      return { undo: () => call('bin.restore', keyOf(item)) };
    },
  },

  'restore from the bin': {
    needs: 'bin',
    weight: 5,
    choices: (model) => thingsOf(model).filter(({ state }) => state === 'binned'),
    async run({ call }, model, item) {
      await call('bin.restore', keyOf(item));
      item.state = 'in use';
    },
  },

  erase: {
    weight: 2,
    choices: (model) =>
      pairs(
        thingsOf(model).filter(({ state }) => state !== 'erased'),
        [{}, { keepsIssued: true }, { deletesBackups: true }],
      ),
    async run({ call }, model, [item, options]) {
      const foretold = await call('bin.previewErasure', { item: keyOf(item), ...options });
      const erasure = await call('bin.erase', { item: keyOf(item), ...options });
      expect({ ...erasure, backups: [] }, 'what was foretold').toEqual({ ...foretold, backups: [] });
      const gone = thingsOf(model).filter((each) =>
        erasure.erased.some(({ kind, id }) => kind === each.kind && id === each.id),
      );
      for (const each of gone) each.state = 'erased';
      const accounts = model.accounts.filter(({ client }) => item.kind === 'client' && client === item.id);
      const marks = [
        ...marksOf(item, erasure),
        ...accounts.flatMap((each) => [...each.names, ...marksOfAccount(each)]),
      ];
      model.erasedMarks.push(...marks);
      for (const entry of model.archive) entry.mayLackData = true;
      return { erasure: { item, gone, marks, ...options } };
    },
  },

  'back up': {
    weight: 1.5,
    choices: () => ['by hand'],
    async run({ call, backups }, model) {
      backups.set((await call('library.backUp')).name, structuredClone(model));
      return { keepsFigures: true, storesNothing: true };
    },
  },

  'restore a backup': {
    needs: 'back up',
    weight: 3,
    choices: (_, { backups }) => [...backups.keys()],
    async run({ call, backups, known }, model, name) {
      const replaced = structuredClone(model);
      const listed = async () => (await call('library.status')).backups.map((each) => each.name);
      // An erasure may have deleted it, or five later ones.
      if (!(await listed()).includes(name)) return void backups.delete(name);
      await call('library.restore', { name });
      Object.assign(model, structuredClone(backups.get(name)));
      const [aside] = await listed();
      backups.set(aside, replaced);
      known.clear();
      return { undo: () => call('library.restore', { name: aside }) };
    },
  },

  restart: {
    choices: () => ['the app'],
    async run({ restart, known }) {
      await restart();
      known.clear();
      return { keepsFigures: true };
    },
  },

  issue: {
    weight: 3,
    choices: (model) =>
      inUse([...model.clients, ...model.factsheets]).flatMap((holder) => {
        const last = fundsOf(model, holder)
          .map((fund) => lastMonthOf(datasetOf(model, fund)))
          .sort()
          .at(-1);
        const months = [last, last, last, monthAfter(last, -1), monthAfter(last) ?? last];
        return pairs(months, [false, true]).map((rest) => [holder, ...rest]);
      }),
    run: async (service, model, choice) => ({ document: await issue(service, model, ...choice), keepsFigures: true }),
  },

  'export a review with another client’s exhibit': {
    weight: 0.5,
    choices: (model) => pairs(inUse(model.clients), inUse(model.clients)).filter(([one, other]) => one !== other),
    async run(service, model, [holder, other]) {
      const made = await attempt(async () => {
        const view = viewOf(service.seen.work, other, { part: 'allocation' });
        const report = withExhibit(await read(service, 'report', holder.report), view, 'holdings', 'Holdings');
        const { problems } = (await service.call('reports.preview', { report })).check;
        const accepted = holding(problems).flatMap(({ kind, message }) => (kind === 'other-client' ? [] : message));
        return service.call('reports.export', { report, accepted });
      });
      const pdf = made.value?.outgoing && bytesOf(made.value.outgoing.file);
      return { document: pdf && { holder, pdf, problems: [] }, keepsFigures: true, storesNothing: true };
    },
  },

  'look at a screen': {
    weight: 2,
    choices: (model) => [
      ...pairs(
        inUse([...model.clients, ...model.models]),
        PORTFOLIO_PARTS.filter((part) => part !== 'outlook'),
      ),
      ...pairs(inUse(model.datasets), ['data']),
      ...pairs(['2024-03', '2024-04'], ['Home']),
    ],
    async run({ call, seen, known }, model, [shown, part]) {
      const outcome = await attempt(async () => {
        if (part === 'Home')
          return Promise.all([
            call('monthEnd.month'),
            call('monthEnd.checklist', { month: shown }),
            call('funds.changes'),
          ]);
        if (part !== 'data') return call('views.show', { view: viewOf(seen.work, shown, { part }) });
        const { outline } = await call('datasets.detail', { id: shown.id });
        await call('bin.previewErasure', { item: keyOf(shown) });
        return call('views.show', { view: { kind: 'series', dataset: shown.id, series: outline.series[0].name } });
      });
      expect(outcome.problem?.kind ?? 'input', outcome.problem?.message).toBe('input');
      known.clear();
      return { keepsFigures: true, storesNothing: true };
    },
  },

  'look at the archive': {
    weight: 2,
    choices: (model) => inUse(model.archive).filter(({ mayLackData }) => !mayLackData),
    async run({ call }, model, { id, mayBeRestated }) {
      const restated = await call('reports.restated', { ids: [id] });
      if (!mayBeRestated) expect(restated, 'restated').toEqual([]);
      expect((await call('reports.remake', { id })).isIdentical, 'made again').toBe(true);
      return { keepsFigures: true, storesNothing: true };
    },
  },
};
