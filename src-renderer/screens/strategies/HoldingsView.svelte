<script lang="ts">
  import type { Study } from '$contract/strategies/study';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';

  const subject: { study: Study; studyId?: number; strategy: string } = $props();
  let month = $state<string>();
</script>

<div><MonthField label="Show the holdings for" blank="The next month" bind:value={month} /></div>
<ViewExhibits view={{ kind: 'holdings', ...subject, month }} />

<style>
  div {
    width: 160px;
  }
</style>
