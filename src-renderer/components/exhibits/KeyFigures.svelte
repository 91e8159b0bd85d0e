<!-- @component The key rows of a table as tiles: the last column, with the first beneath it for comparison. -->
<script lang="ts">
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import { formatRow } from '$display/format';

  const { exhibits }: { exhibits: readonly Exhibit[] } = $props();
  const tiles = $derived(
    exhibits
      .filter((exhibit) => exhibit.type === 'table')
      .flatMap((table) =>
        table.rows.filter(({ isKey }) => isKey).map((row) => ({ ...row, texts: formatRow(table, row) })),
      ),
  );
</script>

<dl class="card" aria-label="Key figures">
  {#each tiles as { label, hint, texts } (label)}
    <div title={hint}>
      <dt class="muted">{label}</dt>
      <dd class="figure">{texts.at(-1)}</dd>
      {#if texts.length > 1}<dd class="muted">Base {texts[0]}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(104px, 1fr));
    row-gap: 10px;
    padding: 10px 0;
    overflow: hidden;
    font-variant-numeric: tabular-nums;
  }

  /* The rule before the first of each row falls outside the card. */
  div {
    padding-inline: 14px 4px;
    box-shadow: -1px 0 var(--rule);
  }

  dd {
    white-space: nowrap;
  }

  .figure {
    color: var(--heading);
    font-size: 20px;
    font-weight: 600;
  }
</style>
