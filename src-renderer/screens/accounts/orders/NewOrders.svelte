<!-- @component Starts the orders of a model's followers, or of some accounts. -->
<script lang="ts">
  import { withNumber } from '$contract/accounts/account';
  import type { OrderAim } from '$contract/accounts/orders';
  import { InputError } from '$contract/basics/errors';
  import { counted } from '$contract/basics/wording';
  import type { Stored } from '$contract/library/plain-items';
  import { savedWork } from '../../../state/saved-work.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import Dialog from '../../../components/Dialog.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import { labelOf, modelToday } from '../mandates/assigning';
  import { startOrders } from './ordering.svelte';

  /** Without `own`, the choice is among all of the firm's. */
  const { own, isMain = true }: { own?: Stored<'clientAccount'>[]; isMain?: boolean } = $props();
  const all = $derived(own ?? savedWork.clientAccounts.items);
  const choices = $derived.by(() => {
    // The made-up accounts do not go in one file with real ones.
    const real = all.some(({ value }) => !value.isMadeUp) && !own ? all.filter(({ value }) => !value.isMadeUp) : all;
    const followers = real.filter(modelToday);
    const group = (
      key: string,
      label: string,
      accounts: typeof all,
    ): { key: string; label: string; accounts: typeof all } => ({
      key,
      label: `${label} (${counted(accounts.length, 'account')})`,
      accounts,
    });
    const byModel = Array.from(Map.groupBy(followers, modelToday), ([id, accounts]) =>
      group(`model ${id}`, `Followers of ${savedWork.portfolios.find(id)?.name ?? 'a deleted model'}`, accounts),
    );
    const each = all.map((one) => ({
      key: `account ${one.id}`,
      label: withNumber(labelOf(one), one.value.number),
      accounts: [one],
    }));
    return [
      ...(followers.length > 1 ? [group('all', 'All that follow a model', followers)] : []),
      ...(own ? [] : byModel),
      ...each.sort((a, b) => a.label.localeCompare(b.label)),
    ];
  });
  let key = $state<string>();
  let isRaising = $state(false);
  let amount = $state<number>();
  const chosen = $derived(choices.find((each) => each.key === key) ?? choices[0]);
  const [{ id, value: first }] = $derived(chosen.accounts);
  const start = (aim: OrderAim): Promise<void> =>
    startOrders(chosen.accounts.map((each) => ({ account: each.id, aim })));

  function raise(): Promise<void> {
    if (!amount || amount < 0)
      throw new InputError('The sum to raise must be above 0.', 'Enter what is to be paid out.');
    return startOrders([{ account: id, aim: 'raise', raise: { amount, currency: first.currency } }]);
  }
</script>

<div class="row wrap">
  {#if choices.length > 1}
    <select aria-label="Accounts to trade" bind:value={() => chosen.key, (picked) => (key = picked)}>
      {#each choices as each (each.key)}<option value={each.key}>{each.label}</option>{/each}
    </select>
  {/if}
  <BusyButton look={isMain ? 'primary' : undefined} work={() => start('rebalance')}>Rebalance</BusyButton>
  <BusyButton work={() => start('invest')}>Invest cash</BusyButton>
  <button disabled={chosen.accounts.length > 1} title="For one account at a time" onclick={() => (isRaising = true)}>
    Raise cash
  </button>
</div>
{#if isRaising}
  <Dialog
    title="Raise cash in {labelOf(chosen.accounts[0])}"
    action="Work out the orders"
    onconfirm={raise}
    onclose={() => (isRaising = false)}
  >
    <NumberField label="Sum to raise" isMoney unit={first.currency} bind:value={amount} />
    <p class="muted">Cash above the reserve is used first. The rest is sold from what is overweight.</p>
  </Dialog>
{/if}

<style>
  select {
    width: 340px;
  }
</style>
