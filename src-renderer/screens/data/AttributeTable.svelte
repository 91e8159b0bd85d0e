<script lang="ts">
  import type { Attributes } from '$contract/data/dataset';
  import LongTable from '../../components/LongTable.svelte';

  const { attributes }: { attributes: Attributes } = $props();
</script>

<div class="card">
  <LongTable label="Attributes" rows={attributes.rows} shownRows={13} grows>
    {#snippet header()}
      {#each attributes.fields as field, index (index)}<th>{field}</th>{/each}
    {/snippet}
    {#snippet cells(row)}
      {#each row as text, index (index)}<td title={text}>{text}</td>{/each}
    {/snippet}
  </LongTable>
</div>
