<script lang="ts">
  import type { Snippet } from 'svelte';
  import { dateLabel } from '$contract/basics/calendar';
  import type { SeriesSummary } from '$contract/data/dataset';
  import { BLANK, formatValue } from '$display/format';
  import LongTable from '../../components/LongTable.svelte';

  interface Props {
    series: readonly SeriesSummary[];
    selected: string | undefined;
    onselect: (name: string) => void;
    /** Draws the cell that says what a series holds. */
    holds: Snippet<[SeriesSummary]>;
  }
  const { series, selected, onselect, holds }: Props = $props();
</script>

<LongTable label="Series" rows={series} shownRows={6} isCurrent={({ name }) => name === selected}>
  {#snippet header()}
    <th>Series</th>
    <th>Holds</th>
    <th class="number" title="The date of the first return">First</th>
    <th class="number">Last</th>
    <th class="number" title="The number of returns">Count</th>
    <th class="number">1 grows to</th>
  {/snippet}
  {#snippet cells(row)}
    <th scope="row">
      <button class="quiet" title={row.name} onclick={() => onselect(row.name)}>
        <span class="clipped">{row.name}</span>
      </button>
    </th>
    <td>{@render holds(row)}</td>
    <td class="number">{row.first ? dateLabel(row.first) : BLANK}</td>
    <td class="number">{row.last ? dateLabel(row.last) : BLANK}</td>
    <td class="number">{formatValue(row.count, 'count')}</td>
    <td class="number">{formatValue(row.growth)}</td>
  {/snippet}
</LongTable>

<style>
  button {
    max-width: 210px;
    margin-left: -8px;
  }
</style>
