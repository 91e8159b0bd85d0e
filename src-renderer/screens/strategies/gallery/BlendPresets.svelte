<script lang="ts">
  import { untrack } from 'svelte';
  import { addBlend } from '$contract/add-strategy';
  import { BLEND_PRESETS } from '$contract/presets/portfolios';
  import { usesLaterData } from '$contract/references';
  import { someSeries } from '../../../components/fields/library-choices';
  import SeriesList from '../../../components/fields/SeriesList.svelte';
  import GallerySection from './GallerySection.svelte';
  import PresetCard from './PresetCard.svelte';
  import type { SectionProps } from './section-props';

  const { bench, onadd }: SectionProps = $props();
  let parts = $state(untrack(() => someSeries(bench.study, 2)));
</script>

<GallerySection title="Blend several series">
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
      looksAhead={usesLaterData({ weights: preset.weights(2) })}
      onclick={() => onadd(addBlend(bench, parts, preset))}
    />
  {/each}
</GallerySection>
