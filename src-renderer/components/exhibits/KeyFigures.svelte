<!-- @component The key rows of a table as tiles: the last column, with the first beneath it for comparison. -->
<script lang="ts">
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import { formatRow } from '$display/format';
  import Tiles from '../Tiles.svelte';

  const { exhibits }: { exhibits: readonly Exhibit[] } = $props();
  const tiles = $derived(
    exhibits
      .filter((exhibit) => exhibit.type === 'table')
      .flatMap((table) =>
        table.rows.filter(({ isKey }) => isKey).map((row) => ({ ...row, texts: formatRow(table, row) })),
      ),
  );
</script>

<Tiles
  label="Key figures"
  tiles={tiles.map(({ label, hint, texts }) => ({
    label,
    hint,
    figure: texts.at(-1),
    beneath: texts.length > 1 ? `Base ${texts[0]}` : undefined,
  }))}
/>
