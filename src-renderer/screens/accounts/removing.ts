import { quoted } from '$contract/basics/wording';
import { call } from '../../host/service';
import { removeOrWarn } from '../../state/in-use.svelte';
import { library } from '../../state/library.svelte';
import { notices } from '../../state/notices.svelte';
import { savedWork } from '../../state/saved-work.svelte';

interface Binned {
  kind: 'client' | 'clientAccount';
  id: number;
}

export async function refreshAll(): Promise<void> {
  await Promise.all([library, ...Object.values(savedWork)].map((each) => each.refresh()));
}

async function putInBin(items: readonly Binned[], text: string): Promise<void> {
  const move = async (name: 'bin.put' | 'bin.restore'): Promise<void> => {
    for (const item of items) await call(name, item);
    await refreshAll();
  };
  await move('bin.put');
  notices.tell({ text, undo: () => move('bin.restore') });
}

/** A client's accounts, portfolios and saved reports go with it. */
export function remove(item: Binned, name: string): Promise<void> {
  const text = `Moved ${quoted(name)} to the bin${item.kind === 'client' ? ', with all their accounts and portfolios' : ''}.`;
  return removeOrWarn(item, { name, action: 'Delete it anyway', remove: () => putInBin([item], text) });
}
