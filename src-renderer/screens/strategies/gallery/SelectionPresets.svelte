<script lang="ts">
  import { untrack } from 'svelte';
  import { referencesOf } from '$contract/strategies/settings';
  import { includeDataset } from '$compose/strategies/study-edits';
  import { addSelection } from '$display/presets/add-strategy';
  import { LOW_RISK_PRESETS, MOMENTUM_PRESETS, type Extras } from '$display/presets/selections';
  import { datasetsFor } from '../../../components/fields/library-choices';
  import type { SectionProps } from './section-props';
  import DatasetField from '../../../components/fields/DatasetField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import UniverseField from '../../../components/fields/UniverseField.svelte';
  import GallerySection from './GallerySection.svelte';
  import PresetCard from './PresetCard.svelte';

  const { bench, subject, showsAll, onadd }: SectionProps = $props();
  const { study } = $derived(bench);
  const FAMILIES = [
    ['Low risk', LOW_RISK_PRESETS],
    ['Momentum', MOMENTUM_PRESETS],
  ] as const;

  function suggestedUniverse(): string | undefined {
    const universes = datasetsFor('universe');
    const dataset = universes.find(({ id }) => id === subject?.dataset) ?? universes.at(0);
    return referencesOf(study.strategies, 'dataset').at(0) ?? (dataset && includeDataset(study, dataset));
  }
  let universe = $state(untrack(suggestedUniverse));
  const extras = $state<Partial<Extras>>({});
</script>

<GallerySection title="Choose among a universe">
  {#snippet fields()}
    {#if universe === undefined}
      <p class="muted">Import a file with several funds or shares to use these.</p>
    {:else}
      <UniverseField {study} bind:value={universe} />
    {/if}
    {#if universe !== undefined && showsAll}
      <p class="muted">
        Some presets need one of these as well. Sizes and scores are datasets of levels, with the universe's names.
      </p>
      <SeriesField label="Market" none="None" {study} bind:value={extras.market} />
      <DatasetField label="Sizes" none="None" {study} use="levels" bind:value={extras.sizes} />
      <DatasetField label="Scores" none="None" {study} use="levels" bind:value={extras.scores} />
    {/if}
  {/snippet}
  {#each FAMILIES as [family, presets] (family)}
    {#if showsAll}<h3>{family}</h3>{/if}
    {#each presets.filter(({ leads }) => showsAll || leads) as preset (preset.name)}
      {@const lacks =
        universe === undefined ? 'universe' : preset.needs && !extras[preset.needs] ? preset.needs : undefined}
      <PresetCard {preset} {lacks} onclick={() => universe && onadd(addSelection(bench, universe, preset, extras))} />
    {/each}
  {/each}
</GallerySection>

<style>
  h3 {
    grid-column: 1 / -1;
  }
</style>
