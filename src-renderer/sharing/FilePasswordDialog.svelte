<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import { sharing } from '../state/sharing.svelte';
  import Dialog from '../components/Dialog.svelte';
  import SecretField from '../components/fields/SecretField.svelte';

  const { name, open }: NonNullable<typeof sharing.locked> = $props();
  let password = $state('');
</script>

<Dialog
  title="{quoted(name)} has a password"
  action="Open it"
  canConfirm={password !== ''}
  onconfirm={() => open(password)}
  onclose={() => (sharing.locked = null)}
>
  <SecretField
    label="Password"
    remark="Its sender has it. It is not your library's passphrase."
    bind:value={password}
  />
</Dialog>
