<script lang="ts">
  import type { ChartExhibit } from '$contract/exhibits/exhibit';
  import { quickPeriods, type DayRange } from '$display/charts/zoom';

  let { exhibit, range = $bindable() }: { exhibit: ChartExhibit; range: DayRange | null } = $props();
  const periods = $derived(exhibit.width === 'full' ? quickPeriods(exhibit) : []);
</script>

{#if periods.length > 0 || range}
  <div class="segments" role="group" aria-label="Zoom" title="Or drag across the chart">
    {#each periods as period (period.years)}
      <button
        aria-current={range?.first === period.first && range.last === period.last}
        onclick={() => (range = period)}
      >
        {period.years}Y
      </button>
    {/each}
    <button title="The whole period" aria-current={range === null} onclick={() => (range = null)}>All</button>
  </div>
{/if}

<style>
  .segments button {
    padding-inline: 7px;
    font-size: 11px;
  }
</style>
