// All orders of a firm whose accounts change to new models, under one mandate.
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { draftOrders } from '../src-main/compute/accounts/order-jobs';
import { Workspace } from '../src-main/compute/workspace/workspace';
import { range } from '../src-main/core/stats/basics/range';
import { Library } from '../src-main/store/library/library';
import { BOOKED_LIBRARY, BOOKS_CURRENCY, LAST_DAY } from './books-data';
import { clock, type Case } from './timing';

const MODELS = 5;
const HELD = 20;

function addDraft(library: Library): void {
  const { plainItems, datasets } = library;
  const [{ id: dataset, outline }, rates] = datasets.list();
  const from = '2025-01-01';
  const models = range(0, MODELS - 1).map((place) => {
    const own = outline.series.slice(place * HELD, (place + 1) * HELD);
    const holdings = own.map(({ name }) => ({ item: { dataset, series: name }, weight: 1 / HELD }));
    const measurement = { currency: BOOKS_CURRENCY, rates: { dataset: rates.id, base: 'EUR' } };
    return plainItems.save('portfolio', { name: `Model ${place}`, allocations: [{ holdings }], measurement });
  });
  const limits = { positionCap: 0.1, cash: { atMost: 0.05 }, riskCeiling: 0.2, excluded: [{ code: 'S7' }] };
  const mandate = plainItems.save('mandate', { name: 'Mandate', versions: [limits] });
  for (const { id, value } of plainItems.list('clientAccount')) {
    const dated = { models: [{ from, model: models[id % MODELS] }], mandates: [{ from, mandate }] };
    plainItems.save('clientAccount', { ...value, ...dated }, id);
    plainItems.save('orders', { account: id, aim: 'rebalance' });
  }
}

/** A copy of the library of booked accounts, with a draft for all of them. */
export function libraryWithADraft(folder: string): string {
  const path = join(folder, 'orders.sqlite');
  for (const ending of ['-wal', '-shm']) rmSync(`${path}${ending}`, { force: true });
  copyFileSync(join(folder, BOOKED_LIBRARY), path);
  const library = Library.forWriting(path);
  library.transaction(() => addDraft(library));
  library.close();
  return path;
}

function drafting(isRead: boolean): Case {
  return (folder) => {
    const libraryPath = libraryWithADraft(folder);
    const workspace = new Workspace({ libraryPath, resources: 'out/resources' });
    if (isRead) draftOrders({ today: LAST_DAY }, workspace);
    const start = clock();
    const draft = draftOrders({ today: LAST_DAY }, workspace);
    const seconds = clock() - start;
    const failed = draft.find(({ orders }) => orders.length === 0);
    if (failed) throw new Error(`${failed.name} has no orders. ${failed.problems.at(0)?.text}`);
    return [seconds, []];
  };
}

export const ORDER_CASES: Record<string, Case> = { firstOrders: drafting(false), ordersAgain: drafting(true) };
