<script lang="ts">
  import { studies } from '../state/study.svelte';

  const { open } = $derived(studies);
</script>

{#if open.chosenName}
  <select
    aria-label="Strategy"
    value={open.chosenName}
    onchange={({ currentTarget }) => open.select(currentTarget.selectedIndex)}
  >
    {#each open.draft.strategies as { name } (name)}<option value={name}>{name}</option>{/each}
  </select>
{/if}

<style>
  select {
    max-width: 300px;
  }
</style>
