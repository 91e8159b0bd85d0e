import type { DraftAccount, OrderCallOutputs } from '../../contract/calls/orders';
import { exact } from '../../contract/accounts/exact';
import { DEFAULT_ORDER_SETTINGS } from '../../contract/accounts/order-lists';
import { isoDay, today } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import type { PlainItem, Stored } from '../../contract/library/plain-items';
import type { Library } from '../../store/library/library';
import type { Handlers } from '../context';
import { draftOf } from './shared-draft';
import { producedFile } from '../files/produced-file';

function draftsIn({ plainItems }: Library): Map<number, Stored<'orders'>> {
  return new Map(plainItems.list('orders').flatMap((each) => (each.value.sent ? [] : [[each.value.account, each]])));
}

function notInDraft(): InputError {
  return new InputError('This account is no longer in the draft.', 'Look at the orders again. Nothing was changed.');
}

function listIn({ plainItems }: Library, list: number): Stored<'orders'>[] {
  const own = plainItems.list('orders').filter(({ value }) => value.sent?.list === list);
  if (own.length > 0) return own;
  throw new InputError(`The library no longer has order list ${list}.`, 'Its accounts may have been deleted.');
}

function requireSendable(
  { label: name, problems, digest }: DraftAccount,
  reviewed?: string,
  acceptsWarnings = false,
): void {
  if (digest !== reviewed)
    throw new InputError(
      `The orders of ${quoted(name)} have changed since they were shown.`,
      'Review them again. Nothing was sent.',
    );
  const found = problems.find(({ weight }) => weight === 'stops' || (weight === 'warns' && !acceptsWarnings));
  if (found) throw new InputError(`${quoted(name)}: ${found.text}`, 'Nothing was sent.');
}

/** Lists in the bin count too, since they may come back. */
function nextList({ items }: Library): number {
  const sent = items
    .working()
    .map(({ kind, value }) => kind === 'orders' && (value as PlainItem<'orders'> | null)?.sent);
  return sent.reduce((last, each) => Math.max(last, each ? each.list : 0), 0) + 1;
}

/**
 * A stamp of all that a draft is made from, except prices. It shows whether another window changed something between
 * the check and the sending.
 */
function stampOf(library: Library): string {
  return JSON.stringify([library.bookings.stamp(), [...draftsIn(library).values()]]);
}

export const orderHandlers: Handlers<keyof OrderCallOutputs> = {
  'orders.start': ({ wishes }, { library }) =>
    library.transaction(() => {
      const [drafts, accounts] = [
        draftsIn(library),
        new Set(library.plainItems.list('clientAccount').map(({ id }) => id)),
      ];
      for (const wish of new Map(wishes.map((each) => [each.account, each])).values()) {
        if (!accounts.has(wish.account))
          throw new InputError('One of the accounts has been deleted.', 'Choose them again. Nothing was changed.');
        if (wish.aim === 'raise' && !wish.raise) throw new InputError('No sum to raise is given.', 'Enter one.');
        const before = drafts.get(wish.account);
        library.plainItems.save('orders', { ...wish, edits: wish.edits ?? before?.value.edits }, before?.id);
      }
      return null;
    }),

  'orders.draft': (_, context) => draftOf([...draftsIn(context.library).keys()], today(), context),

  async 'orders.edit'({ account, changes }, { library, quick }) {
    const draft = draftsIn(library).get(account);
    if (!draft) throw notInDraft();
    const edits = [
      ...(draft.value.edits ?? []).filter(({ instrument }) => !changes.some((each) => each.instrument === instrument)),
      ...changes.flatMap(({ instrument, units }) => (units === null ? [] : { instrument, units: exact(units) })),
    ];
    library.plainItems.save('orders', { ...draft.value, edits }, draft.id);
    const [checked] = await quick.run('draftOrders', { accounts: [account], today: today() });
    if (checked) return checked;
    throw notInDraft();
  },

  'orders.drop': ({ accounts }, { library }) =>
    library.transaction(() => {
      const drafts = draftsIn(library);
      const dropped = [...new Set(accounts)].flatMap((account) => drafts.get(account) ?? []);
      for (const { id } of dropped) library.items.remove({ kind: 'orders', id });
      return dropped.map(({ value }) => value);
    }),

  async 'orders.send'({ reviewed, acceptsWarnings }, context) {
    const { library } = context;
    const [digests, day, stamp] = [
      new Map(reviewed.map((each) => [each.account, each.digest])),
      today(),
      stampOf(library),
    ];
    const checked = await draftOf([...digests.keys()], day, context);
    if (checked.length < digests.size || stamp !== stampOf(library))
      throw new InputError('The draft has changed since it was shown.', 'Review it again. Nothing was sent.');
    const hasAny = ({ orders, exchanges }: DraftAccount): boolean => orders.length + exchanges.length > 0;
    for (const each of checked) requireSendable(each, digests.get(each.account), acceptsWarnings || !hasAny(each));
    if (!checked.some(hasAny)) throw new InputError('There are no orders to send.', 'Nothing is worth trading.');
    return library.transaction(() => {
      const [drafts, settings] = [draftsIn(library), library.plainItems.list('orderSettings').at(0)];
      const { terms } = settings?.value ?? DEFAULT_ORDER_SETTINGS;
      const list = nextList(library);
      for (const each of checked) {
        const [draft, { date, model, mandate, madeBy, orders, exchanges, problems }] = [drafts.get(each.account), each];
        if (!draft) throw notInDraft();
        const sent = { list, sentOn: isoDay(day), terms, date, model, mandate, madeBy, orders, exchanges, problems };
        if (hasAny(each)) library.plainItems.save('orders', { ...draft.value, sent }, draft.id);
        else library.items.remove({ kind: 'orders', id: draft.id });
      }
      return { list };
    });
  },

  'orders.takeBack': ({ list }, { library }) =>
    library.transaction(() => {
      const [own, drafts] = [listIn(library, list), draftsIn(library)];
      if (own.some(({ value }) => drafts.has(value.account)))
        throw new InputError('One of its accounts is in the draft again.', 'Discard the draft first.');
      for (const { id, value } of own) library.plainItems.save('orders', { ...value, sent: undefined }, id);
      return null;
    }),

  'orders.cancel': ({ list, account, isCancelled }, { library }) =>
    library.transaction(() => {
      for (const { id, value } of listIn(library, list)) {
        if (!value.sent || (account ?? value.account) !== value.account) continue;
        const cancelledOn = isCancelled ? (value.sent.cancelledOn ?? isoDay(today())) : undefined;
        library.plainItems.save('orders', { ...value, sent: { ...value.sent, cancelledOn } }, id);
      }
      return null;
    }),

  'orders.sent': (input, { quick }) => quick.run('sentOrders', input),

  async 'orders.file'({ list }, { quick }) {
    const { sentOn, extension, bytes } = await quick.run('orderFile', { list });
    return producedFile(`Orders ${sentOn} list ${list}`, extension, bytes);
  },

  async 'orders.document'({ list }, { slow }) {
    const { date, pdf } = await slow.run('orderDocument', { list, today: today() });
    return producedFile(list ? `Order list ${list} ${date}` : `Draft order list ${date}`, 'pdf', pdf);
  },
};
