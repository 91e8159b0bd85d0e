<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import type { UpdateChanges } from '$contract/data/update';
  import type { TableExhibit } from '$contract/exhibits/exhibit';
  import NoteView from '../../components/exhibits/NoteView.svelte';
  import TableView from '../../components/exhibits/TableView.svelte';

  const { changes }: { changes: UpdateChanges } = $props();
  const { summary, notes, changed, changedCount } = $derived(changes);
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
{#if changed.length > 0}<TableView exhibit={table} />{/if}
