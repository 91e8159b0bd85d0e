import type { Exact } from '$contract/accounts/exact';
import type { DraftAccount } from '$contract/calls/orders';
import { DEFAULT_ORDER_SETTINGS, type OrderSettings, type OrderWish } from '$contract/accounts/order-lists';
import { call } from '../../../host/service';
import { followBooks, showFirm } from '../../../state/accounts.svelte';
import { deliver } from '../../../state/exporting';
import { Live } from '../../../state/live.svelte';
import { notices } from '../../../state/notices.svelte';
import { savedWork } from '../../../state/saved-work.svelte';

export const draft = new Live<DraftAccount[]>();

/** The account of the draft and the sent list that are on show. `changes` counts the changes to stored orders. */
export const shownOrders = $state<{ account?: number; list?: number; changes: number }>({ changes: 0 });

/** Makes the calling effect run again whenever orders, or anything that they are made from, change. */
export function followOrders(): void {
  followBooks();
  void [shownOrders.changes, savedWork.orderSettings.items];
}

export function orderSettings(): OrderSettings {
  return savedWork.orderSettings.items.at(0)?.value ?? DEFAULT_ORDER_SETTINGS;
}

function changing<Value>(work: Promise<Value>): Promise<Value> {
  return work.finally(() => shownOrders.changes++);
}

export async function startOrders(wishes: OrderWish[]): Promise<void> {
  await changing(call('orders.start', { wishes }));
  shownOrders.account = wishes.length === 1 ? wishes[0].account : undefined;
  showFirm('Orders');
}

/** Only that account is checked again, unless the whole draft is being read. */
export async function editOrders(
  account: number,
  changes: { instrument: string; units: Exact | null }[],
): Promise<void> {
  const checked = await call('orders.edit', { account, changes });
  draft.value = draft.value?.map((each) => (each.account === account ? checked : each)) ?? null;
  if (draft.isBusy) shownOrders.changes++;
}

export async function dropOrders(accounts: number[], text: string): Promise<void> {
  const wishes = await changing(call('orders.drop', { accounts }));
  notices.tell({ text, undo: () => changing(call('orders.start', { wishes })) });
}

export async function exportOrders(list: number): Promise<boolean> {
  return deliver(await call('orders.file', { list }));
}

export async function exportOrderList(list?: number): Promise<boolean> {
  return deliver(await call('orders.document', { list }));
}

export async function takeBack(list: number): Promise<void> {
  await changing(call('orders.takeBack', { list }));
  showFirm('Orders');
}

/**
 * The orders are stored first, so that no file leaves without a record. If the file is not saved, they go back to being
 * a draft.
 */
export async function sendOrders(accounts: readonly DraftAccount[]): Promise<void> {
  const reviewed = accounts.map(({ account, digest }) => ({ account, digest }));
  try {
    const { list } = await call('orders.send', { reviewed, acceptsWarnings: true });
    let isSaved = false;
    try {
      isSaved = await exportOrders(list);
    } finally {
      if (!isSaved) await call('orders.takeBack', { list });
    }
    if (!isSaved) return;
    shownOrders.list = list;
    showFirm('Sent orders');
  } finally {
    shownOrders.changes++;
  }
}

export async function cancelOpen(list: number, account?: number, onlyReleases = false): Promise<void> {
  const set = (isCancelled: boolean): Promise<null> => changing(call('orders.cancel', { list, account, isCancelled }));
  await set(true);
  notices.tell({
    text: onlyReleases
      ? 'The cash that was raised may be invested again.'
      : 'What was open is cancelled in Ballast. Cancel it with the custodian too.',
    undo: () => set(false),
  });
}
