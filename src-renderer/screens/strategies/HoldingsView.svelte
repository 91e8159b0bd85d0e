<script lang="ts">
  import type { Exhibit } from '$contract/exhibit';
  import type { Study } from '$contract/study';
  import LiveExhibits from '../../components/exhibits/LiveExhibits.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';
  import { call } from '../../host/service';
  import { Live } from '../../state/live.svelte';

  const { study, strategy }: { study: Study; strategy: string } = $props();
  const live = new Live<Exhibit[]>();
  let month = $state<string>();

  $effect(() => {
    const input = { study, strategy, month };
    live.request(() => call('studies.holdings', input));
  });
</script>

<div><MonthField label="Show the holdings for" blank="The next month" bind:value={month} /></div>
<LiveExhibits {live} />

<style>
  div {
    width: 160px;
  }
</style>
