<!-- @component Shows what a colleague's version would replace, and offers a copy instead. -->
<script lang="ts">
  import { listed, quoted } from '$contract/basics/wording';
  import { sharing } from '../state/sharing.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import SharedLines from './SharedLines.svelte';

  const { name, changes, users, take }: NonNullable<typeof sharing.newer> = $props();
  const onclose = (): void => void (sharing.newer = null);
  const isSame = $derived(changes.length === 0);
</script>

<Dialog
  title="You have {quoted(name)} already"
  action={isSame ? 'Use mine' : 'Replace mine'}
  width={600}
  onconfirm={() => take(true)}
  {onclose}
>
  {#if isSame}
    <p>The one in this file is the same.</p>
  {:else}
    <p>Replacing it with the one in this file makes these changes.</p>
    <SharedLines label="What will be replaced" lines={changes} />
    {#if users.length > 0}<p>These use it, and will follow: {listed(users, 8)}.</p>{/if}
    <p class="muted">Your version goes to the bin, so you can undo this. Issued reports are not affected.</p>
  {/if}
  {#snippet buttons()}<BusyButton work={() => take(false).then(onclose)}>Add as a copy</BusyButton>{/snippet}
</Dialog>
