<script lang="ts">
  import type { Universe } from '$contract/study/universe';
  import { datasetUnder } from '../../components/fields/library-choices';
  import { copyOf } from '../../state/study.svelte';
  import { factFields, type Grouping } from './comparison';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import UniverseDialog from './UniverseDialog.svelte';

  let { grouping = $bindable() }: { grouping: Grouping } = $props();
  let editing = $state<Universe | null>(null);
  const { universe } = $derived(grouping);

  function save(changed: Universe): void {
    const fields = factFields([changed]);
    grouping = {
      universe: changed,
      field: fields.includes(grouping.field) ? grouping.field : (fields.at(0) ?? grouping.field),
    };
  }
</script>

<FieldGroup title="Groups">
  <div class="row">
    <span class="grow">
      {universe.members.map(({ dataset }) => datasetUnder(universe, dataset)?.name ?? dataset).join(', ')}
    </span>
    <button onclick={() => (editing = copyOf(universe))}>Change the funds</button>
  </div>
  <ChoiceField
    label="Group by"
    options={factFields([universe]).map((field) => [field, field])}
    bind:value={grouping.field}
  />
  <p class="muted">Tick up to four groups. Each becomes a universe, and goes into the other tabs.</p>
</FieldGroup>

{#if editing}<UniverseDialog isForGroups bind:universe={editing} onsave={save} onclose={() => (editing = null)} />{/if}
