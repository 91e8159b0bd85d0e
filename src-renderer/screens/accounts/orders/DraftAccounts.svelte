<!-- @component The accounts of the draft, and the orders of the chosen one. -->
<script lang="ts">
  import type { DraftAccount } from '$contract/calls/orders';
  import { isFoundBy } from '$contract/basics/wording';
  import { isStopped } from '$display/order-words';
  import LongTable from '../../../components/LongTable.svelte';
  import AccountDraft from './AccountDraft.svelte';
  import { shownOrders } from './ordering.svelte';

  const { accounts }: { accounts: readonly DraftAccount[] } = $props();
  const SEARCHED_FROM = 10;
  let query = $state('');
  const shown = $derived(accounts.find(({ account }) => account === shownOrders.account) ?? accounts[0]);
  const rows = $derived(accounts.filter(({ label, number }) => isFoundBy(query, `${label} ${number}`)));
  const LOOKS = {
    mandate: 'Mandate',
    unjudged: 'Mandate',
    break: 'Break',
    books: 'Books',
    prices: 'Prices',
    open: 'Open orders',
    orders: 'Cash',
  };
</script>

<div class="panes">
  <section class="card stack tight" aria-label="Accounts in the draft">
    {#if accounts.length >= SEARCHED_FROM || query}
      <input type="search" aria-label="Find an account" placeholder="Find an account" bind:value={query} />
    {/if}
    <LongTable label="Accounts in the draft" {rows} grows isCurrent={(row) => row === shown}>
      {#snippet header()}<th scope="col">Account</th><th scope="col" class="number">Orders</th><th scope="col">
          Check
        </th>{/snippet}
      {#snippet cells(row)}
        {@const warning = row.problems.find(({ weight }) => weight === 'warns')}
        <th scope="row">
          <button class="quiet" title={row.label} onclick={() => (shownOrders.account = row.account)}>
            <span class="clipped">{row.label}</span>
          </button>
        </th>
        <td class="number" title={row.edits?.length ? 'Edited' : undefined}>
          {row.edits?.length ? '*' : ''}{row.orders.length}
        </td>
        <td>
          {#if isStopped(row)}<span class="badge held">Stopped</span>
          {:else if warning}<span class="badge warning">{LOOKS[warning.about]}</span>
          {:else}<span class="badge done">Clear</span>{/if}
        </td>
      {/snippet}
    </LongTable>
  </section>
  {#key shown.account}<AccountDraft {shown} />{/key}
</div>

<style>
  .panes {
    display: grid;
    grid-template-columns: 340px minmax(0, 1fr);
    align-items: start;
    gap: 12px;
  }

  section {
    padding-inline: 8px;
  }

  section :global(:is(th, td)) {
    padding-inline: 5px;
  }

  button {
    max-width: 185px;
    padding-inline: 0;
  }

  @container results (width < 900px) {
    .panes {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
