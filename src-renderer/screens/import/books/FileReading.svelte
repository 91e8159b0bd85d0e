<!-- @component The first rows of a file as they will be booked, and what became of the others. -->
<script lang="ts">
  import type { FilePreview } from '$contract/accounts/books-import';
  import { dateLabel } from '$contract/basics/calendar';
  import { MEANING_LABELS, linesLabel } from '$display/books-labels';
  import ExhibitCard from '../../../components/exhibits/ExhibitCard.svelte';
  import NoteView from '../../../components/exhibits/NoteView.svelte';
  import LongTable from '../../../components/LongTable.svelte';

  const { file }: { file: FilePreview } = $props();
  const paragraphs = $derived([
    ...file.notes,
    ...file.checks.flatMap(({ agrees, text }) => (agrees ? text : [])),
    ...file.leftOut.map(({ lines, why }) => `${linesLabel(lines)}: ${why}`),
  ]);
  const signed = (figure = ''): string => figure.replace('-', '−');
</script>

{#if file.firstRows.length > 0}
  <ExhibitCard exhibit={{ title: 'First transactions', subtitle: `Of ${file.file}, as they were read` }}>
    <LongTable label="First transactions" rows={file.firstRows}>
      {#snippet header()}
        {#each ['Date', 'Type', 'Instrument', 'Currency'] as heading (heading)}<th>{heading}</th>{/each}
        {#each ['Units', 'Price', 'Amount', 'Fee', 'Tax'] as heading (heading)}<th class="number">{heading}</th>{/each}
      {/snippet}
      {#snippet cells({ date, type, instrument, currency, units, price, amount, fee, tax })}
        <th scope="row">{dateLabel(date)}</th>
        <td>{type === 'split' ? 'Split' : MEANING_LABELS[type]}</td>
        <td>{instrument}</td>
        <td>{currency}</td>
        {#each [units, price, amount, fee, tax] as figure, at (at)}<td class="number">{signed(figure)}</td>{/each}
      {/snippet}
    </LongTable>
  </ExhibitCard>
{/if}
{#if file.firstHoldings.length > 0}
  <ExhibitCard exhibit={{ title: 'First positions', subtitle: `Of ${file.file}, as they were read` }}>
    <LongTable label="First positions" rows={file.firstHoldings}>
      {#snippet header()}
        {#each ['Date', 'Instrument', 'Currency'] as heading (heading)}<th>{heading}</th>{/each}
        <th class="number">Units</th>
      {/snippet}
      {#snippet cells({ date, instrument, currency, units })}
        <th scope="row">{dateLabel(date)}</th>
        <td>{instrument}</td>
        <td>{currency}</td>
        <td class="number">{signed(units)}</td>
      {/snippet}
    </LongTable>
  </ExhibitCard>
{/if}
{#if paragraphs.length > 0}
  <NoteView exhibit={{ type: 'note', id: 'read', title: 'How it was read', tone: 'plain', paragraphs }} />
{/if}
