<!-- @component Lists what will go in a shared file, before it is written. -->
<script lang="ts">
  import { deliver } from '../state/exporting';
  import { sharing } from '../state/sharing.svelte';
  import Dialog from '../components/Dialog.svelte';
  import CheckField from '../components/fields/CheckField.svelte';
  import { NewPassword } from '../components/fields/new-password.svelte';
  import PasswordFields from '../components/fields/PasswordFields.svelte';
  import SharedLines from './SharedLines.svelte';

  const { list, takesPassword, write }: NonNullable<typeof sharing.outgoing> = $props();
  const password = new NewPassword();
  let hasPassword = $state(false);
  const save = async (): Promise<boolean> => deliver(await write(hasPassword ? password.checked() : undefined));
</script>

<Dialog
  title="What will go in the file"
  action="Save the file"
  width={600}
  onconfirm={save}
  onclose={() => (sharing.outgoing = null)}
>
  <SharedLines label="What will go" lines={list.going} />
  {#if list.staying.length > 0}<p class="muted">Not in the file: {list.staying.join('; ')}.</p>{/if}
  {#if list.mentions.length > 0}
    <div class="stack tight" role="alert">
      <p><strong>These words go too, and seem to name a client whom the file is not about.</strong></p>
      {#each list.mentions as words (words)}<p>“{words}”</p>{/each}
      <p class="muted">If they do, cancel and change them first.</p>
    </div>
  {/if}
  {#if takesPassword}<CheckField label="Give the file a password" bind:checked={hasPassword} />{/if}
  {#if hasPassword}<PasswordFields {password} />{/if}
</Dialog>

<style>
  [role='alert'] {
    padding-left: 10px;
    border-left: 3px solid var(--warning);
  }
</style>
