<script lang="ts">
  import { untrack } from 'svelte';
  import { usesLaterData } from '$contract/strategies/settings';
  import { includeDataset } from '$compose/strategies/study-edits';
  import { addHold, addManaged, hasDailyData } from '$display/presets/add-strategy';
  import { MANAGED_PRESETS } from '$display/presets/managed';
  import { someSeries } from '../../../components/fields/library-choices';
  import type { SectionProps } from './section-props';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import GallerySection from './GallerySection.svelte';
  import PresetCard from './PresetCard.svelte';

  const { bench, subject, showsAll, onadd }: SectionProps = $props();
  const HOLD = {
    name: 'Buy and hold',
    summary: 'The series or portfolio as it is, to compare others with.',
    source: '',
  };

  function suggestedBase(): string {
    const { study, datasets } = bench;
    const dataset = datasets.find(({ id }) => id === subject?.dataset);
    return (
      study.strategies.at(0)?.name ??
      (dataset ? `${includeDataset(study, dataset)}/${subject?.series}` : someSeries(study)[0])
    );
  }
  let base = $state(untrack(suggestedBase));
</script>

<GallerySection title="Manage the risk of a series">
  {#snippet fields()}
    <SeriesField
      label="Series"
      study={bench.study}
      strategies={bench.study.strategies.map(({ name }) => name)}
      bind:value={base}
    />
    <p class="muted">Choose a fund, or one of your portfolios. Every setting can be changed afterwards.</p>
    {#if !hasDailyData(bench, base)}
      <p class="muted">
        This series has no daily data, so each preset will trade monthly and forecast risk from 18 monthly returns.
      </p>
    {/if}
  {/snippet}
  {#each MANAGED_PRESETS.filter(({ leads }) => showsAll || leads) as preset (preset.name)}
    <PresetCard
      {preset}
      looksAhead={usesLaterData(preset.settings)}
      onclick={() => onadd(addManaged(bench, base, preset))}
    />
  {/each}
  {#if showsAll}<PresetCard preset={HOLD} onclick={() => onadd(addHold(bench, base))} />{/if}
</GallerySection>
