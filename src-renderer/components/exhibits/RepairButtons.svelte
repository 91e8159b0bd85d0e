<!-- @component One click to repair, exclude or confirm the grave moves that a banner names. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import type { Repairable } from '$contract/exhibits/exhibit';
  import { excludeOrWarn, repairAll } from '../../state/repairing';
  import BusyButton from '../BusyButton.svelte';

  const SERIES_LISTED = 3;
  const { repairable }: { repairable: readonly Repairable[] } = $props();
</script>

{#each repairable.slice(0, SERIES_LISTED) as each (`${each.dataset} ${each.series}`)}
  <div class="row" role="group" aria-label={each.series}>
    <BusyButton work={() => repairAll([each], 'repair')}>Repair</BusyButton>
    <BusyButton work={() => excludeOrWarn(each.dataset, each.series, () => repairAll([each], 'exclude-series'))}>
      Exclude the series
    </BusyButton>
    <BusyButton work={() => repairAll([each], 'confirm')}>Confirm as real</BusyButton>
    <span class="grow"><strong>{each.series}</strong>, {counted(each.dates.length, 'move')}</span>
  </div>
{/each}
{#if repairable.length > 1}
  <div class="row">
    <BusyButton work={() => repairAll(repairable, 'repair')}>Repair all {repairable.length} series</BusyButton>
    <BusyButton work={() => repairAll(repairable, 'confirm')}>Confirm all as real</BusyButton>
  </div>
{/if}
