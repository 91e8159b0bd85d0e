<!-- @component Sent orders, with how far the custodian's trades have filled each. -->
<script lang="ts">
  import type { FillState, SentAccount } from '$contract/calls/orders';
  import { dateLabel } from '$contract/basics/calendar';
  import { formatValue } from '$display/format';
  import { FILL_LABELS, SIDE_LABELS, unitsLabel } from '$display/order-words';
  import BusyButton from '../../../components/BusyButton.svelte';
  import CheckField from '../../../components/fields/CheckField.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import { cancelOpen } from './ordering.svelte';

  const { sent }: { sent: readonly SentAccount[] } = $props();
  const LOOKS: Record<FillState, string> = {
    filled: 'done',
    overfilled: 'held',
    partly: 'warning',
    unfilled: 'held',
    waiting: '',
  };
  let isOnlyOpen = $state(false);
  const rows = $derived(
    sent.flatMap((of) => {
      const firstOpen = of.orders.find(({ open }) => open !== '0');
      return of.orders.flatMap((order) =>
        isOnlyOpen && order.open === '0' && order.state !== 'overfilled'
          ? []
          : { of, order, leads: order === (firstOpen ?? (of.isAwaited && of.orders[0])) },
      );
    }),
  );
</script>

<CheckField label="Only what is open or overfilled" bind:checked={isOnlyOpen} />
<LongTable label="Sent orders" {rows} grows>
  {#snippet header()}
    {#each ['Sent', 'Account', 'Instrument', 'Side'] as label (label)}<th scope="col">{label}</th>{/each}
    {#each ['Estimated amount', 'Units', 'Filled'] as label (label)}<th scope="col" class="number">{label}</th>{/each}
    <th scope="col">State</th>
    <td></td>
  {/snippet}
  {#snippet cells({ of, order, leads })}
    <td>{dateLabel(of.sentOn)}</td>
    <th scope="row">{of.label}</th>
    <td>{order.name}</td>
    <td>{SIDE_LABELS[order.side]}</td>
    <td class="number">{order.currency} {formatValue(order.amount, 'count')}</td>
    <td class="number">{unitsLabel(order.unitsAfterSplits ?? order.units)}</td>
    <td class="number">{unitsLabel(order.filled)}</td>
    <td>
      <span class="badge {LOOKS[order.state]}">{FILL_LABELS[order.state]}</span>
      {#if order.unitsAfterSplits}<span class="muted">{unitsLabel(order.units)} before a split</span>{/if}
      {#if of.cancelledOn && order.state !== 'filled' && order.state !== 'overfilled'}<span class="muted">
          Cancelled on {dateLabel(of.cancelledOn)}
        </span>{/if}
    </td>
    <td class="number">
      {#if leads}{@const releases = order.open === '0'}<BusyButton
          look="quiet"
          work={() => cancelOpen(of.list, of.account, releases)}
        >
          {releases ? 'Release the cash' : 'Cancel for this account'}
        </BusyButton>{/if}
    </td>
  {/snippet}
</LongTable>
