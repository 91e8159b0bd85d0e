<script lang="ts">
  import type { LastReviews } from '$contract/accounts/client-list';
  import { counted, searchable } from '$contract/basics/wording';
  import { call } from '../../../host/service';
  import { firmFigures } from '../../../state/client-list.svelte';
  import { Live } from '../../../state/live.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import NewAccountDialog from '../NewAccountDialog.svelte';
  import SortHeader, { sortedBy } from '../SortHeader.svelte';
  import { clientRows, type ClientRow } from './client-rows';
  import ClientCells from './ClientCells.svelte';
  import FirmTotals from './FirmTotals.svelte';
  import { listChoices } from './list-choices.svelte';
  import NoAccounts from './NoAccounts.svelte';

  interface Column {
    label: string;
    hint?: string;
    width?: number;
    isText?: boolean;
    keyOf: (row: ClientRow) => string | number | null | undefined;
  }
  const RETURN = 'Actual, time-weighted and after fees.';
  const COLUMNS: Column[] = [
    { label: 'Client', isText: true, keyOf: ({ name }) => name },
    {
      label: 'Value',
      width: 16,
      hint: 'In its own currency, and sorted in that of the totals.',
      keyOf: ({ figures }) => figures?.converted,
    },
    { label: 'This year', hint: RETURN, keyOf: ({ figures }) => figures?.thisYear },
    { label: '1 year', width: 9, hint: RETURN, keyOf: ({ figures }) => figures?.oneYear },
    {
      label: 'Since start',
      hint: `${RETURN} It is for the whole time, and is not a yearly rate.`,
      keyOf: ({ figures }) => figures?.sinceStart,
    },
    { label: 'Model', isText: true, keyOf: ({ model }) => model },
    {
      label: 'Drift',
      width: 7,
      hint: "The share of the account that is not where its model has it. A client's is the largest among their accounts.",
      keyOf: ({ drift }) => drift,
    },
    { label: 'Cash', width: 7, hint: 'As a share of the value.', keyOf: ({ figures }) => figures?.cash },
    {
      label: 'Breaks',
      hint: "Differences from the custodian's positions that are not explained.",
      keyOf: ({ breaks }) => breaks,
    },
    { label: 'Breaches', hint: 'Rules of its mandate that are broken.', keyOf: ({ breaches }) => breaches },
    {
      label: 'Reviewed',
      hint: 'The month of the latest review that was issued.',
      keyOf: ({ reviewed }) => reviewed,
    },
  ];

  const reviews = new Live<LastReviews>();
  $effect(() => void (savedWork.clients.items, reviews.request(() => call('accounts.lastReviews', {}))));
  let emptyClient = $state<number>();

  const all = $derived(clientRows(firmFigures.list, reviews.value));
  const byName = $derived(sortedBy(all, ({ name }) => name, 1));
  const { order, opened } = $derived(listChoices);
  const keyOf = $derived((COLUMNS.find(({ label }) => label === order.by) ?? COLUMNS[0]).keyOf);
  const sorted = $derived(sortedBy(byName, keyOf, order.sign));
  const words = $derived(searchable(listChoices.query).split(/\s+/).filter(Boolean));
  const fits = (text: string): boolean => words.every((word) => text.includes(word));
  const found = $derived(sorted.filter(({ text }) => fits(text)));
  /** A client who is found by one of their accounts shows it. */
  const isOpen = ({ key, name }: ClientRow): boolean => opened.has(key) === fits(searchable(name));
  const rows = $derived(
    found.flatMap((row) =>
      row.members.length > 0 && isOpen(row) ? [row, ...sortedBy(row.members, keyOf, order.sign)] : row,
    ),
  );
  const accounts = $derived(savedWork.clientAccounts.items.length);
  const whole = $derived(`${counted(savedWork.clients.items.length, 'client')}, ${counted(accounts, 'account')}`);
</script>

{#if firmFigures.problem}<ProblemView problem={firmFigures.problem} />{/if}
{#if accounts > 0}<FirmTotals />{:else}<NoAccounts />{/if}
{#if all.length > 0}
  <section class="card stack tight list" aria-label="Client list" aria-busy={firmFigures.isBusy}>
    <div class="row wrap">
      <input
        type="search"
        aria-label="Find a client"
        placeholder="Client, account, number or model"
        bind:value={listChoices.query}
      />
      <p class="muted grow">{words.length > 0 ? `${found.length.toLocaleString('en-US')} found` : whole}</p>
      {#if accounts > 0}<p class="muted">Returns are actual, time-weighted and after fees.</p>{/if}
    </div>
    <LongTable label="Clients" {rows} shownRows={11} grows>
      {#snippet header()}
        {#each COLUMNS as { label, hint, width, isText } (label)}
          <SortHeader {label} {hint} {width} isNumber={!isText} bind:order={listChoices.order} />
        {/each}
        <td></td>
      {/snippet}
      {#snippet cells(row)}
        <ClientCells
          {row}
          date={firmFigures.list?.totals?.date}
          isOpen={isOpen(row)}
          ontoggle={() => opened.delete(row.key) || opened.add(row.key)}
          onempty={(client) => (emptyClient = client)}
        />
      {/snippet}
    </LongTable>
    {#if rows.length === 0}<p class="muted">Nothing matches. Try fewer letters.</p>{/if}
  </section>
{/if}
{#if emptyClient}<NewAccountDialog client={emptyClient} onclose={() => (emptyClient = undefined)} />{/if}

<style>
  input {
    width: 260px;
  }

  .list :global(thead th) {
    padding-inline: 7px;
  }

  .list :global(thead th:first-child) {
    position: sticky;
    left: 0;
    padding-left: 29px;
    background: var(--panel);
  }
</style>
