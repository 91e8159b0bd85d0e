import { quoted } from '$contract/basics/wording';
import type { NamedItem } from '$contract/library/items';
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

function modelsFollowedBy({ kind, id }: Binned): (NamedItem & { why: string })[] {
  const followed = savedWork.clientAccounts.items
    .filter((account) => (kind === 'client' ? account.value.client : account.id) === id)
    .flatMap(({ value }) => value.models?.map(({ model }) => model) ?? []);
  const why =
    'Its composite would lose this history, and its past returns would change. Keep a closed account instead.';
  return savedWork.portfolios.items.flatMap((model) =>
    followed.includes(model.id)
      ? { kind: 'portfolio' as const, id: model.id, name: model.value.name, detail: '', why }
      : [],
  );
}

/** A client's accounts, portfolios and saved reports go with it. */
export function remove(item: Binned, name: string): Promise<void> {
  const text = `Moved ${quoted(name)} to the bin${item.kind === 'client' ? ', with all their accounts and portfolios' : ''}.`;
  return removeOrWarn(
    item,
    { name, action: 'Delete it anyway', remove: () => putInBin([item], text) },
    modelsFollowedBy(item),
  );
}
