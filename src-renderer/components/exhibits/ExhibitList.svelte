<script lang="ts">
  import { exhibitRows, type Exhibit } from '$contract/exhibit';
  import ChartView from './ChartView.svelte';
  import NoteView from './NoteView.svelte';
  import TableView from './TableView.svelte';

  const { exhibits }: { exhibits: readonly Exhibit[] } = $props();
</script>

{#each exhibitRows(exhibits) as row (row[0].id)}
  <div class={row.length > 1 ? 'pair' : 'stack'}>
    {#each row as exhibit (exhibit.id)}
      {#if exhibit.type === 'chart'}
        <ChartView {exhibit} />
      {:else if exhibit.type === 'table'}
        <TableView {exhibit} />
      {:else}
        <NoteView {exhibit} />
      {/if}
    {/each}
  </div>
{/each}
