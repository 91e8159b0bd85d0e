import { read, utils } from '@e965/xlsx';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { DEFAULT_ORDER_SETTINGS } from '../../src-main/contract/accounts/order-lists';
import { mandateCheck } from '../../src-main/display/order-words';
import { openForWriting } from '../../src-main/store/database/database';
import { Library } from '../../src-main/store/library/library';
import { textOfPdf } from '../support/pdf';
import { withSampleAccounts } from '../support/sample-accounts';

const bytesOf = ({ base64 }) => Buffer.from(base64, 'base64');
const textsOf = ({ problems }, weight) => problems.flatMap((each) => (each.weight === weight ? each.text : []));

async function desk() {
  const service = await withSampleAccounts();
  const { call, named } = service;
  const { id } = await named('clientAccount', 'Dogwood');
  const own = async () => (await call('orders.draft')).find(({ account }) => account === id);
  return {
    ...service,
    id,
    own,
    start: (more) => call('orders.start', { wishes: [{ account: id, aim: 'rebalance', ...more }] }).then(own),
    edit: (instrument, units) => call('orders.edit', { account: id, changes: [{ instrument, units }] }),
    send: (accounts, acceptsWarnings = true) =>
      call('orders.send', { reviewed: accounts.map(({ account, digest }) => ({ account, digest })), acceptsWarnings }),
  };
}

test('sent orders are followed to their fills, are never ordered twice, and go with their client', async () => {
  const { call, id, start, send, named } = await desk();
  const draft = await start();
  expect(draft.figures.cashAfter).toBeCloseTo(0.02, 3);
  expect(textsOf(draft, 'warns').join(' ')).toMatch(/books end on 31 Dec 2025.*last prices are of 31 Dec 2025/);
  await expect(send([draft], false)).rejects.toThrow('The books end on');
  const before = await call('accounts.transactions', { id });
  const { list } = await send([draft]);
  expect(await call('accounts.transactions', { id })).toEqual(before);

  const second = await start();
  expect(second.orders).toEqual([]);
  expect(textsOf(second, 'note')).toEqual([expect.stringMatching(/^4 orders sent on .* are still open/)]);

  const [{ sentOn }, [first, next]] = [(await call('orders.sent')).lists[0], draft.orders];
  const bought = ({ instrument, price }, units) => {
    const amount = (-units * price).toFixed(2);
    return { row: { date: sentOn, type: 'buy', instrument, units, price: String(price), amount, currency: 'USD' } };
  };
  const { batch } = await call('accounts.edit', { id, edits: [bought(first, first.units), bought(next, '10')] });
  const states = async () => (await call('orders.sent')).shown[0].orders.map(({ state }) => state);
  expect(await states()).toEqual(['filled', 'partly', 'waiting', 'waiting']);
  expect((await start()).orders).toEqual([]);
  await call('orders.cancel', { list, isCancelled: true });
  expect((await start()).orders.map(({ instrument, units }) => [instrument, Number(units)])).toEqual(
    draft.orders
      .slice(1)
      .map(({ instrument, units }, place) => [instrument, expect.closeTo(units - (place ? 0 : 10), -0.5)]),
  );
  await call('accounts.setUndone', { batch, isUndone: true });
  expect(await states()).toEqual(['unfilled', 'unfilled', 'unfilled', 'unfilled']);

  const client = { kind: 'client', id: (await named('client', 'Daniel')).id };
  await call('bin.put', client);
  expect([await call('orders.draft'), (await call('orders.sent')).lists]).toEqual([[], []]);
  await call('bin.restore', client);
  expect(await call('documents.list', { kind: 'orders' })).toHaveLength(2);
  const { erased } = await call('bin.erase', { item: client });
  expect(erased.filter(({ kind }) => kind === 'orders')).toHaveLength(2);
});

