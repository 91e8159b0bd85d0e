<!-- @component The key rows of some tables as tiles, one to a row: the figure of one column, with that of another beneath it. -->
<script lang="ts">
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import { formatRow } from '$display/format';
  import Tiles from '../Tiles.svelte';

  interface Props {
    exhibits: readonly Exhibit[];
    /** A place among the columns. A negative one counts from the end. */
    column?: number;
    beside?: { column: number; name: string } | null;
  }
  const { exhibits, column = -1, beside = { column: 0, name: 'Base' } }: Props = $props();
  const tiles = $derived(
    exhibits
      .filter((exhibit) => exhibit.type === 'table')
      .flatMap((table) =>
        table.rows
          .filter(({ isKey }) => isKey)
          .map((row) => {
            const texts = formatRow(table, row);
            const beneath = beside && texts.length > 1 ? `${beside.name} ${texts.at(beside.column)}` : undefined;
            return { label: row.label, hint: row.hint, figure: texts.at(column), beneath };
          }),
      ),
  );
</script>

{#if tiles.length > 0}<Tiles label="Key figures" {tiles} />{/if}
