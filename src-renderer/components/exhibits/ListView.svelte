<!-- @component A long table to sort, filter and pick from. -->
<script lang="ts">
  import { majorColumns, type CellValue, type TableExhibit } from '$contract/exhibits/exhibit';
  import { MAX_COMPARED } from '$contract/study/study';
  import { formatValue, unitOf } from '$display/format';
  import { rowFilter } from './row-filter';
  import CheckField from '../fields/CheckField.svelte';
  import LongTable from '../LongTable.svelte';
  import Menu from '../Menu.svelte';
  import ExhibitCard from './ExhibitCard.svelte';

  interface Props {
    exhibit: TableExhibit;
    marked: string[];
    /** Told the labels of the columns to show. */
    oncolumns: (labels: string[]) => void;
  }
  let { exhibit, marked = $bindable(), oncolumns }: Props = $props();
  let query = $state('');
  let order = $state<{ label: string; sign: number } | null>(null);

  const shown = $derived(majorColumns(exhibit));
  // A tick shows at once, before the table with its column has come back.
  let ticked = $derived(shown.map((column) => exhibit.columns[column].label));
  const filter = $derived(rowFilter(exhibit, query));
  const collator = new Intl.Collator('en', { numeric: true });
  const rows = $derived.by(() => {
    const found = [...exhibit.rows.keys()].filter((place) => filter.passes(exhibit.rows[place]));
    if (!order) return found;
    const [column, { sign }] = [exhibit.columns.findIndex(({ label }) => label === order?.label), order];
    const valueAt = (place: number): CellValue =>
      column < 0 ? exhibit.rows[place].label : exhibit.rows[place].values[column];
    return found.sort((first, second) => {
      const [a, b] = [valueAt(first), valueAt(second)];
      // Blanks go last, whichever way the rest is sorted.
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : collator.compare(String(a), String(b)));
    });
  });

  function toggleColumn(toggled: string, isOn: boolean): void {
    ticked = isOn ? [...ticked, toggled] : ticked.filter((label) => label !== toggled);
    oncolumns(ticked);
  }
</script>

{#snippet sorter(label: string, isFigure: boolean, hint?: string)}
  {@const sign = order?.label === label ? order.sign : 0}
  <th class:number={isFigure} aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}>
    <button
      class="quiet"
      title={hint}
      onclick={() => (order = { label, sign: -sign || (isFigure && !label.startsWith('Rank') ? -1 : 1) })}
    >
      {label}{['\u00a0↓', '', '\u00a0↑'][sign + 1]}
    </button>
  </th>
{/snippet}

<ExhibitCard {exhibit} {rows}>
  {#snippet tools()}
    <input
      type="search"
      aria-label="Filter the funds"
      placeholder="Name, or Sharpe > 0.5"
      title="Separate several filters with commas. Percentages are typed as shown: volatility < 10"
      bind:value={query}
    />
    <Menu label="Columns">
      {#each exhibit.columns as { label, hint } (label)}
        <CheckField {label} {hint} bind:checked={() => ticked.includes(label), (isOn) => toggleColumn(label, isOn)} />
      {/each}
    </Menu>
  {/snippet}
  {#if query}<p class="muted">
      {filter.fault ?? `${rows.length.toLocaleString('en-US')} of ${exhibit.rows.length.toLocaleString('en-US')} funds`}
    </p>{/if}
  <LongTable label="Funds" {rows} shownRows={12} grows>
    {#snippet header()}
      {@render sorter('Fund', false)}
      {#each shown as column (column)}
        {@const { label, unit, hint } = exhibit.columns[column]}
        {@render sorter(label, unit !== undefined, hint)}
      {/each}
    {/snippet}
    {#snippet cells(place)}
      {@const row = exhibit.rows[place]}
      {@const isMarked = marked.includes(row.label)}
      <th scope="row">
        <label class="row" title={row.label}>
          <input
            type="checkbox"
            checked={isMarked}
            disabled={!isMarked && marked.length >= MAX_COMPARED}
            onchange={() => (marked = isMarked ? marked.filter((name) => name !== row.label) : [...marked, row.label])}
          />
          <span class="clipped">{row.label}</span>
        </label>
      </th>
      {#each shown as column (column)}
        <td class:number={exhibit.columns[column].unit}>
          {formatValue(row.values[column], unitOf(exhibit, row, column))}
        </td>
      {/each}
    {/snippet}
  </LongTable>
  {#each exhibit.footnotes as footnote, index (index)}<p class="muted">{footnote}</p>{/each}
</ExhibitCard>

<style>
  th button {
    padding: 0;
    color: inherit;
    text-align: inherit;
    overflow-wrap: normal;
    white-space: normal;
  }

  th[scope='row'] {
    position: sticky;
    left: 0;
    padding-left: 0;
    background: var(--panel);
  }

  label {
    width: 190px;
  }
</style>
