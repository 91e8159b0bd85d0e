<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import type { Attributes } from '$contract/data/dataset';
  import type { DatasetDetail } from '$contract/library/entries';
  import LongTable from '../../components/LongTable.svelte';

  const { attributes, unmatched }: { attributes: Attributes; unmatched: DatasetDetail['unmatched'] } = $props();
  const lists = $derived(
    [
      { names: unmatched.series, title: `${counted(unmatched.series.length, 'series has', 'series have')} no facts` },
      { names: unmatched.rows, title: `${counted(unmatched.rows.length, 'row fits', 'rows fit')} no series` },
    ].filter(({ names }) => names.length > 0),
  );
</script>

{#if lists.length > 0}
  <section class="card stack" aria-label="Unmatched">
    <p class="muted">
      Facts join a series by its name, ISIN or ticker. To join one, give the series its name or code under Series.
    </p>
    {#each lists as { names, title } (title)}
      <details open={names.length <= 8}>
        <summary>{title}</summary>
        <p>{names.join(' · ')}</p>
      </details>
    {/each}
  </section>
{/if}
<div class="card">
  <LongTable label="Facts" rows={attributes.rows} shownRows={13} grows>
    {#snippet header()}
      {#each attributes.fields as field, index (index)}<th>{field}</th>{/each}
    {/snippet}
    {#snippet cells(row)}
      {#each row as text, index (index)}<td title={text}>{text}</td>{/each}
    {/snippet}
  </LongTable>
</div>
