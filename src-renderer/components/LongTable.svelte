<!-- @component A table that draws only the rows in view, so that thousands of them scroll smoothly. -->
<script lang="ts" generics="Row">
  import type { Snippet } from 'svelte';
  import { innerHeight } from 'svelte/reactivity/window';
  import ScrollingTable from './ScrollingTable.svelte';

  interface Props {
    label: string;
    rows: readonly Row[];
    shownRows?: number;
    /** Shows more rows in a tall window. */
    grows?: boolean;
    header: Snippet;
    cells: Snippet<[Row]>;
    isCurrent?: (row: Row) => boolean;
  }
  const { label, rows, shownRows: fewest = 10, grows, header, cells, isCurrent }: Props = $props();

  const ROW_HEIGHT = 33;
  const SPARE_ROWS = 12;
  const USUAL_WINDOW_HEIGHT = 720;
  const room = $derived(grows ? Math.max(0, (innerHeight.current ?? 0) - USUAL_WINDOW_HEIGHT) : 0);
  const shownRows = $derived(fewest + Math.floor(room / ROW_HEIGHT));
  let scrolled = $state(0);
  const topmost = $derived(Math.max(0, Math.min(Math.floor(scrolled / ROW_HEIGHT), rows.length - shownRows)));
  const first = $derived(Math.max(0, topmost - SPARE_ROWS));
  const drawn = $derived(rows.slice(first, topmost + shownRows + SPARE_ROWS));
</script>

<ScrollingTable {label} maxHeight={(shownRows + 1.5) * ROW_HEIGHT} onscroll={(top) => (scrolled = top)}>
  <table aria-label={label} aria-rowcount={rows.length + 1} style:--row-height="{ROW_HEIGHT}px">
    <thead><tr>{@render header()}</tr></thead>
    <tbody>
      <tr aria-hidden="true" style:height="{first * ROW_HEIGHT}px"></tr>
      {#each drawn as row, index (first + index)}
        <tr aria-rowindex={first + index + 2} aria-current={isCurrent?.(row)}>{@render cells(row)}</tr>
      {/each}
      <tr aria-hidden="true" style:height="{(rows.length - first - drawn.length) * ROW_HEIGHT}px"></tr>
    </tbody>
  </table>
</ScrollingTable>

<style>
  thead {
    position: sticky;
    top: 0;
    z-index: 2;
    background: var(--panel);
  }

  tbody :global(:is(td, th)) {
    height: var(--row-height);
    padding-block: 0;
    white-space: nowrap;
  }

  /* Words may be cut short. A number shows whole, and the table scrolls. */
  tbody :global(:is(td, th):not(.number, .name)) {
    max-width: 300px;
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
