<!-- @component The one draft of orders: start it, review and edit it, and send it. -->
<script lang="ts">
  import type { DraftAccount } from '$contract/calls/orders';
  import { counted } from '$contract/basics/wording';
  import { formatValue, percent } from '$display/format';
  import { isStopped, sharedProblems } from '$display/order-words';
  import { call } from '../../../host/service';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { requireTypingTaken } from '../../../state/typing.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';
  import DraftAccounts from './DraftAccounts.svelte';
  import InstrumentTotals from './InstrumentTotals.svelte';
  import NewOrders from './NewOrders.svelte';
  import { draft, dropOrders, exportOrderList, followOrders, orderSettings, sendOrders } from './ordering.svelte';
  import OrderProblems from './OrderProblems.svelte';
  import OrderSettingsDialog from './OrderSettingsDialog.svelte';

  $effect(() => void (followOrders(), draft.request(() => call('orders.draft', {}))));
  const PARTS = ['By account', 'By instrument', 'Check'] as const;
  let part = $state<(typeof PARTS)[number]>(PARTS[0]);
  let isSetting = $state(false);
  /** As they were when the user asked to send them. */
  let asked = $state.raw<DraftAccount[]>();

  const accounts = $derived(draft.value ?? []);
  const hasAny = (each: DraftAccount): boolean => each.orders.length + each.exchanges.length > 0;
  const sendable = $derived(accounts.filter((each) => !isStopped(each)));
  const stopped = $derived(accounts.length - sendable.length);
  const problems = $derived(sharedProblems(accounts));
  const { reserve = 0, minimum = 0, costBps = 0 } = $derived(orderSettings().terms);
  const warningsOf = (own: readonly DraftAccount[]): typeof problems =>
    sharedProblems(own.filter(hasAny)).filter(({ weight }) => weight === 'warns');
  const sizeOf = (own: readonly DraftAccount[]): string =>
    `${counted(own.flatMap(({ orders }) => orders).length, 'order')} for ${counted(own.filter(hasAny).length, 'account')}`;

  async function send(): Promise<void> {
    await requireTypingTaken();
    if (stopped > 0 || warningsOf(sendable).length > 0) asked = sendable;
    else await sendOrders(sendable);
  }

  const discard = (): Promise<void> =>
    dropOrders(
      accounts.map(({ account }) => account),
      'Discarded the draft.',
    );
</script>

{#if savedWork.clientAccounts.items.length === 0}
  <EmptyState
    title="There is no account yet"
    advice="Import the custodian's files. Orders then take each account to its model."
  />
{:else}
  <div class="row wrap">
    <NewOrders isMain={accounts.length === 0} />
    <p class="grow muted terms">
      Reserve {percent(reserve)} · smallest trade {formatValue(minimum, 'count')} · cost {costBps} bp
    </p>
    <button onclick={() => (isSetting = true)}>Terms and file</button>
  </div>
  <div class="stack" aria-busy={draft.isBusy}>
    {#if draft.problem}
      <ProblemView problem={draft.problem} />
    {:else if accounts.length > 0}
      <div class="row wrap">
        <div class="segments" role="group" aria-label="Part of the draft">
          {#each PARTS as name (name)}
            <button aria-current={part === name} onclick={() => (part = name)}>
              {name}{name === 'Check' && problems.length > 0 ? ` (${problems.length})` : ''}
            </button>
          {/each}
        </div>
        <p class="grow" role="status">
          {sendable.some(hasAny) ? `Draft of ${sizeOf(sendable)}.` : stopped > 0 ? '' : 'Nothing is worth trading.'}
          {#if stopped > 0}<span class="badge held">{counted(stopped, 'account')} stopped</span>{/if}
        </p>
        <BusyButton look="quiet" work={discard}>Discard</BusyButton>
        <BusyButton work={() => requireTypingTaken().then(() => exportOrderList())}>Order list</BusyButton>
        <BusyButton look="primary" disabled={!sendable.some(hasAny)} work={send}>Export for the custodian</BusyButton>
      </div>
      {#if part === 'By account'}
        <DraftAccounts {accounts} />
      {:else if part === 'By instrument'}
        <InstrumentTotals accounts={sendable} />
      {:else}
        <section class="card" aria-label="Check">
          {#if problems.length > 0}<OrderProblems {problems} />{:else}<p>Nothing needs a look.</p>{/if}
        </section>
      {/if}
    {:else if draft.value}
      <EmptyState
        title="There is no draft of orders"
        advice="Choose the accounts above. You then review and edit the orders, and get one file for the custodian. An account gets its model under Mandates."
      />
    {/if}
  </div>
{/if}
{#if isSetting}<OrderSettingsDialog onclose={() => (isSetting = false)} />{/if}
{#if asked}
  {@const [own, warnings] = [asked, warningsOf(asked)]}
  <Dialog
    title="Export {sizeOf(own)}?"
    action={warnings.length > 0 ? 'Export them anyway' : 'Export them'}
    width={680}
    onconfirm={() => sendOrders(own)}
    onclose={() => (asked = undefined)}
  >
    <OrderProblems problems={warnings} />
    {#if stopped > 0}<p>{counted(stopped, 'account is', 'accounts are')} stopped, and will stay in the draft.</p>{/if}
    <p class="muted">
      The orders are stored as sent, with these warnings. Nothing is booked until the custodian reports it.
    </p>
  </Dialog>
{/if}

<style>
  .terms {
    flex-basis: 120px;
    text-align: right;
  }
</style>