test('erasing a model or a mandate takes its name from sent orders, even a name that it no longer has', async () => {
  const { call, start, send, change, named } = await desk();
  const draft = await start();
  await send([draft]);
  const names = async () => (await call('orders.sent')).shown.map(({ model, mandate }) => [model, mandate]);
  for (const [kind, name] of [
    ['portfolio', draft.model],
    ['mandate', draft.mandate],
  ]) {
    const item = { kind, id: (await named(kind, name)).id };
    await change(kind, name, () => ({ name: `Another ${kind}` }));
    expect((await names())[0]).toContain(name);
    await call('bin.erase', { item });
  }
  expect(await names()).toEqual([['Erased model', 'Erased mandate']]);
});

test('a list that was sent before lists kept ids still opens, and loses the name of an erased model', async () => {
  const { call, start, send, named, restart, libraryPath } = await desk();
  const draft = await start();
  await send([draft]);
  const [{ id, value }] = await call('documents.list', { kind: 'orders' });
  await restart(() => {
    const library = new Library(openForWriting(libraryPath));
    library.plainItems.save('orders', { ...value, sent: { ...value.sent, madeBy: undefined } }, id);
    library.close();
  });
  const item = { kind: 'portfolio', id: (await named('portfolio', draft.model)).id };
  await call('bin.erase', { item });
  expect((await call('orders.sent')).shown).toMatchObject([{ model: 'Erased model', mandate: draft.mandate }]);
});

test('an edit is checked again, outlasts a restart and a new run, and cannot send what the rules forbid', async () => {
  const { call, start, edit, send, own, change, restart } = await desk();
  const shown = await start();
  expect(textsOf(await edit('C Fund', '99999'), 'stops')).toEqual([expect.stringContaining('would overdraw')]);
  expect(textsOf(await edit('C Fund', '-99999'), 'stops')).toEqual([expect.stringContaining('are held')]);
  expect(textsOf(await edit('C Fund', '1.5'), 'stops')).toEqual([expect.stringContaining('whole units')]);
  expect(textsOf(await edit('C Fund', '-100'), 'warns')[0]).toMatch(/^After these orders: Cash at .* maximum of 10/);
  await expect(send([shown])).rejects.toThrow('changed since');
  await restart();
  expect((await start({ aim: 'invest' })).orders[0]).toMatchObject({ side: 'sell', units: '100', isEdited: true });

  const fund = (series) => ({ dataset: 1, series });
  const limits = { notToBeSold: [fund('C Fund')], excluded: [{ fact: 'Region', group: 'International' }] };
  await change('mandate', 'Growth', ({ versions }) => ({ versions: [...versions, { from: '2026-01-01', ...limits }] }));
  await expect(send([await start()])).rejects.toThrow('not to be sold');
  const mended = await edit('C Fund', null);
  expect(mended.lines.find(({ name }) => name === 'I Fund').after).toBe(0);
  expect(textsOf(await edit('I Fund', '1'), 'stops')[0]).toContain('excludes');

  const wishes = await call('orders.drop', { accounts: [shown.account] });
  expect(await own()).toBeUndefined();
  await call('orders.start', { wishes });
  expect((await own()).edits).toEqual([{ instrument: 'I Fund', units: '1' }]);
});

