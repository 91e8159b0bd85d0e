// What a user could see of the library after a step.
import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { attempt } from '../../src-main/contract/basics/errors';
import { itemIn } from '../../src-main/contract/portfolios/contents';
import { libraryContentsOf } from '../support/service';
import { accountsIn } from './books';
import { inUse } from './model';

export const digestOf = (bytes) => createHash('sha1').update(bytes).digest('hex');

/** The view that a thing opens on. A portfolio's may be cut at a month, as its document is. */
export function viewOf(work, { kind, id, portfolio }, { part = 'performance', to } = {}) {
  const cut = (view) => (to ? { ...view, study: { ...view.study, to } } : view);
  if (kind === 'report') return cut(itemIn(work.reports, id).views[0]);
  if (kind !== 'study') return cut({ kind: 'portfolio', part, ...portfolioSubject(work, portfolio) });
  const { study } = work.studies.find((each) => each.id === id);
  return { kind: 'comparison', study, strategies: study.strategies.map(({ name }) => name) };
}

/** By table. They are sorted, since a new name may move a row. */
function figuresOf(exhibits) {
  const numbers = ({ rows }) => rows.flatMap(({ values }) => values.filter((value) => typeof value === 'number'));
  const tables = exhibits.filter(({ type }) => type === 'table');
  return Object.fromEntries(
    tables.map((table) => [
      table.id,
      numbers(table)
        .map((value) => value.toFixed(8))
        .sort(),
    ]),
  );
}

/** A view is shown again only if it or its data has changed, or if `known` has been emptied. */
function screenOf({ call, known }, work, holder, part) {
  return attempt(async () => {
    const view = viewOf(work, holder, { part });
    const used = Object.values(view.study.data).map(({ library }) => work.datasets.find(({ id }) => id === library));
    const key = JSON.stringify([view, used]);
    if (!known.has(key)) known.set(key, call('views.show', { view }).then(figuresOf));
    return known.get(key);
  });
}

/** An account's page, which is shown again only if something that it could depend on has changed. */
function pageOf({ call, known }, { id }, basis) {
  const key = JSON.stringify([id, basis]);
  if (!known.has(key)) known.set(key, call('accounts.page', { of: { account: id }, period: { span: 'all' } }));
  return known.get(key);
}

async function booksOf(service, model, { datasets }) {
  const { call } = service;
  const accounts = await call('documents.list', { kind: 'clientAccount' });
  const prices = datasets.filter(({ keptFor }) => !keptFor);
  const books = [];
  for (const account of accountsIn(model, 'in use')) {
    const rows = (await call('accounts.transactions', { id: account.id })).map(({ row }) => row);
    const page = await pageOf(service, account, [itemIn(accounts, account.id), rows, prices]);
    books.push({ account, rows, page });
  }
  return { accounts, books };
}

/** The draft, the sent lists and the composites, which are shown again only if something that they depend on has changed. */
async function firmOf({ call, known }, { datasets, portfolios }, accounts, books) {
  const kinds = ['mandate', 'orders', 'composite'];
  const [mandates, orders, composites] = await Promise.all(kinds.map((kind) => call('documents.list', { kind })));
  const basis = [datasets.filter(({ keptFor }) => !keptFor), portfolios, accounts, books.map(({ rows }) => rows)];
  function kept(more, show) {
    const key = JSON.stringify([more, basis]);
    if (!known.has(key)) known.set(key, show());
    return known.get(key);
  }
  const view = { kind: 'firm', part: 'composites', period: { span: 'all' } };
  return {
    mandates,
    draft: await kept(['draft', mandates, orders], () => call('orders.draft')),
    sent: await kept(['sent', orders], () => call('orders.sent')),
    composites: await kept(['composites', composites], () =>
      attempt(() => call('views.show', { view }).then(figuresOf)),
    ),
  };
}

export async function observe(service, model) {
  const { call, libraryPath } = service;
  const work = { ...(await libraryContentsOf(call)), reports: await call('documents.list', { kind: 'report' }) };
  const screens = [];
  for (const holder of inUse([...model.clients, ...model.models, ...model.studies, ...model.factsheets]))
    for (const part of holder.kind === 'client' ? ['performance', 'allocation'] : ['performance'])
      screens.push({ holder, outcome: await screenOf(service, work, holder, part) });
  const { accounts, books } = await booksOf(service, model, work);
  const { mandates, draft, sent, composites } = await firmOf(service, work, accounts, books);
  const files = [libraryPath, `${libraryPath}-wal`].filter(existsSync);
  return {
    work: { ...work, accounts, mandates },
    draft,
    sent,
    composites,
    screens,
    books,
    figures: [
      ...screens.map(({ outcome }) => (outcome.ok ? outcome.value : 'refused')),
      ...books.map(({ page }) => figuresOf(page.exhibits)),
      Object.fromEntries(
        draft.map(({ account, orders }) => [account, orders.map(({ side, units }) => side + units).sort()]),
      ),
      composites.ok ? composites.value : 'refused',
    ],
    listed: await call('bin.list'),
    bytes: Buffer.concat(files.map((file) => readFileSync(file))),
  };
}
