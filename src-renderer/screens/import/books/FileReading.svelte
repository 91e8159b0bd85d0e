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
  const hasAccounts = $derived([...file.firstRows, ...file.firstHoldings].some(({ account }) => account));
  const written = (figure?: string): string =>
    figure === undefined ? '' : Number(figure).toLocaleString('en', { maximumFractionDigits: 8 }).replace('-', '−');
</script>

{#if file.firstRows.length > 0}
  <ExhibitCard exhibit={{ title: 'First transactions', subtitle: `Of ${file.file}, as they were read` }}>
    <LongTable label="First transactions" rows={file.firstRows}>
      {#snippet header()}
        <th>Date</th>
        {#if hasAccounts}<th>Account</th>{/if}
        {#each ['Type', 'Instrument', 'Currency'] as heading (heading)}<th>{heading}</th>{/each}
        {#each ['Units', 'Price', 'Amount', 'Fee', 'Tax'] as heading (heading)}<th class="number">{heading}</th>{/each}
      {/snippet}
      {#snippet cells({ date, account, type, instrument, currency, units, price, amount, fee, tax })}
        <th scope="row">{dateLabel(date)}</th>
        {#if hasAccounts}<td>{account}</td>{/if}
        <td>{type === 'split' ? 'Split' : MEANING_LABELS[type]}</td>
        <td>{instrument}</td>
        <td>{currency}</td>
        {#each [units, price, amount, fee, tax] as figure, at (at)}<td class="number">{written(figure)}</td>{/each}
      {/snippet}
    </LongTable>
  </ExhibitCard>
{/if}
{#if file.firstHoldings.length > 0}
  <ExhibitCard exhibit={{ title: 'First positions', subtitle: `Of ${file.file}, as they were read` }}>
    <LongTable label="First positions" rows={file.firstHoldings}>
      {#snippet header()}
        <th>Date</th>
        {#if hasAccounts}<th>Account</th>{/if}
        {#each ['Instrument', 'Currency'] as heading (heading)}<th>{heading}</th>{/each}
        <th class="number">Units</th>
      {/snippet}
      {#snippet cells({ date, account, instrument, currency, units })}
        <th scope="row">{dateLabel(date)}</th>
        {#if hasAccounts}<td>{account}</td>{/if}
        <td>{instrument}</td>
        <td>{currency}</td>
        <td class="number">{written(units)}</td>
      {/snippet}
    </LongTable>
  </ExhibitCard>
{/if}
{#if paragraphs.length > 0}
  <NoteView exhibit={{ type: 'note', id: 'read', title: 'How it was read', tone: 'plain', paragraphs }} />
{/if}
