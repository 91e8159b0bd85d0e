// The model: what the user would expect to find in the library, as plain data that can be copied with a backup.
import { fundFactsheet } from '../../src-main/display/fund-factsheet';
import { DAYS, endOf, pricesFile } from './market';

export const AS_PRICES = { values: 'prices' };

/** Something that the library stores. Its `state` is `in use`, `binned` or `erased`, and its newest name comes first. */
export const thing = (kind, id, name, more = {}) => ({ kind, id, names: [name], state: 'in use', ...more });
export const nameOf = ({ names }) => names[0];
export const keyOf = ({ kind, id }) => ({ kind, id });
export const pairs = (firsts, seconds) => firsts.flatMap((first) => seconds.map((second) => [first, second]));
export const inUse = (things) => things.filter(({ state }) => state === 'in use');

export const thingsOf = ({
  datasets,
  clients,
  models,
  studies,
  factsheets,
  templates,
  archive,
  mandates,
  composites,
}) => [
  ...datasets,
  ...clients,
  ...models,
  ...studies,
  ...factsheets,
  ...templates,
  ...archive,
  ...mandates,
  ...composites,
];
export const templateOf = (model, holder) => model.templates.find(({ id }) => id === holder.template);
export const fundsIn = (datasets) => datasets.flatMap(({ funds }) => funds);
export const datasetOf = (model, { dataset }) => model.datasets.find(({ id }) => id === dataset);
const modelFollowed = (model, { follows }) => model.models.find(({ id }) => id === follows);

/** The funds behind a client, a model portfolio, a study or a factsheet. */
export function fundsOf(model, holder) {
  const { holds } = modelFollowed(model, holder) ?? holder;
  return fundsIn(model.datasets).filter(({ heading }) => holds.includes(heading));
}

/** What it is built on that is in the bin, or erased. */
export function lackedBy(model, holder) {
  const own = model.datasets.filter(({ id, funds }) => {
    return holder.uses.includes(id) || funds.some(({ heading }) => holder.holds.includes(heading));
  });
  const followed = modelFollowed(model, holder);
  const all = [...own, ...(followed ? [followed, ...lackedBy(model, followed)] : [])];
  return all.filter(({ state }) => state !== 'in use');
}

export async function save({ call }, kind, value, id) {
  return (await call('documents.save', { kind, value, id })).id;
}

export async function read({ call }, kind, id) {
  return (await call('documents.list', { kind })).find((each) => each.id === id).value;
}

export async function edit(service, kind, id, changes) {
  const value = await read(service, kind, id);
  await save(service, kind, { ...value, ...changes }, id);
  return { undo: () => save(service, kind, value, id) };
}

/** Imports funds with prices to the end of March. Each is given as its name, its seed and the dates of its splits. */
export async function importFunds(service, model, name, wanted) {
  const days = DAYS.filter((day) => day <= endOf('2024-03'));
  const funds = wanted.map(([own, seed, dates = []]) => {
    const [heading, splits] = [`${own} (USD)`, dates.map((date) => ({ date, repair: null }))];
    return { heading, names: [heading], seed, splits, corrected: [], currency: 'USD' };
  });
  const id = await service.add(pricesFile(funds, days), { name, choices: AS_PRICES });
  const dataset = thing('dataset', id, name, { days, funds: funds.map((fund) => ({ ...fund, dataset: id })) });
  model.datasets.push(dataset);
  return dataset;
}

export async function addFactsheet(service, model, dataset) {
  const [fund] = dataset.funds;
  const report = fundFactsheet({ id: dataset.id, name: nameOf(dataset) }, nameOf(fund));
  const id = await save(service, 'report', { ...report, document: { template: 'factsheet' } });
  model.factsheets.push(thing('report', id, '', { report: id, holds: [fund.heading], uses: [] }));
}
