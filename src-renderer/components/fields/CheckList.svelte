<!-- @component Ticks some of a list of names, which may be thousands long. -->
<script lang="ts">
  import { isFoundBy } from '$contract/basics/wording';
  import LongTable from '../LongTable.svelte';
  import CheckField from './CheckField.svelte';

  let { label, names, chosen = $bindable() }: { label: string; names: readonly string[]; chosen: string[] } = $props();
  let query = $state('');
  const found = $derived(names.filter((name) => isFoundBy(query, name)));
  const ticked = $derived(new Set(chosen));

  function set(some: readonly string[], isOn: boolean): void {
    const changed = new Set(some);
    chosen = names.filter((name) => (changed.has(name) ? isOn : ticked.has(name)));
  }
</script>

<div class="row">
  <input class="grow" type="search" aria-label="Find among the {label}" placeholder="Find" bind:value={query} />
  <button type="button" onclick={() => set(found, true)}>All</button>
  <button type="button" onclick={() => set(found, false)}>None</button>
</div>
<LongTable {label} rows={found} shownRows={4}>
  {#snippet header()}<th>{chosen.length} of {names.length} {label}</th>{/snippet}
  {#snippet cells(name)}<td>
      <CheckField label={name} bind:checked={() => ticked.has(name), (isOn) => set([name], isOn)} />
    </td>{/snippet}
</LongTable>
