<!-- @component A long table to sort, filter and pick from. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { majorColumns, type TableExhibit } from '$contract/exhibits/exhibit';
  import { formatValue, unitOf } from '$display/format';
  import { figureIn, rowFilter } from './row-filter';
  import { sortedRows, type Order } from './row-order';
  import LongTable from '../LongTable.svelte';
  import ExhibitCard from './ExhibitCard.svelte';
  import FundLink from './FundLink.svelte';

  interface Props {
    exhibit: TableExhibit;
    /** What a row is, such as "Fund". */
    noun: string;
    isTicked: (label: string) => boolean;
    /** No more rows can be ticked. */
    isFull: boolean;
    ontick: (label: string) => unknown;
    /** The label of the column by which it is sorted, the highest first, until another is chosen. */
    firstOrder?: string;
    tools?: Snippet;
  }
  const { exhibit, noun, isTicked, isFull, ontick, firstOrder, tools: ownTools }: Props = $props();
  const LONG_NAME = 32;
  let query = $state('');
  let chosenOrder = $state<Order | null>(null);
  const order = $derived.by(() => {
    const column = exhibit.columns.findIndex(({ label, isMinor }) => label === firstOrder && !isMinor);
    return chosenOrder ?? (column < 0 ? null : { column, sign: -1 });
  });

  const plural = $derived(`${noun.toLowerCase()}s`);
  const shown = $derived(majorColumns(exhibit));
  const filter = $derived(rowFilter(exhibit, query));
  const sorted = $derived(sortedRows(exhibit, order));
  const rows = $derived(query ? sorted.filter((place) => filter.passes(exhibit.rows[place])) : sorted);
  const longestName = $derived(
    exhibit.rows.reduce((most, { label, isKey }) => Math.max(most, label.length + (isKey ? 7 : 0)), 0),
  );
  // Only the rows in view are drawn, so a column would otherwise change its width as they go by.
  const widths = $derived(
    shown.map((column) => {
      const { unit, label } = exhibit.columns[column];
      let [largest, longest] = [0, 0];
      for (const { values } of exhibit.rows) {
        const value = values[column];
        if (typeof value === 'string') longest = Math.max(longest, value.length);
        else largest = Math.max(largest, Math.abs(figureIn(value)) || 0);
      }
      return Math.max(Math.min(longest, 30) * 0.85, label.length / 3, unit ? formatValue(-largest, unit).length : 0);
    }),
  );
</script>

{#snippet sorter(column: number, width?: number)}
  {@const { label, unit, hint } = exhibit.columns[column] ?? { label: noun }}
  {@const sign = order?.column === column ? order.sign : 0}
  <th
    class:number={unit}
    class:name={column < 0}
    aria-sort={sign === 0 ? undefined : sign > 0 ? 'ascending' : 'descending'}
  >
    <button
      class="quiet"
      title={hint}
      style:min-width={width && `${width}ch`}
      onclick={() => (chosenOrder = { column, sign: -sign || (unit && !/^(Rank|Place)/.test(label) ? -1 : 1) })}
    >
      {label}{['\u00a0↓', '', '\u00a0↑'][sign + 1]}
    </button>
  </th>
{/snippet}

<ExhibitCard {exhibit} {rows}>
  {#snippet tools()}
    <input
      type="search"
      aria-label="Filter the {plural}"
      placeholder="Name, or volatility < 10"
      title="Separate several filters with commas. Percentages are typed as shown."
      bind:value={query}
    />
    {@render ownTools?.()}
  {/snippet}
  {#if query}<p class="muted">
      {filter.fault ??
        `${rows.length.toLocaleString('en-US')} of ${exhibit.rows.length.toLocaleString('en-US')} ${plural}`}
    </p>{/if}
  <LongTable label="{noun}s" {rows} shownRows={11} grows isCurrent={(place) => isTicked(exhibit.rows[place].label)}>
    {#snippet header()}
      {@render sorter(-1)}
      {#each shown as column, place (column)}{@render sorter(column, widths[place])}{/each}
    {/snippet}
    {#snippet cells(place)}
      {@const row = exhibit.rows[place]}
      {@const checked = isTicked(row.label)}
      <th scope="row" class="name" class:checked>
        <div class="row" style:max-width="{longestName + 4}ch" title={[row.label, row.hint].filter(Boolean).join('\n')}>
          <input
            type="checkbox"
            aria-label={row.label}
            {checked}
            disabled={!checked && isFull}
            title={!checked && isFull ? 'No more fit. Untick one first.' : undefined}
            onchange={() => ontick(row.label)}
          />
          <span class="label" class:long={longestName > LONG_NAME}><FundLink text={row.label} fund={row.fund} /></span>
          {#if row.isKey}<span class="badge">Pick</span>{/if}
        </div>
      </th>
      {#each shown as column (column)}
        {@const { unit } = exhibit.columns[column]}
        {@const text = formatValue(row.values[column], unitOf(exhibit, row, column))}
        <td class:number={unit} class:checked title={unit ? row.hint : text}>{text}</td>
      {/each}
    {/snippet}
  </LongTable>
  {#if exhibit.rows.length === 0}<p class="muted">No {noun.toLowerCase()} is left.</p>{/if}
  {#each exhibit.footnotes as footnote, index (index)}<p class="muted">{footnote}</p>{/each}
</ExhibitCard>

<style>
  th,
  td {
    padding-inline: 7px;
  }

  th > button {
    justify-content: start;
    padding: 0;
    color: inherit;
    text-align: inherit;
    overflow-wrap: normal;
    white-space: normal;
  }

  .number > button {
    justify-content: end;
  }

  .name {
    position: sticky;
    left: 0;
    z-index: 1;
    padding-left: 0;
    box-shadow: 1px 0 var(--rule);
    background: var(--panel);
  }

  .name.checked {
    background: var(--chosen);
  }

  .name > div {
    width: clamp(130px, 19vw, 420px);
  }

  .checked {
    font-weight: 600;
  }

  /* Funds often differ only in the last words of their names, so a name has two lines. */
  .label,
  .label > :global(button) {
    display: -webkit-box;
    min-width: 0;
    overflow: hidden;
    line-height: 15px;
    white-space: normal;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }

  .label > :global(button) {
    height: auto;
    max-height: 30px;
  }

  .long {
    font-size: 12px;
  }

  input[type='checkbox'] {
    flex: none;
  }
</style>
