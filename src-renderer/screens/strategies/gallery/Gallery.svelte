<script lang="ts">
  import type { StudyDraft } from '$display/presets/add-strategy';
  import { someSeries } from '../../../components/fields/library-choices';
  import { cashRates } from '../../../state/cash-rates.svelte';
  import { library } from '../../../state/library.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import { copyOf, studies } from '../../../state/study.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import BlendPresets from './BlendPresets.svelte';
  import ManagedPresets from './ManagedPresets.svelte';
  import SelectionPresets from './SelectionPresets.svelte';

  const { open } = studies;
  const study = $state(copyOf(open.saved));
  // The datasets stay outside the state, which would wrap each of their thousands of series.
  const bench: StudyDraft = { study, datasets: library.datasets, cashRates: cashRates() };
  const hasSeries = someSeries(bench.study).length > 0;
  let showsAll = $state(false);
  const props = { bench, subject: open.subject, onadd: (name: string) => open.propose(name, bench.study) };
</script>

{#if hasSeries}
  <ManagedPresets {...props} {showsAll} />
  <SelectionPresets {...props} {showsAll} />
  {#if showsAll}
    <BlendPresets {...props} {showsAll} />
  {:else}
    <div class="row wrap">
      <button onclick={() => (showsAll = true)}>Show all presets</button>
      <p class="muted grow">
        The three above can be invested in as they are. Many of the others come from the papers, and borrow, sell short
        or look ahead.
      </p>
    </div>
  {/if}
{:else}
  <EmptyState title="There is no series to test yet" advice="Import a file of prices or returns, and come back here.">
    <button class="primary" onclick={() => (navigation.screen = 'Data')}>Go to Data</button>
  </EmptyState>
{/if}
