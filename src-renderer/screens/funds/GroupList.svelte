<!-- @component The table of groups, in which a tick makes a group one of the universes side by side. -->
<script lang="ts">
  import type { TableExhibit } from '$contract/exhibits/exhibit';
  import { MAX_UNIVERSES } from '$contract/funds/universe';
  import { act } from '../../state/notices.svelte';
  import { tickedIds, type Comparison } from './comparison';
  import { savedGroupId, toggleGroup, type Grouping } from './grouping';
  import ListView from '../../components/exhibits/ListView.svelte';

  interface Props {
    exhibit: TableExhibit;
    comparison: Comparison;
    grouping: Grouping;
    oncompare: () => void;
  }
  const { exhibit, comparison, grouping, oncompare }: Props = $props();
  const ticked = $derived(tickedIds(comparison));
</script>

<ListView
  {exhibit}
  noun="Group"
  isTicked={(label) => ticked.includes(savedGroupId(grouping, label) ?? NaN)}
  isFull={ticked.length >= MAX_UNIVERSES}
  ontick={(label) => act(() => toggleGroup(comparison, grouping, label))}
>
  {#snippet tools()}
    <button class:primary={ticked.length > 1} disabled={ticked.length === 0} onclick={oncompare}>
      Compare the ticked
    </button>
  {/snippet}
</ListView>
