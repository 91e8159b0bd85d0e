<script lang="ts">
  import { addHold, addManaged, hasDailyData, type Workbench } from '$contract/add-strategy';
  import { MANAGED_PRESETS } from '$contract/presets';
  import EmptyState from '../../components/EmptyState.svelte';
  import SeriesField from '../../components/fields/SeriesField.svelte';
  import { library } from '../../state/library.svelte';
  import { navigation } from '../../state/navigation.svelte';
  import { copyOf, studies } from '../../state/study.svelte';
  import GallerySection from './GallerySection.svelte';
  import PresetCard from './PresetCard.svelte';
  import { suggestedBase } from './suggested-base';

  const HOLD = { name: 'Buy and hold', summary: 'The series as it is, to compare others with.', source: '' };

  const { open } = studies;
  const bench: Workbench = $state({ study: copyOf(open.saved), datasets: library.datasets });
  let base = $state(suggestedBase(bench, open.subject));

  function add(build: (reference: string) => string): void {
    if (base !== undefined) open.propose(build(base), bench.study);
  }
</script>

{#if base === undefined}
  <EmptyState title="There is no series to test yet" advice="Import a file of prices or returns, and come back here.">
    <button class="primary" onclick={() => (navigation.screen = 'Data')}>Go to Data</button>
  </EmptyState>
{:else}
  <GallerySection title="Manage the risk of a series">
    {#snippet subject()}
      <SeriesField
        label="Series"
        study={bench.study}
        strategies={bench.study.strategies.map(({ name }) => name)}
        bind:value={base}
      />
      <p class="muted">Choose a series, then a preset. Every setting can be changed afterwards.</p>
      {#if base !== undefined && !hasDailyData(bench, base)}
        <p class="muted">This series has no daily data, so each preset will forecast risk from 18 monthly returns.</p>
      {/if}
    {/snippet}
    {#each MANAGED_PRESETS as preset (preset.name)}
      <PresetCard
        {preset}
        looksAhead={preset.settings.scale.type === 'match-in-sample'}
        onclick={() => add((reference) => addManaged(bench, reference, preset))}
      />
    {/each}
    <PresetCard preset={HOLD} onclick={() => add((reference) => addHold(bench, reference))} />
  </GallerySection>
{/if}
