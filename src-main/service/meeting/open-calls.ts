// The calls that are answered while the screen is shown to one client. Any other is refused, and so is one that is added later.
import type { CallInput, CallName, CallOutputs } from '../../contract/calls/calls';
import type { ItemKind } from '../../contract/library/items';
import type { PlainKind } from '../../contract/library/plain-items';
import type { Library } from '../../store/library/library';
import type { Blind } from './blind';

/** Every call is also refused if a field that its schema marks refers to something hidden. */
export interface Rule<Name extends CallName> {
  /** An extra check, for what the marks do not cover. */
  allows?: (input: CallInput<Name>, blind: Blind) => boolean;
  /** The part of the answer that may be seen. */
  shown?: (answer: CallOutputs[Name], blind: Blind, input: CallInput<Name>) => CallOutputs[Name];
  /** Answers instead of the call's handler. */
  answer?: (input: CallInput<Name>, blind: Blind, library: Library) => CallOutputs[Name];
  /** The call stores its input, so that input must not contain a masked name. */
  stores?: true;
}

const AS_USUAL = {};
const STORES = { stores: true } as const;

function ofShown(kind: ItemKind): { allows: (input: { id: number }, blind: Blind) => boolean } {
  return { allows: ({ id }, blind) => !blind.hides({ kind, id }) };
}
const OF_A_SHOWN_DATASET = { allows: ({ id }: { id: number }, blind: Blind): boolean => blind.showsAllOf(id) };

function shownById<Value>(all: Record<number, Value>, kind: ItemKind, blind: Blind): Record<number, Value> {
  return Object.fromEntries(Object.entries(all).filter(([id]) => !blind.hides({ kind, id: Number(id) })));
}

/**
 * A change to one of these affects no other client. A change to a model would, and the screen could not say which
 * clients.
 */
const FREELY_CHANGED: PlainKind[] = ['report', 'screen', 'account', 'universe', 'board'];
const FREELY_ADDED: PlainKind[] = ['portfolio', 'benchmark', 'report', 'screen', 'account', 'universe'];

function mayChange({ kind, id }: { kind: PlainKind; id?: number }, blind: Blind): boolean {
  if (id === undefined) return FREELY_ADDED.includes(kind) || (kind === 'board' && !blind.hidesAny(kind));
  return !blind.hides({ kind, id }) && (FREELY_CHANGED.includes(kind) || blind.isOwn({ kind, id }));
}

const OF_OWN_WORK = {
  allows: (key: { kind: PlainKind; id: number }, blind: Blind): boolean =>
    (key.kind === 'portfolio' || key.kind === 'report') && blind.isOwn(key),
};

export const OPEN_CALLS: { [Name in CallName]?: Rule<Name> } = {
  'upload.begin': AS_USUAL,
  'upload.append': AS_USUAL,
  'upload.appendBytes': AS_USUAL,
  'upload.discard': AS_USUAL,

  'datasets.list': {
    shown: (all, blind) =>
      all.flatMap((each) => (blind.hides({ kind: 'dataset', id: each.id }) ? [] : blind.shownPartOf(each))),
  },
  'datasets.detail': OF_A_SHOWN_DATASET,
  'datasets.checks': OF_A_SHOWN_DATASET,
  'datasets.export': OF_A_SHOWN_DATASET,
  'instruments.describe': {
    shown: (found, blind) => ({
      ...found,
      listings: found.listings.filter(({ dataset }) => blind.showsAllOf(dataset)),
    }),
  },
  'instruments.sameIsins': { answer: () => [] },

  'studies.list': { shown: (all, blind) => all.filter(({ id }) => !blind.hides({ kind: 'study', id })) },
  'studies.save': { stores: true, allows: ({ id = 0 }, blind) => !blind.hides({ kind: 'study', id }) },
  'views.show': AS_USUAL,
  'views.evidence': AS_USUAL,
  'views.export': AS_USUAL,

  'documents.list': { shown: (all, blind, { kind }) => all.filter(({ id }) => !blind.hides({ kind, id })) },
  'documents.save': { stores: true, allows: mayChange },
  'documents.delete': OF_OWN_WORK,
  'documents.restore': OF_OWN_WORK,
  'bin.list': { shown: (all, blind) => all.filter((item) => !item.isInBin && !blind.hides(item)) },

  'funds.find': AS_USUAL,
  'funds.currency': AS_USUAL,
  'portfolios.read': AS_USUAL,
  'portfolios.prices': AS_USUAL,
  'portfolios.convert': AS_USUAL,

  'accounts.list': {
    shown: (list, blind) => ({
      ...list,
      accounts: shownById(list.accounts, 'clientAccount', blind),
      households: shownById(list.households, 'client', blind),
      totals: null,
      holders: {},
    }),
  },
  'accounts.holders': {
    shown(found, blind) {
      const isShown = (id: number): boolean => !blind.hides({ kind: 'clientAccount', id });
      return {
        ...found,
        holders: found.holders.filter(({ account }) => isShown(account)),
        unvalued: found.unvalued.filter(isShown),
      };
    },
  },
  'accounts.page': AS_USUAL,
  'accounts.working': AS_USUAL,
  'accounts.exportTransactions': AS_USUAL,
  'accounts.asPortfolio': AS_USUAL,
  'accounts.series': AS_USUAL,
  'accounts.securities': AS_USUAL,
  'accounts.transactions': ofShown('clientAccount'),
  'accounts.breaks': ofShown('clientAccount'),
  'mandates.model': ofShown('clientAccount'),
  'mandates.facts': AS_USUAL,
  'orders.sent': {
    allows: ({ account, list }, blind) =>
      list === undefined && account !== undefined && !blind.hides({ kind: 'clientAccount', id: account }),
    shown: ({ shown }) => ({ shown, lists: [] }),
  },

  'templates.exhibits': AS_USUAL,
  'reports.outline': AS_USUAL,
  'reports.preview': AS_USUAL,
  'reports.export': STORES,
  'reports.settle': AS_USUAL,
  'reports.list': { answer: (filter, blind, { reports }) => reports.list({ ...filter, among: blind.issued() }) },
  'reports.tally': { answer: (filter, blind, { catalogue }) => catalogue.tally({ ...filter, among: blind.issued() }) },
  'reports.restated': { allows: ({ ids }, blind) => ids.every((id) => !blind.hides({ kind: 'issued', id })) },
  'reports.file': ofShown('issued'),
  'reports.remake': ofShown('issued'),

  'library.status': { shown: (status) => ({ ...status, damaged: [] }) },
};

/** These tell nothing of any client, and are answered even while the library is shut. */
export const HARMLESS_CALLS: CallName[] = [
  'meeting.set',
  'meeting.status',
  'lock.status',
  'lock.open',
  'lock.hide',
  'library.outsideChanges',
  'jobs.cancel',
  'app.about',
  'app.log',
];
