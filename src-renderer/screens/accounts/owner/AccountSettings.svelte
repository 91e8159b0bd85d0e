<script lang="ts">
  import type { Account } from '$contract/accounts/account';
  import { changeAccount } from '../../../state/accounts.svelte';
  import TextField from '../../../components/fields/TextField.svelte';

  const { id, account }: { id: number; account: Account } = $props();
</script>

<TextField label="Account's name" isRequired value={account.name} onchange={(name) => changeAccount(id, { name })} />
