<script lang="ts">
  import type { Snippet } from 'svelte';
  import { exhibitRows, type Exhibit, type TableExhibit } from '$contract/exhibits/exhibit';
  import ChartView from './ChartView.svelte';
  import NoteView from './NoteView.svelte';
  import TableView from './TableView.svelte';

  const { exhibits, list }: { exhibits: readonly Exhibit[]; list?: Snippet<[TableExhibit]> } = $props();
</script>

{#each exhibitRows(exhibits) as row (row[0].id)}
  <div class={row.length > 1 ? 'pair' : 'stack'}>
    {#each row as exhibit (exhibit.id)}
      {#if exhibit.type === 'note'}
        <NoteView {exhibit} />
      {:else if exhibit.type !== 'table'}
        <ChartView {exhibit} />
      {:else if exhibit.isList && list}
        {@render list(exhibit)}
      {:else}
        <TableView {exhibit} />
      {/if}
    {/each}
  </div>
{/each}