test('all accounts go in one file, in the columns that were chosen, and text stays text', async () => {
  const { call, id, send, change } = await desk();
  await change('clientAccount', 'Dogwood', () => ({ name: '=1+1', number: '00123' }));
  const accounts = await call('documents.list', { kind: 'clientAccount' });
  const raise = { amount: 50_000, currency: 'USD' };
  const wishes = accounts.map((each) => ({
    account: each.id,
    ...(each.id === id ? { aim: 'rebalance' } : { aim: 'raise', raise }),
  }));
  await call('orders.start', { wishes });
  const columns = ['account', 'accountName', 'code', 'side', 'units', 'amount'].map((holds) => ({ holds }));
  const settings = (format) => ({
    ...DEFAULT_ORDER_SETTINGS,
    file: { format, columns: [{ holds: 'isin', heading: 'Kennung' }, ...columns] },
  });
  const saved = await call('documents.save', { kind: 'orderSettings', value: settings('semicolons') });
  const draft = await call('orders.draft');
  expect(
    textsOf(
      draft.find(({ name }) => name.startsWith('Elm')),
      'warns',
    ).join(),
  ).toContain('F Fund');
  const { list } = await send(draft);
  const { data } = Papa.parse(bytesOf(await call('orders.file', { list })).toString(), {
    header: true,
    skipEmptyLines: true,
  });
  expect(data).toHaveLength(draft.flatMap(({ orders }) => orders).length);
  const first = data.findIndex(({ Account }) => Account === '00123');
  expect(data[first]).toMatchObject({ Kennung: '', 'Account name': "'=1+1", Side: 'Buy' });
  expect(data.every(({ Units, Amount }) => /^\d+$/.test(Units) && /^\d+,\d\d$/.test(Amount))).toBe(true);

  await call('documents.save', { kind: 'orderSettings', id: saved.id, value: settings('workbook') });
  const [, ...cells] = utils.sheet_to_json(read(bytesOf(await call('orders.file', { list }))).Sheets.Orders, {
    header: 1,
  });
  expect(cells[first].slice(1, 6)).toEqual(['00123', '=1+1', data[first].Code, 'Buy', Number(data[first].Units)]);
  expect(await textOfPdf(bytesOf(await call('orders.document', { list })))).toMatch(
    /By instrument[^]*00123[^]*met after/,
  );

  await call('orders.takeBack', { list });
  expect(await call('orders.draft')).toEqual(draft);
});

test('cash that was raised is not invested again until it is withdrawn or released', async () => {
  const { call, id, start, send } = await desk();
  const spent = ({ figures }) => figures.bought - figures.sold;
  const whole = await start();
  const raise = { amount: Math.round(0.4 * whole.figures.value), currency: 'USD' };
  const { list } = await send([await start({ aim: 'raise', raise })]);
  const next = await start({ raise: undefined });
  expect(Math.abs(spent(next))).toBeLessThan(1000);
  expect(textsOf(next, 'note').join()).toContain('is set aside until its withdrawal');

  const [{ sentOn }] = (await call('orders.sent')).lists;
  const withdraw = (amount) =>
    call('accounts.edit', {
      id,
      edits: [{ row: { date: sentOn, type: 'withdrawal', amount: `-${amount}`, currency: 'USD' } }],
    });
  const isAwaited = async () => (await call('orders.sent')).shown[0].isAwaited;
  await withdraw(5000);
  expect([await isAwaited(), Math.abs(spent(await start())) < 1000]).toEqual([true, true]);
  const { batch } = await withdraw(raise.amount - 5010);
  expect(await isAwaited()).toBe(false);
  await call('accounts.setUndone', { batch, isUndone: true });
  await call('orders.cancel', { list, isCancelled: true });
  expect(spent(await start())).toBeGreaterThan(spent(whole) - 6000);
});

test('a limit by a fact that the library lacks is no breach, and is not passed over in silence', async () => {
  const { call, id, start, change } = await desk();
  await change('mandate', 'Growth', () => ({
    versions: [{ ranges: [{ fact: 'Rating', group: 'AAA', atLeast: 0.2 }] }],
  }));
  const { breaches, breachWords } = (await call('accounts.list', {})).accounts[id];
  expect([breaches, breachWords]).toEqual([0, [expect.stringContaining('lacks the fact "Rating"')]]);
  const { events } = await call('monthEnd.checklist', { month: '2025-12' });
  expect(events).toContainEqual(expect.objectContaining({ kind: 'breach', text: breachWords[0] }));
  expect(mandateCheck(await start())).toBe('Checked only in part');
});

test('an account that is named by its number goes with its client’s name, except in the custodian’s file', async () => {
  const { start, change } = await desk();
  const { name } = await start();
  expect((await start()).label).toBe(name);
  await change('clientAccount', 'Dogwood', () => ({ name: '4711' }));
  expect(await start()).toMatchObject({ name: '4711', label: expect.stringMatching(/^Daniel .*\(4711\)$/) });
});
