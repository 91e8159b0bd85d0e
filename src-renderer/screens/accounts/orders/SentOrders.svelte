<!-- @component The lists that were sent, and what became of their orders. -->
<script lang="ts">
  import type { OrderCallOutputs } from '$contract/calls/orders';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted } from '$contract/basics/wording';
  import { fillWords } from '$display/order-words';
  import { call } from '../../../host/service';
  import { showFirm } from '../../../state/accounts.svelte';
  import { Live } from '../../../state/live.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import FillTable from './FillTable.svelte';
  import { cancelOpen, exportOrderList, exportOrders, followOrders, shownOrders, takeBack } from './ordering.svelte';

  const sent = new Live<OrderCallOutputs['orders.sent']>();
  $effect(() => {
    const { list } = shownOrders;
    followOrders();
    sent.request(() => call('orders.sent', { list }));
  });
  let isTakingBack = $state(false);
  const { lists, shown } = $derived(sent.value ?? { lists: [], shown: [] });
  const chosen = $derived(lists.find(({ list }) => list === shown.at(0)?.list));
</script>

{#if sent.problem}
  <ProblemView problem={sent.problem} />
{:else if chosen}
  {@const { list, counts, accounts } = chosen}
  <div class="row wrap">
    <select aria-label="Order list" bind:value={() => list, (picked) => (shownOrders.list = picked)}>
      {#each lists as each (each.list)}
        <option value={each.list}>
          List {each.list}, {dateLabel(each.sentOn)}{each.counts.open > 0 ? `: ${each.counts.open} open` : ''}
        </option>
      {/each}
    </select>
    <p class="grow" role="status">{counted(accounts, 'account')}: {fillWords(counts) || 'only exchanges'}.</p>
    {#if counts.filled + counts.overfilled + counts.partly === 0}<button
        class="quiet"
        onclick={() => (isTakingBack = true)}
      >
        Take back
      </button>{/if}
    {#if counts.open > 0}<BusyButton look="quiet" work={() => cancelOpen(list)}>Cancel what is open</BusyButton>{/if}
    <BusyButton work={() => exportOrders(list)}>Export the file again</BusyButton>
    <BusyButton work={() => exportOrderList(list)}>Order list</BusyButton>
  </div>
  <section class="card stack tight" aria-label="List {list}" aria-busy={sent.isBusy}>
    <FillTable sent={shown} />
  </section>
  {#if isTakingBack}
    <Dialog
      title="Take list {list} back?"
      action="Take it back"
      onconfirm={() => takeBack(list)}
      onclose={() => (isTakingBack = false)}
    >
      <p>
        It becomes the draft again, and no record of its sending is kept. Do this only if the custodian never got the
        file.
      </p>
    </Dialog>
  {/if}
{:else if sent.value}
  <EmptyState
    title="No orders have been sent"
    advice="Once they are, each import of the custodian's files shows here which were filled."
  >
    <div><button class="primary" onclick={() => showFirm('Orders')}>Make orders</button></div>
  </EmptyState>
{/if}
