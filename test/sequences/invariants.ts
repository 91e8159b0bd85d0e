// What must hold after every step. Each is given the service, the model, what the action `did`, and what was seen
// `before` and `after` it. After an undo, `did.undoneTo` is what was seen before the action that was taken back.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { BackupFolder } from '../../src-main/store/database/backups';
import { textOfPdf } from '../support/pdf';
import { bytesOf } from '../support/service';
import { accountsIn, expectedRows } from './books';
import { datasetOf, fundsOf, inUse, keyOf, lackedBy, nameOf, templateOf, thingsOf } from './model';
import { balancesOf, endOf, monthAfter, trueReturn } from './market';
import { digestOf, viewOf } from './observe';

const OF_LATE_DATA = ['stale', 'partial'];
const percent = (value) =>
  (100 * value)
    .toFixed(2)
    .replace(/^-(?=.*[1-9])/, '−')
    .replace('-', '');
const money = (amount) => Math.round(amount).toLocaleString('en');
const marksIn = (bytes, marks) => marks.filter((mark) => bytes.includes(mark, 0, 'latin1'));

/** An undo is a new version of a dataset, and a former name lives on so that old files still find their series. */
function stateOf({ work, figures, listed }) {
  const withoutHistory = (key, value) => (key === 'version' || key === 'aliases' ? undefined : value);
  return { work: JSON.parse(JSON.stringify(work, withoutHistory)), figures, listed };
}

function expectNamesWhatItLacks(model, holder, { kind, message, stack }) {
  const words = lackedBy(model, holder).map((each) =>
    each.kind === 'portfolio' ? 'model' : each.state === 'erased' ? 'erased' : nameOf(each),
  );
  const isNamed = kind === 'input' && words.some((word) => message.toLowerCase().includes(word.toLowerCase()));
  expect(isNamed, `A ${holder.kind} lacks [${words.join()}], and says: ${stack ?? message}`).toBe(true);
}

/** A month's return needs the last day of that month, and of the one before. */
function isLate(model, holder, month) {
  const needed = [month, monthAfter(month, -1)].map(endOf);
  return fundsOf(model, holder).some((fund) => needed.some((day) => !datasetOf(model, fund).days.includes(day)));
}

async function tableOnScreen({ call }, work, holder, id, options) {
  return (await call('views.show', { view: viewOf(work, holder, options) })).find((each) => each.id === id);
}

