import type { SentList } from '$contract/calls/orders';
import { attempt } from '$contract/basics/errors';
import { fillWords } from '$display/order-words';
import { call } from '../host/service';
import { showFirm } from './accounts.svelte';
import { notices } from './notices.svelte';

/** Books that cannot be read must not keep an import from going ahead. The tab of sent orders says why. */
async function sentLists(): Promise<SentList[]> {
  const outcome = await attempt(() => call('orders.sent', {}));
  return outcome.ok ? outcome.value.lists : [];
}

/**
 * Call it before an import, and call the function that it returns afterwards. That reports what happened to the open
 * orders.
 */
export async function watchFills(): Promise<() => Promise<void>> {
  const open = new Map(
    (await sentLists()).flatMap(({ list, counts }) => (counts.open > 0 ? [[list, fillWords(counts)]] : [])),
  );
  return async () => {
    const changed = (open.size > 0 ? await sentLists() : []).filter(
      ({ list, counts }) => open.has(list) && open.get(list) !== fillWords(counts),
    );
    if (changed.length === 0) return;
    const text = changed.map(({ list, counts }) => `Order list ${list}: ${fillWords(counts)}.`).join(' ');
    notices.tell({ text, actions: [{ label: 'Show the orders', run: () => showFirm('Sent orders') }] });
  };
}
