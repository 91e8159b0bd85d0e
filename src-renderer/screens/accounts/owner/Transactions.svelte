<script lang="ts">
  import type { BookedRow } from '$contract/accounts/booking';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, searchable } from '$contract/basics/wording';
  import type { Stored } from '$contract/library/plain-items';
  import { call } from '../../../host/service';
  import { followBooks, type Owner } from '../../../state/accounts.svelte';
  import { deliver } from '../../../state/exporting';
  import { Live } from '../../../state/live.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import UndoButtons from '../../../components/UndoButtons.svelte';
  import { securities } from '../securities.svelte';
  import SortHeader, { sortedBy } from '../SortHeader.svelte';
  import { figureLabel, sourceLabel, typeLabel } from '../words';
  import { BookEdits } from './book-edits';
  import TransactionDialog from './TransactionDialog.svelte';

  interface Line extends BookedRow {
    account: Stored<'clientAccount'>;
  }
  const { owner }: { owner: Owner } = $props();
  const [edits, lines] = [new BookEdits(), new Live<Line[]>()];
  let [query, showsRemoved, order] = $state(['', false, { by: 'Date', sign: -1 }]);
  let dialog = $state.raw<{ line?: Line } | null>(null);

  const linesOf = async (account: Line['account']): Promise<Line[]> =>
    (await call('accounts.transactions', { id: account.id })).map((each) => ({ ...each, account }));
  const accounts = $derived(owner.accounts);
  $effect(() => {
    const own = accounts;
    followBooks();
    lines.request(async () => (await Promise.all(own.map(linesOf))).flat().reverse());
  });

  const names = $derived(new Map(securities.value?.map(({ code, shownAs }) => [code, shownAs])));
  const nameOf = ({ row: { instrument } }: Line): string => (instrument ? (names.get(instrument) ?? instrument) : '');
  const KEYS: Record<string, (line: Line) => string | number | undefined> = {
    Date: ({ row }) => Number(row.date.replaceAll('-', '')),
    Account: ({ account }) => account.value.name,
    Type: ({ row }) => typeLabel(row.type),
    Instrument: nameOf,
    Units: ({ row }) => row.units && Number(row.units),
    Price: ({ row }) => row.price && Number(row.price),
    Amount: ({ row }) => Number(row.amount),
    From: ({ row, origin }) => sourceLabel(origin, row.line),
  };
  const FIGURES = ['Units', 'Price', 'Amount'];
  const columns = $derived(Object.keys(KEYS).filter((label) => label !== 'Account' || accounts.length > 1));

  function textOf(line: Line): string {
    const { date, type, instrument, units, amount, currency, reference, note } = line.row;
    const words = [date, dateLabel(date), typeLabel(type), instrument, nameOf(line), currency, reference, note];
    const account = accounts.length > 1 ? line.account.value.name : '';
    return searchable(
      [...words, units, amount, figureLabel(amount, 2), line.origin.file ?? 'by hand', account].join(' '),
    );
  }
  const removed = $derived((lines.value ?? []).filter(({ row }) => row.isRemoved).length);
  const sorted = $derived(
    sortedBy(
      (lines.value ?? []).filter(({ row }) => showsRemoved || !row.isRemoved),
      KEYS[order.by],
      order.sign,
    ),
  );
  const texts = $derived(sorted.map(textOf));
  const words = $derived(searchable(query).split(/\s+/).filter(Boolean));
  const rows = $derived(sorted.filter((_, place) => words.every((word) => texts[place].includes(word))));
</script>

{#if lines.problem}
  <ProblemView problem={lines.problem} />
{:else if lines.value}
  <section class="card stack tight" aria-label="The books">
    <div class="row wrap">
      <input
        type="search"
        aria-label="Find a transaction"
        placeholder="Date, type, instrument, amount or file"
        bind:value={query}
      />
      <p class="muted grow" role="status">
        {words.length > 0 ? `${rows.length.toLocaleString('en-US')} of ` : ''}{counted(sorted.length, 'transaction')}
      </p>
      {#if removed > 0}<CheckField label="Show {counted(removed, 'removed row')}" bind:checked={showsRemoved} />{/if}
      <UndoButtons history={edits.history} />
      <BusyButton
        disabled={lines.value.length === removed}
        work={() => call('accounts.exportTransactions', { of: owner.subject.of }).then(deliver)}
      >
        Export all
      </BusyButton>
      <button onclick={() => (dialog = {})}>Add a transaction</button>
    </div>
    {#if sorted.length === 0}
      <EmptyState
        title="It has no transactions"
        advice="Drop the custodian's file of transactions or of positions here, or add the first deposit by hand."
      />
    {:else}
      <LongTable label="Transactions" {rows} shownRows={14} grows>
        {#snippet header()}
          {#each columns as label (label)}<SortHeader {label} isNumber={FIGURES.includes(label)} bind:order />{/each}
        {/snippet}
        {#snippet cells(line)}
          {@const { date, type, units, price, amount, currency, note, isRemoved } = line.row}
          <th scope="row">
            <button
              class="quiet"
              aria-label="Open the row of {dateLabel(date)}: {typeLabel(type)} {nameOf(line)}"
              onclick={() => (dialog = { line })}
            >
              {dateLabel(date)}
            </button>
          </th>
          {#if accounts.length > 1}<td class="words">{line.account.value.name}</td>{/if}
          <td>{typeLabel(type)}</td>
          <td class="words" class:muted={!nameOf(line)} title={[nameOf(line), note].filter(Boolean).join('\n')}>
            {nameOf(line) || note}
          </td>
          <td class="number" class:isRemoved>{figureLabel(units)}</td>
          <td class="number" class:isRemoved>{figureLabel(price, 2)}</td>
          <td class="number" class:isRemoved>{currency} {figureLabel(amount, 2)}</td>
          <td class="muted words" title={sourceLabel(line.origin, line.row.line)}>
            {#if isRemoved}<span class="badge held">Removed</span>{:else if line.earlier.length > 0}<span
                class="badge warning"
              >
                Corrected
              </span>{/if}
            {sourceLabel(line.origin, line.row.line)}
          </td>
        {/snippet}
      </LongTable>
      {#if rows.length === 0}<p class="muted">Nothing matches. Try fewer words.</p>{/if}
    {/if}
  </section>
{/if}
{#if dialog}
  <TransactionDialog
    accounts={dialog.line ? [dialog.line.account] : accounts}
    booked={dialog.line}
    {edits}
    onclose={() => (dialog = null)}
  />
{/if}

<style>
  input {
    width: 280px;
  }

  th button {
    padding-inline: 0;
    font-variant-numeric: tabular-nums;
  }

  td.words:not(.number, .name) {
    max-width: 17vw;
  }

  .isRemoved {
    color: var(--muted);
    text-decoration: line-through;
  }
</style>
