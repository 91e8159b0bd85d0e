<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { MAX_UNIVERSES, type Universe } from '$contract/study/universe';
  import { datasetUnder, someDataset } from '../../components/fields/library-choices';
  import { documents } from '../../state/documents.svelte';
  import { act } from '../../state/notices.svelte';
  import { copyOf } from '../../state/study.svelte';
  import { withUsualCash } from './comparison';
  import CheckField from '../../components/fields/CheckField.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import UniverseDialog from './UniverseDialog.svelte';

  let { chosen = $bindable(), ongroup }: { chosen: number[]; ongroup: () => unknown } = $props();
  let editing = $state<{ id?: number; universe: Universe } | null>(null);
  const present = $derived(chosen.filter((id) => documents.universes.find(id)));

  function begin(): void {
    const universe: Universe = { name: '', data: {}, members: [] };
    const dataset = someDataset(universe, 'universe');
    editing = { universe: { ...universe, name: datasetUnder(universe, dataset)?.name ?? '', members: [{ dataset }] } };
  }

  async function save(universe: Universe, id?: number): Promise<void> {
    const saved = await documents.universes.save(id === undefined ? withUsualCash(universe) : universe, () => id);
    if (id === undefined && present.length < MAX_UNIVERSES) chosen = [...present, saved];
  }
</script>

<div class="stack tight" role="group" aria-label="Universes to compare">
  {#each documents.universes.items as { id, value } (id)}
    <div class="row tools">
      <div class="grow">
        <CheckField
          label={value.name}
          disabled={!present.includes(id) && present.length >= MAX_UNIVERSES}
          bind:checked={
            () => present.includes(id),
            (isOn) => (chosen = isOn ? [...present, id] : present.filter((other) => other !== id))
          }
        />
      </div>
      <IconButton label="Edit {value.name}" icon={Pencil} onclick={() => (editing = { id, universe: copyOf(value) })} />
      <IconButton
        label="Delete {value.name}"
        icon={Trash}
        onclick={() => act(() => documents.universes.remove(id, value.name))}
      />
    </div>
  {/each}
  <div class="pair">
    <button onclick={() => act(ongroup)}>Group by a fact</button>
    <button onclick={() => act(begin)}><Plus />New universe</button>
  </div>
</div>

{#if editing}
  {@const { id } = editing}
  <UniverseDialog
    bind:universe={editing.universe}
    onsave={(universe) => act(() => save(universe, id))}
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
