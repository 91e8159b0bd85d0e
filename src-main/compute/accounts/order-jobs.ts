import { join } from 'node:path';
import type { DraftAccount, Named, OrderCallOutputs, SentAccount, SentList } from '../../contract/calls/orders';
import {
  DEFAULT_ORDER_SETTINGS,
  type OrderSettings,
  type OrderWish,
  type Sending,
} from '../../contract/accounts/order-lists';
import { isoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { DEFAULT_BRANDING, type Report } from '../../contract/documents/report';
import type { Stored } from '../../contract/library/plain-items';
import { followOrders, splitsIn } from '../../core/accounts/fills';
import { awaitedSums } from '../../core/accounts/raised-cash';
import type { ListedAccount } from '../../display/order-words';
import { lastDateOf } from '../../views/accounts/order-problems';
import { libraryContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { booksForOrders } from './books-for-orders';
import { draftAccount, namedAccount, type Desk } from './draft-orders';
import { booksIn, priceBookIn } from './library-accounts';
import { Oversight } from './oversight';

const BY_NAME = new Intl.Collator('en', { numeric: true });

function settingsIn(workspace: Workspace): OrderSettings {
  return workspace.library().plainItems.list('orderSettings').at(0)?.value ?? DEFAULT_ORDER_SETTINGS;
}

function namesIn(workspace: Workspace): (account: Stored<'clientAccount'>) => Named {
  const clients = workspace.library().plainItems.list('client');
  const names = new Map(clients.map(({ id, value }) => [id, value.name]));
  return (account) => namedAccount(account, names.get(account.value.client ?? 0));
}

/** The draft's wishes and the sent lists, by account. */
function ordersIn(workspace: Workspace): Pick<Desk, 'sentFor'> & { wishes: Map<number, OrderWish> } {
  const all = workspace
    .library()
    .plainItems.list('orders')
    .map(({ value }) => value);
  const sent = all
    .flatMap((each) => (each.sent ? { ...each, sent: each.sent } : []))
    .sort((a, b) => a.sent.list - b.sent.list);
  const byAccount = Map.groupBy(sent, ({ account }) => account);
  return {
    wishes: new Map(all.flatMap((each) => (each.sent ? [] : [[each.account, each]]))),
    sentFor: (account) => byAccount.get(account) ?? [],
  };
}

/** Of some accounts, or of all in the draft. One that is in the bin is left out. */
export function draftOrders(
  { accounts, today }: { accounts?: number[]; today: Day },
  workspace: Workspace,
): DraftAccount[] {
  const [{ wishes, sentFor }, wanted] = [ordersIn(workspace), accounts && new Set(accounts)];
  const oversight = new Oversight(libraryContext(workspace, today));
  const booksOf = booksForOrders(workspace, oversight.prices, today);
  const desk = { oversight, settings: settingsIn(workspace), today, booksOf, sentFor };
  return workspace
    .library()
    .plainItems.list('clientAccount')
    .flatMap((account) => {
      const wish = wishes.get(account.id);
      return wish && (wanted?.has(account.id) ?? true) ? draftAccount(account, wish, desk) : [];
    })
    .sort((a, b) => BY_NAME.compare(a.label, b.label));
}

function sentAccounts(workspace: Workspace, only?: number): SentAccount[] {
  const [{ sentFor }, prices, named] = [ordersIn(workspace), priceBookIn(workspace), namesIn(workspace)];
  return workspace
    .library()
    .plainItems.list('clientAccount')
    .filter(({ id }) => (only ?? id) === id && sentFor(id).length > 0)
    .flatMap((account) => {
      const [own, books] = [sentFor(account.id), booksIn(workspace, account, prices)];
      const followed = followOrders(
        own.map(({ sent }) => sent),
        { rows: books.rows, splits: splitsIn(books.rows, own[0].sent.sentOn) },
        lastDateOf(books),
        prices.codeOf,
      );
      const awaited = awaitedSums(own, books.rows);
      return own.map(({ aim, raise, sent }, place) => ({
        ...named(account),
        isAwaited: awaited[place] !== undefined,
        aim,
        raise,
        ...sent,
        orders: followed[place],
      }));
    })
    .sort((a, b) => b.list - a.list || BY_NAME.compare(a.label, b.label));
}

export function sentOrders(
  { list, account }: { list?: number; account?: number },
  workspace: Workspace,
): OrderCallOutputs['orders.sent'] {
  const all = sentAccounts(workspace, account);
  const byList = Map.groupBy(all, (each) => each.list);
  const lists = Array.from(byList.values(), (own): SentList => {
    const counts = { filled: 0, overfilled: 0, partly: 0, unfilled: 0, waiting: 0, open: 0 };
    for (const { state, open } of own.flatMap(({ orders }) => orders)) {
      counts[state]++;
      if (open !== '0') counts.open++;
    }
    return { list: own[0].list, sentOn: own[0].sentOn, accounts: own.length, counts };
  });
  return { lists, shown: account ? all : (byList.get(list ?? 0) ?? byList.get(lists.at(0)?.list ?? 0) ?? []) };
}

/** As it was sent, without reading any books. */
function sentList(workspace: Workspace, list: number): (ListedAccount & Sending)[] {
  const [{ sentFor }, named] = [ordersIn(workspace), namesIn(workspace)];
  const own = workspace
    .library()
    .plainItems.list('clientAccount')
    .flatMap((account) =>
      sentFor(account.id).flatMap(({ aim, raise, sent }) =>
        sent.list === list ? { ...named(account), aim, raise, ...sent } : [],
      ),
    );
  if (own.length > 0) return own.sort((a, b) => BY_NAME.compare(a.label, b.label));
  throw new InputError(`The library no longer has order list ${list}.`, 'Its accounts may have been deleted.');
}

export async function orderFile(
  { list }: { list: number },
  workspace: Workspace,
): Promise<{ sentOn: string; extension: 'csv' | 'xlsx'; bytes: Uint8Array }> {
  const [accounts, { writeOrderFile }] = [sentList(workspace, list), await import('../../report/order-file')];
  return { sentOn: accounts[0].sentOn, ...(await writeOrderFile(accounts, settingsIn(workspace).file)) };
}

export async function orderDocument(
  { list, today }: { list?: number; today: Day },
  workspace: Workspace,
): Promise<{ date: string; pdf: Uint8Array }> {
  const [{ orderListDocument }, { renderPdf }] = await Promise.all([
    import('../../views/documents/account/order-list'),
    import('../../report/pdf/render-pdf'),
  ]);
  const sent = list === undefined ? undefined : sentList(workspace, list);
  const accounts = sent ?? draftOrders({ today }, workspace);
  if (accounts.length === 0) throw new InputError('There is no draft of orders.', 'Choose the accounts first.');
  const { sentOn: date = isoDay(today), terms = settingsIn(workspace).terms } = sent?.[0] ?? {};
  const branding = workspace.library().plainItems.list('branding').at(0)?.value ?? DEFAULT_BRANDING;
  const document = orderListDocument({ accounts, list, date, terms });
  const { title, genre } = document;
  const report: Report = { title, genre, hasCover: false, paper: 'A4', locale: 'en-GB', views: [], blocks: [] };
  const recipe = { report, branding, pins: [], createdAt: `${date}T00:00:00.000Z`, preparedOn: date };
  return { date, pdf: (await renderPdf(recipe, document, join(workspace.environment.resources, 'fonts'))).pdf };
}
