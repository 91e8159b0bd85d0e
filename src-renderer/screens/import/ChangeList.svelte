<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { isOdd, type UpdateChanges } from '$contract/data/update';
  import type { TableExhibit } from '$contract/exhibits/exhibit';
  import { UPDATE_STATUS_LABELS } from '$display/data-labels';
  import { BLANK, formatValue } from '$display/format';
  import LongTable from '../../components/LongTable.svelte';
  import NoteView from '../../components/exhibits/NoteView.svelte';
  import TableView from '../../components/exhibits/TableView.svelte';

  const { changes }: { changes: UpdateChanges } = $props();
  const { summary, notes, changed, changedCount, series } = $derived(changes);
  const table: TableExhibit = $derived({
    type: 'table',
    id: 'changes',
    title: 'History that would change',
    subtitle: `${changedCount > changed.length ? `The ${changed.length} largest changes. ` : ''}Prices are compared by their returns.`,
    columns: [{ label: 'Date' }, { label: 'Now' }, { label: 'In the file' }],
    rows: changed.map(({ series, date, before, after, unit }) => ({
      label: series,
      unit,
      values: [dateLabel(date), before, after],
    })),
    footnotes: [],
  });
</script>

<NoteView
  exhibit={{
    type: 'note',
    id: 'update',
    title: 'What this update does',
    tone: changedCount > 0 ? 'warning' : 'plain',
    paragraphs: [summary, ...notes],
  }}
/>
{#if series.length > 0}
  <div class="card">
    <LongTable label="Series in the update" rows={series} shownRows={8}>
      {#snippet header()}
        <th>Series</th>
        <th>Status</th>
        <th class="number">Ran to</th>
        <th class="number">Runs to</th>
        <th class="number" title="From the old last date to the new">New return</th>
      {/snippet}
      {#snippet cells({ name, status, lastBefore, lastAfter, newReturn })}
        <th scope="row" title={name}>{name}</th>
        <td><span class="badge" class:warning={isOdd(status)}>{UPDATE_STATUS_LABELS[status]}</span></td>
        <td class="number">{lastBefore ? dateLabel(lastBefore) : BLANK}</td>
        <td class="number">{lastAfter ? dateLabel(lastAfter) : BLANK}</td>
        <td class="number">{formatValue(newReturn, 'percent')}</td>
      {/snippet}
    </LongTable>
  </div>
{/if}
{#if changed.length > 0}<TableView exhibit={table} />{/if}