export const INVARIANTS = {
  'a rename or a look changes no figure'({ did, before, after }) {
    if (did.keepsFigures) expect(after.figures).toEqual(before.figures);
  },

  'a look stores nothing'({ did, before, after }) {
    if (did.storesNothing) expect(digestOf(after.bytes)).toBe(digestOf(before.bytes));
  },

  'undo gives back the state before that action'({ did, after }) {
    if (did.undoneTo) expect(stateOf(after)).toEqual(stateOf(did.undoneTo));
  },

  async 'only the repairs that were undone are gone'({ service, model }) {
    for (const { id, funds } of inUse(model.datasets).filter(({ funds }) =>
      funds.some(({ splits }) => splits.length),
    )) {
      const open = (await service.call('datasets.checks', { id })).flatMap(({ isGrave, dates }) =>
        isGrave ? dates : [],
      );
      expect(open.sort()).toEqual(
        funds.flatMap(({ splits }) => splits.flatMap(({ date, repair }) => (repair ? [] : date))),
      );
    }
  },

  'every item is where the user left it, under its name'({ model, after }) {
    for (const item of thingsOf(model)) {
      const found = after.listed.find(({ kind, id }) => kind === item.kind && id === item.id);
      const state = found ? (found.isInBin ? 'binned' : 'in use') : 'erased';
      expect({ ...keyOf(item), state }).toEqual({ ...keyOf(item), state: item.state });
      if (found && nameOf(item)) expect(found.name).toBe(nameOf(item));
    }
  },

  'every account is where the user left it, with its name, its client and its currency'({ model, after }) {
    const settingsOf = ({ id, names, client, currency }) => ({ id, value: { name: names[0], client, currency } });
    expect(after.work.accounts.toSorted((a, b) => a.id - b.id)).toMatchObject(
      accountsIn(model, 'in use').map(settingsOf),
    );
    const inBin = after.listed.flatMap(({ kind, id, isInBin }) => (kind === 'clientAccount' && isInBin ? id : []));
    expect(inBin).toEqual(accountsIn(model, 'binned').flatMap(({ id, state }) => (state === 'binned' ? id : [])));
  },

  'the books have each row once, as it was last corrected'({ model, after }) {
    for (const { account, rows } of after.books)
      expect(rows.map(({ reference, amount }) => [reference, amount]).sort()).toEqual(
        Object.entries(expectedRows(model, account)).sort(),
      );
  },

  'an account’s series has the name, the currency and the return of its page'({ after: { work, books } }) {
    for (const { keptFor, isDeleted, outline } of work.datasets.filter(({ keptFor }) => keptFor?.of.account)) {
      const own = books.find(({ account }) => account.id === keptFor.of.account);
      expect(isDeleted).toBe(own === undefined);
      if (!own) continue;
      const [{ name, currency, count, growth }] = outline.series;
      const { unvalued, period } = own.page;
      // By the month, it leaves out a first part of a month.
      const isTooShort = outline.frequency !== 'daily' && period?.from.slice(0, 7) === period?.to.slice(0, 7);
      expect([name, count > 0]).toEqual([nameOf(own.account), !unvalued && !isTooShort]);
      if (count === 0) continue;
      expect(currency).toBe(own.account.currency);
      if (outline.frequency !== 'daily') continue;
      const figures = own.page.exhibits.flatMap(({ rows = [] }) => rows.flatMap(({ values }) => values));
      expect(figures).toContainEqual(expect.closeTo(growth - 1, 9));
    }
  },

  'orders never overdraw, sell what is not held or is to be kept, or buy what is excluded'({ after }) {
    for (const { orders, lines, figures } of after.draft) {
      for (const { instrument, side, units } of orders) {
        const { held, open = 0, isExcluded, isKept } = lines.find((line) => line.instrument === instrument);
        const mayTrade = side === 'buy' ? !isExcluded : !isKept && Number(units) <= Number(held) + Number(open);
        expect(mayTrade, `${side} ${units} of ${instrument}`).toBe(true);
      }
      if (orders.some(({ side }) => side === 'buy')) expect(figures.cashAfter).toBeGreaterThanOrEqual(0);
    }
  },

  'only accounts in use have orders'({ model, after: { draft, sent } }) {
    const ids = accountsIn(model, 'in use').map(({ id }) => id);
    expect([...draft, ...sent.shown].filter(({ account }) => !ids.includes(account))).toEqual([]);
  },

  'every item opens, or names what it lacks'({ model, did, after }) {
    expect(after.composites.problem?.kind ?? 'input', after.composites.problem?.stack).toBe('input');
    for (const { holder, outcome } of after.screens)
      if (!outcome.ok) expectNamesWhatItLacks(model, holder, outcome.problem);
    if (did.document?.failure) expectNamesWhatItLacks(model, did.document.holder, did.document.failure);
  },

  async 'a document agrees with its screen'({ service, model, did: { document }, after: { work } }) {
    if (!document?.pdf || !document.month) return;
    const { holder, month: to } = document;
    // A review can go ahead on the last copy of what has been deleted, and there is then no screen.
    if (lackedBy(model, holder).length > 0) return;
    const text = await textOfPdf(document.pdf);
    const funds = fundsOf(model, holder);
    const { rows } = await tableOnScreen(service, work, holder, 'trailing', { to });
    // A fund's table has its periods across, and a portfolio's has them down.
    const returns =
      holder.kind === 'client' ? rows.slice(0, 3).map(({ values }) => values[0]) : rows[0].values.slice(0, 1);
    for (const value of returns.filter((each) => each !== null)) expect(text).toContain(` ${percent(value)} `);
    expect(text).toContain(nameOf(holder.kind === 'client' ? holder : funds[0]));
    if (holder.kind === 'client') {
      const holdings = await tableOnScreen(service, work, holder, 'holdings', { part: 'allocation', to });
      for (const { values } of holdings.rows) expect(text).toContain(money(values.at(-1)));
    }
    const isPlain = funds.length === 1 && funds[0].currency === (holder.currency ?? funds[0].currency);
    if (isPlain && !isLate(model, holder, to)) expect(text).toContain(` ${percent(trueReturn(funds[0], to))} `);
  },

  async 'a document holds no other client’s name or money'({ model, did: { document } }) {
    if (!document?.pdf) return;
    const text = await textOfPdf(document.pdf);
    const others = model.clients.filter((client) => client !== document.holder);
    const marks = others.flatMap(({ names, account, worth }) => [...names, account, ...balancesOf(worth).map(money)]);
    expect(marks.filter((mark) => text.includes(mark))).toEqual([]);
    // Whatever the other's portfolio has grown to, it has a digit more or less than this one's.
    const digits = (amount) => String(Math.round(amount)).length;
    const sums = (text.match(/\d{1,3}(,\d{3})+/g) ?? []).map((sum) => Number(sum.replaceAll(',', '')));
    if (digits(document.holder.worth ?? 0) < 7) expect(sums.filter((sum) => digits(sum) >= 7)).toEqual([]);
  },

  async 'a document follows its template as it is today, and is held without it'({ model, did: { document } }) {
    if (!document?.month || document.failure) return;
    const template = templateOf(model, document.holder);
    const isHeld = document.problems.some(({ holds, message }) => holds && message.includes('template'));
    expect(isHeld).toBe(template !== undefined && template.state !== 'in use');
    if (!document.pdf) return;
    const text = await textOfPdf(document.pdf);
    const printed = model.templates
      .flatMap(({ mottos }) => mottos)
      .filter((motto) => text.includes(`We are ${motto}.`));
    expect(printed).toEqual(template && template.state !== 'erased' ? [template.mottos[0]] : []);
  },

  'erasing a template takes nothing else'({ did: { erasure } }) {
    if (erasure?.item.kind === 'documentTemplate') expect(erasure.gone).toEqual([erasure.item]);
  },

  'a document is held if its data is late, and only then for that'({ model, did: { document } }) {
    if (!document?.month || document.failure) return;
    const { holder, month, problems } = document;
    const reasons = problems.filter(({ kind, holds }) => holds && OF_LATE_DATA.includes(kind));
    const hasNoGap = fundsOf(model, holder).every((fund) => {
      const { days } = datasetOf(model, fund);
      return days.every((day) => day > endOf(month) || days.includes(endOf(day.slice(0, 7))));
    });
    if (isLate(model, holder, month)) expect(reasons, `late for ${month}`).not.toEqual([]);
    else if (hasNoGap) expect(reasons).toEqual([]);
  },

  async 'the archive’s bytes are unchanged'({ service: { call }, model, after }) {
    const kept = model.archive.filter(({ state }) => state !== 'erased');
    expect(after.listed.flatMap(({ kind, id }) => (kind === 'issued' ? id : []))).toEqual(kept.map(({ id }) => id));
    for (const { id, digest } of kept) expect(digestOf(bytesOf(await call('reports.file', { id })))).toBe(digest);
  },

  'what was erased is gone'({ service, model, did: { erasure }, after }) {
    expect(marksIn(after.bytes, model.erasedMarks)).toEqual([]);
    if (!erasure?.deletesBackups) return;
    for (const path of new BackupFolder(service.libraryPath).allPaths())
      expect(marksIn(readFileSync(path), erasure.marks), path).toEqual([]);
  },

  'an erasure takes a client’s issued reports, and nothing of another’s'({ model, did: { erasure } }) {
    if (erasure?.item.kind !== 'client') return;
    const { item, gone, keepsIssued } = erasure;
    const isOwn = ({ holder }) => holder?.kind === 'client' && holder.id === item.id;
    expect(gone.filter((each) => each !== item && !isOwn(each) && each.kind !== 'dataset')).toEqual([]);
    const left = model.archive.filter((entry) => isOwn(entry) && entry.state !== 'erased');
    expect(keepsIssued ? gone.filter(isOwn) : left).toEqual([]);
  },
};
