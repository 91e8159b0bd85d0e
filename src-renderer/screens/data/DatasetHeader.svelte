<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Refresh from '@lucide/svelte/icons/refresh-cw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { quoted } from '$contract/basics/wording';
  import type { Adjustments } from '$contract/data/adjustments';
  import type { DatasetEntry } from '$contract/library/entries';
  import { pickFiles } from '../../host/picked-files';
  import { call } from '../../host/service';
  import { showOwner } from '../../state/accounts.svelte';
  import { startImport } from '../../state/importing.svelte';
  import { removeOrWarn } from '../../state/in-use.svelte';
  import { library } from '../../state/library.svelte';
  import { deliver } from '../../state/exporting';
  import { act, notices } from '../../state/notices.svelte';
  import { studies } from '../../state/study.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import DetailsDialog from './DetailsDialog.svelte';

  const { entry, adjustments }: { entry: DatasetEntry; adjustments?: Adjustments } = $props();
  let isEditing = $state(false);

  async function exportAll(): Promise<void> {
    const { id, outline } = entry;
    const present = { table: outline.frequency, monthly: outline.hasMonthlyFile, attributes: outline.attributes };
    for (const part of ['table', 'monthly', 'attributes'] as const)
      if (present[part]) await deliver(await call('datasets.export', { id, part }));
  }

  async function remove({ id, name }: DatasetEntry): Promise<void> {
    await call('datasets.delete', { id, evenIfUsed: true });
    await library.refresh();
    notices.tell({ text: `Deleted ${quoted(name)}.`, undo: () => library.change('datasets.restore', { id }) });
  }

  async function removeUnlessUsed(dataset: DatasetEntry): Promise<void> {
    const { id, name } = dataset;
    await studies.open.written();
    await removeOrWarn({ kind: 'dataset', id }, { name, action: 'Delete anyway', remove: () => remove(dataset) });
  }
</script>

<div class="row top">
  <div class="grow">
    <h2>
      {entry.name}
      {#if entry.isSimulated}<span class="badge warning">Simulated</span>{/if}
    </h2>
    <p class="muted">Version {entry.version}</p>
  </div>
  <IconButton label="Rename, describe or tag" icon={Pencil} onclick={() => (isEditing = true)} />
  <IconButton label="Delete the dataset" icon={Trash} onclick={() => act(() => removeUnlessUsed(entry))} />
  <BusyButton work={exportAll}><Download />Export CSV</BusyButton>
  {#if entry.keptFor}
    {@const { of } = entry.keptFor}
    {#if 'account' in of || 'client' in of}<button onclick={() => showOwner(of)}>Open its books</button>{/if}
  {:else}
    <button
      title="Adds new dates or series. Also pairs a daily file with its monthly one."
      onclick={() => startImport(pickFiles('files'), entry)}
    >
      <Refresh />Update from file
    </button>
  {/if}
</div>
{#if entry.description}<p>{entry.description}</p>{/if}
{#if entry.keptFor}
  <p class="muted">These returns are worked out from the books, and follow each import and correction.</p>
  {#each entry.keptFor.doubts as doubt, place (place)}<p><span class="badge warning">Unsettled</span> {doubt}</p>{/each}
{/if}

{#if isEditing && adjustments}<DetailsDialog {entry} {adjustments} onclose={() => (isEditing = false)} />{/if}

<style>
  .top {
    align-items: start;
  }

  h2 {
    font-size: 16px;
  }
</style>
