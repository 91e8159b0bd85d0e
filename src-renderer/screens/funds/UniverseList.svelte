<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { quoted } from '$contract/basics/wording';
  import { MAX_UNIVERSES, type Universe } from '$contract/funds/universe';
  import { datasetUnder, someDataset } from '../../components/fields/library-choices';
  import { removeOrWarn } from '../../state/in-use.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import { copyOf } from '../../state/study.svelte';
  import { drawsOn, groupableDatasets } from './grouping';
  import { universeOfDataset, withUsualCash } from './universe-edits';
  import CheckField from '../../components/fields/CheckField.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import UniverseDialog from './UniverseDialog.svelte';

  let { chosen = $bindable(), ongroup }: { chosen: number[]; ongroup: () => unknown } = $props();
  let editing = $state<{ id?: number; universe: Universe } | null>(null);
  const present = $derived(chosen.filter((id) => savedWork.universes.find(id)));

  const isFull = $derived(present.length >= MAX_UNIVERSES);
  const hasNewFunds = $derived(
    groupableDatasets()
      .slice(0, 1)
      .some(({ id }) => !savedWork.universes.items.some(({ value }) => drawsOn(value, id))),
  );

  function begin(): void {
    const owner = { data: {} };
    const dataset = datasetUnder(owner, someDataset(owner, 'universe'));
    if (dataset) editing = { universe: universeOfDataset(dataset) };
  }

  async function save(universe: Universe, id?: number): Promise<void> {
    const saved = await savedWork.universes.save(id === undefined ? await withUsualCash(universe) : universe, () => id);
    if (id !== undefined) return;
    if (isFull)
      notices.tell({
        text: `Saved ${quoted(universe.name)}. Four universes fit side by side, so untick one to add it.`,
      });
    else chosen = [...present, saved];
  }

  function remove(id: number, name: string): Promise<void> {
    const deleteIt = (): Promise<void> => savedWork.universes.remove(id, name);
    return removeOrWarn({ kind: 'universe', id }, { name, action: 'Delete anyway', remove: deleteIt });
  }
</script>

<div class="stack tight" role="group" aria-label="Universes to compare">
  {#each savedWork.universes.items as { id, value } (id)}
    <div class="row tools">
      <div class="grow">
        <CheckField
          label={value.name}
          disabled={!present.includes(id) && isFull}
          bind:checked={
            () => present.includes(id),
            (isOn) => (chosen = isOn ? [...present, id] : present.filter((other) => other !== id))
          }
        />
      </div>
      <IconButton label="Edit {value.name}" icon={Pencil} onclick={() => (editing = { id, universe: copyOf(value) })} />
      <IconButton label="Delete {value.name}" icon={Trash} onclick={() => act(() => remove(id, value.name))} />
    </div>
  {/each}
  {#if isFull && savedWork.universes.items.length > MAX_UNIVERSES}<p class="muted">
      Four fit side by side. Untick one to add another.
    </p>{/if}
  <div class="pair">
    <button class:primary={hasNewFunds} onclick={() => act(ongroup)}>Group by a fact</button>
    <button onclick={() => act(begin)}><Plus />New universe</button>
  </div>
</div>

{#if editing}
  {@const { id } = editing}
  <UniverseDialog
    bind:universe={editing.universe}
    onsave={(universe) => save(universe, id)}
    onclose={() => (editing = null)}
  />
{/if}

<style>
  .pair button {
    padding-inline: 4px;
  }

  .tools {
    gap: 0;
  }
</style>
