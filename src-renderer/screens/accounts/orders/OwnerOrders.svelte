<!-- @component Starts the orders of an account or a household, and shows those that were sent. -->
<script lang="ts">
  import type { SentAccount } from '$contract/calls/orders';
  import { call } from '../../../host/service';
  import type { Owner } from '../../../state/accounts.svelte';
  import { Live } from '../../../state/live.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import FillTable from './FillTable.svelte';
  import NewOrders from './NewOrders.svelte';
  import { followOrders } from './ordering.svelte';

  const { owner }: { owner: Owner } = $props();
  const sent = new Live<SentAccount[]>();
  $effect(() => {
    const { accounts } = owner;
    followOrders();
    sent.request(async () => {
      const all = await Promise.all(accounts.map(({ id }) => call('orders.sent', { account: id })));
      return all.flatMap(({ shown }) => shown).sort((a, b) => b.list - a.list);
    });
  });
</script>

<NewOrders own={owner.accounts} />
{#if sent.problem}
  <ProblemView problem={sent.problem} />
{:else if sent.value?.length}
  <section class="card stack tight" aria-label="Sent orders"><FillTable sent={sent.value} /></section>
{:else if sent.value}
  <p class="muted">No orders have been sent.</p>
{/if}
