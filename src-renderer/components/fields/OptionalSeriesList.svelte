<script lang="ts">
  import type { HasData } from '$compose/strategies/study-edits';
  import { LIKELY, someSeries } from './library-choices';
  import SeriesList from './SeriesList.svelte';

  let {
    noun,
    study,
    references = $bindable(),
  }: { noun: string; study: HasData; references: string[] | undefined } = $props();
</script>

{#if references?.length}
  <SeriesList {noun} {study} strategies={[]} fewest={0} likely={LIKELY.factor} bind:references />
{:else}
  <button onclick={() => (references = someSeries(study, 1, LIKELY.factor))}>Add {noun.toLowerCase()}</button>
{/if}
