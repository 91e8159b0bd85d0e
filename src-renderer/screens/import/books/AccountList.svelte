<!-- @component What the import does to each account, and whose the new ones are. -->
<script lang="ts">
  import { isArriving, type AccountPreview } from '$contract/accounts/books-import';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, listed } from '$contract/basics/wording';
  import { formatValue } from '$display/format';
  import type { BooksImport } from '../../../state/books-import.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import ExhibitCard from '../../../components/exhibits/ExhibitCard.svelte';
  import LongTable from '../../../components/LongTable.svelte';

  const { books, accounts }: { books: BooksImport; accounts: AccountPreview[] } = $props();
  const listId = $props.id();
  const STATUS_LABELS = { new: 'New', back: 'Back from the bin', known: '', binned: 'In the bin' };
  const rows = $derived(accounts.toSorted((a, b) => Number(isArriving(b)) - Number(isArriving(a))));
  const areAllNew = $derived(accounts.every(({ status }) => status === 'new'));
  const COUNTS = { added: 'New rows', repeated: 'Booked before', corrected: 'Corrected' };
  const counts = $derived(
    (['added', 'repeated', 'corrected'] as const).filter(
      (field) => field === 'added' || accounts.some((each) => each[field] > 0),
    ),
  );
  const hasPositions = $derived(accounts.some(({ positions }) => positions.length > 0));
  const unowned = $derived(books.arriving.filter((each) => books.clientOf(each).trim() === '').length);
  const subtitle = $derived(
    unowned > 0
      ? 'Type each new account’s client, or paste numbers and names from a spreadsheet'
      : 'What these files add to each',
  );

  function paste(event: ClipboardEvent, account: AccountPreview): void {
    const text = event.clipboardData?.getData('text/plain').trim() ?? '';
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    books.pasteClients(text, account);
  }
</script>

<ExhibitCard exhibit={{ title: 'Accounts', subtitle }}>
  {#snippet tools()}
    {#if unowned > 0}
      <button onclick={() => books.makeClients()}>Make {counted(unowned, 'new client')}</button>
    {/if}
  {/snippet}
  <datalist id={listId}>
    {#each savedWork.clients.items as { id, value } (id)}<option value={value.name}></option>{/each}
  </datalist>
  <LongTable label="Accounts" {rows} shownRows={9} grows>
    {#snippet header()}
      <th>Account</th>
      <th>Client</th>
      <th>Currency</th>
      {#each counts as field (field)}<th class="number">{COUNTS[field]}</th>{/each}
      {#if hasPositions}<th>Positions on</th>{/if}
    {/snippet}
    {#snippet cells(account)}
      {@const { number, name, status } = account}
      <th scope="row" title={name}>
        {name}
        {#if status !== 'known' && !areAllNew}<span class="badge">{STATUS_LABELS[status]}</span>{/if}
      </th>
      {#if isArriving(account)}
        <td>
          <input
            class="client"
            aria-label="Client of {number}"
            placeholder="No client"
            maxlength="190"
            list={listId}
            value={books.clientOf(account)}
            oninput={({ currentTarget }) => books.type([[number, { client: currentTarget.value }]])}
            onpaste={(event) => paste(event, account)}
          />
          {#if books.isNewClient(account)}<span class="muted">New client</span>{/if}
        </td>
        <td>
          <input
            class="currency"
            aria-label="Currency of {number}"
            aria-invalid={!/^[A-Z]{3}$/.test(books.currencyOf(account))}
            title="Three letters, such as EUR. The account’s figures are shown in it."
            maxlength="3"
            value={books.currencyOf(account)}
            oninput={({ currentTarget }) => books.type([[number, { currency: currentTarget.value.toUpperCase() }]])}
          />
        </td>
      {:else}
        <td>{account.client}</td>
        <td>{account.currency}</td>
      {/if}
      {#each counts as field (field)}
        <td class="number" class:muted={account[field] === 0}>{formatValue(account[field], 'count')}</td>
      {/each}
      {#if hasPositions}<td>{listed(account.positions.map(dateLabel), 2)}</td>{/if}
    {/snippet}
  </LongTable>
  {#if !books.isReady && books.preview?.hasNews}
    <p class="refusal">Give each new account a currency, as three letters such as EUR.</p>
  {/if}
</ExhibitCard>

<style>
  input {
    min-height: 26px;
    padding-block: 0;
  }

  .client {
    width: 190px;
    margin-right: 4px;
  }

  .currency {
    width: 56px;
  }
</style>
