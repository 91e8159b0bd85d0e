<script lang="ts">
  import type { Account } from '$contract/accounts/account';
  import { changeAccount } from '../../../state/accounts.svelte';
  import { act } from '../../../state/notices.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import { clientOptions, requireFreeNumber } from '../account-checks';

  const { id, account }: { id: number; account: Account } = $props();
  const change = (changed: Partial<Account>): void => void act(() => changeAccount(id, changed));
</script>

<FieldGroup title="Account">
  <TextField label="Account's name" isRequired value={account.name} onchange={(name) => changeAccount(id, { name })} />
  <div class="pair">
    <TextField
      label="Number"
      hint="The custodian's, by which its files find this account."
      isRequired
      value={account.number}
      onchange={(number) => changeAccount(id, { number: requireFreeNumber(number, id) })}
    />
    <CurrencyField
      label="Currency"
      hint="That its figures are in. Each transaction keeps its own. The client's review and line in the list are in the client's currency."
      bind:value={() => account.currency, (currency) => change({ currency })}
    />
  </div>
  <ChoiceField
    label="Client"
    options={clientOptions()}
    bind:value={() => account.client, (client) => change({ client })}
  />
</FieldGroup>
