<script lang="ts">
  import type { DatasetEntry } from '$contract/library/entries';
  import type { Universe } from '$contract/funds/universe';
  import { datasetUnder } from '../../components/fields/library-choices';
  import { copyOf } from '../../state/study.svelte';
  import { groupableDatasets, likelyField, type Grouping } from './grouping';
  import { factFields, wholeDataset, withoutUnusedSources } from './universe-edits';
  import CheckField from '../../components/fields/CheckField.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import FactField from './FactField.svelte';
  import UniverseDialog from './UniverseDialog.svelte';

  let { grouping = $bindable() }: { grouping: Grouping } = $props();
  let editing = $state<Universe | null>(null);
  const { universe } = $derived(grouping);
  const included = $derived(universe.members.map(({ dataset }) => datasetUnder(universe, dataset)?.id));

  function save(changed: Universe): void {
    const fields = factFields([changed]);
    const field = fields.includes(grouping.field) ? grouping.field : (likelyField(fields) ?? grouping.field);
    grouping = { universe: changed, field };
  }

  function include(dataset: DatasetEntry, isOn: boolean): void {
    const changed = copyOf(universe);
    if (isOn) changed.members.push(wholeDataset(changed, dataset));
    else changed.members = changed.members.filter((_, place) => included[place] !== dataset.id);
    save(withoutUnusedSources(changed));
  }
</script>

<FieldGroup title="Groups">
  <div class="stack tight" role="group" aria-label="Datasets to group">
    {#each groupableDatasets() as dataset (dataset.id)}
      <CheckField
        label={dataset.name}
        disabled={included.every((id) => id === dataset.id)}
        bind:checked={() => included.includes(dataset.id), (isOn) => include(dataset, isOn)}
      />
    {/each}
  </div>
  <FactField label="Group by" fields={factFields([universe])} bind:value={grouping.field} />
  <button onclick={() => (editing = copyOf(universe))}>Benchmark, facts and currency…</button>
  <p class="muted">Tick up to four groups in the table. Each becomes a universe.</p>
</FieldGroup>

{#if editing}<UniverseDialog isForGroups bind:universe={editing} onsave={save} onclose={() => (editing = null)} />{/if}
