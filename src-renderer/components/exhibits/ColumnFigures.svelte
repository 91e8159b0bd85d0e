<!-- @component A tile for each column of a table that compares several things: its first key row large, and the others beneath. -->
<script lang="ts">
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import { formatRow } from '$display/format';
  import Tiles from '../Tiles.svelte';

  /** `id` is that of the table. */
  const { exhibits, id }: { exhibits: readonly Exhibit[]; id: string } = $props();
  const table = $derived(exhibits.filter((exhibit) => exhibit.type === 'table').find((each) => each.id === id));
  const rows = $derived(
    table?.rows.filter(({ isKey }) => isKey).map((row) => ({ label: row.label, texts: formatRow(table, row) })) ?? [],
  );
</script>

{#if table && rows.length > 0}
  {@const [first, ...others] = rows}
  <Tiles
    label="Key figures"
    caption="{first.label}. {table.subtitle}"
    tiles={table.columns.map(({ label, colour }, place) => ({
      label,
      colour,
      figure: first.texts[place],
      beneath: others.map(({ label: name, texts }) => `${name} ${texts[place]}`).join('\n'),
    }))}
  />
{/if}
