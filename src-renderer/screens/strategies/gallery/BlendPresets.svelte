<script lang="ts">
  import { untrack } from 'svelte';
  import { usesLaterData } from '$contract/strategies/settings';
  import { addBlend } from '$display/presets/add-strategy';
  import { OPTIMISED_PRESET, SPLICE_PRESET, addOptimised, addSplice } from '$display/presets/portfolios';
  import { BLEND_PRESETS } from '$display/presets/selections';
  import { someSeries } from '../../../components/fields/library-choices';
  import type { SectionProps } from './section-props';
  import SeriesList from '../../../components/fields/SeriesList.svelte';
  import GallerySection from './GallerySection.svelte';
  import PresetCard from './PresetCard.svelte';

  const { bench, onadd }: SectionProps = $props();
  let parts = $state(untrack(() => someSeries(bench.study, 2)));
</script>

<GallerySection title="Mix several series by a rule">
  {#snippet fields()}
    <SeriesList
      study={bench.study}
      strategies={bench.study.strategies.map(({ name }) => name)}
      bind:references={parts}
    />
  {/snippet}
  {#each BLEND_PRESETS as preset (preset.name)}
    <PresetCard
      {preset}
      looksAhead={usesLaterData({ weights: preset.weights })}
      onclick={() => onadd(addBlend(bench, parts, preset))}
    />
  {/each}
  <PresetCard preset={OPTIMISED_PRESET} onclick={() => onadd(addOptimised(bench, parts))} />
  <PresetCard preset={SPLICE_PRESET} onclick={() => onadd(addSplice(bench, parts))} />
</GallerySection>
