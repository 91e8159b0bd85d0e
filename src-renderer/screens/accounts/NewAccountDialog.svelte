<script lang="ts">
  import { untrack } from 'svelte';
  import { accountSchema, type Account } from '$contract/accounts/account';
  import { showOwner } from '../../state/accounts.svelte';
  import { guardTyping } from '../../state/guards.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import { clientOptions, requireFreeNumber } from './account-checks';

  const { client, onclose }: { client?: number; onclose: () => void } = $props();
  const { clients, clientAccounts } = savedWork;
  const first = untrack(() => client);
  const { currency = 'EUR' } = clients.find(first) ?? clientAccounts.items.at(-1)?.value ?? {};
  const account = $state<Account>({ name: '', number: '', client: first, currency });
  guardTyping(accountSchema, () => account);

  async function save(): Promise<void> {
    showOwner({ account: await clientAccounts.save({ ...account }) }, 'Transactions');
  }
</script>

<Dialog title="New account" action="Add the account" width={440} onconfirm={save} {onclose}>
  <p class="muted">A custodian's file adds its accounts by itself. Add one here to keep its books by hand.</p>
  <TextField label="Account's name" isRequired value={account.name} onchange={(name) => (account.name = name)} />
  <div class="pair">
    <TextField
      label="Account's number"
      hint="The custodian's, by which its files find this account."
      isRequired
      value={account.number}
      onchange={(number) => (account.number = requireFreeNumber(number))}
    />
    <CurrencyField label="Account's currency" bind:value={account.currency} />
  </div>
  <ChoiceField label="Client" options={clientOptions()} bind:value={account.client} />
</Dialog>
