<script lang="ts">
  import { isoMonth, parseIsoMonth } from '$contract/basics/calendar';
  import type { SpliceStrategy } from '$contract/strategies/portfolio';
  import type { Scope } from './scope';
  import ListItem from '../../../components/fields/ListItem.svelte';
  import MonthField from '../../../components/fields/MonthField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: SpliceStrategy } = $props();

  function remove(place: number): void {
    strategy.of.splice(place, 1);
    strategy.of[strategy.of.length - 1].until = undefined;
  }

  function addEarlier(): void {
    const [{ series, until = '2010-12' }] = strategy.of;
    strategy.of.unshift({ series, until: isoMonth(parseIsoMonth(until) - 12) });
  }
</script>

<button onclick={addEarlier}>Add an earlier series</button>
{#each strategy.of as part, place (part)}
  <ListItem name="Series {place + 1}" canRemove={strategy.of.length > 1} onremove={() => remove(place)}>
    <SeriesField
      label="Series {place + 1}"
      study={scope.study}
      strategies={scope.strategies}
      bind:value={part.series}
    />
    {#if place < strategy.of.length - 1}
      <MonthField
        label="Series {place + 1} up to and including"
        blank="2010-12"
        bind:value={() => part.until, (until) => until && (part.until = until)}
      />
    {/if}
  </ListItem>
{/each}
