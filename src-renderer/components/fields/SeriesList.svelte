<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HasData } from '$compose/strategies/study-edits';
  import { someSeries } from './library-choices';
  import ListItem from './ListItem.svelte';
  import SeriesField from './SeriesField.svelte';

  interface Props {
    study: HasData;
    strategies: readonly string[];
    references: string[];
    noun?: string;
    fewest?: number;
    /** The names to offer first. */
    likely?: RegExp;
    /** More fields for the series at a place. */
    extra?: Snippet<[number]>;
    /** Told of the place of a series that is removed, or of one that is added at the end. */
    onresize?: (removed: number | null) => void;
  }
  let {
    study,
    strategies,
    references = $bindable(),
    noun = 'Series',
    fewest = 2,
    likely,
    extra,
    onresize,
  }: Props = $props();

  function add(): void {
    references.push(
      someSeries(study, references.length + 1, likely).find((each) => !references.includes(each)) ?? references[0],
    );
    onresize?.(null);
  }

  function remove(place: number): void {
    references.splice(place, 1);
    onresize?.(place);
  }
</script>

{#each { length: references.length }, place (place)}
  <ListItem name="{noun} {place + 1}" canRemove={references.length > fewest} onremove={() => remove(place)}>
    <SeriesField label="{noun} {place + 1}" {study} {strategies} bind:value={references[place]} />
    {@render extra?.(place)}
  </ListItem>
{/each}
<button onclick={add}>Add {noun.toLowerCase()}</button>
