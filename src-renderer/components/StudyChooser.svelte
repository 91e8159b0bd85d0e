<script lang="ts">
  import { titleOf } from '$contract/strategies/study';
  import { act } from '../state/notices.svelte';
  import { studies } from '../state/study.svelte';

  const openId = $derived(studies.entries.find(({ id }) => id === studies.open.id)?.id ?? 0);
</script>

<select
  aria-label="Study"
  value={openId}
  onchange={({ currentTarget }) => act(() => studies.show(+currentTarget.value))}
>
  {#if openId === 0}<option value={0}>{titleOf(studies.open.draft)}</option>{/if}
  {#each studies.entries as { id, study } (id)}<option value={id}>{titleOf(study)}</option>{/each}
</select>

<style>
  select {
    max-width: 380px;
  }
</style>
