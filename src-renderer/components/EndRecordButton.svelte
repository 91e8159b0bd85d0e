<script lang="ts">
  import { endRecord } from '../state/live-records';
  import Dialog from './Dialog.svelte';

  const { id }: { id: number } = $props();
  let isAsking = $state(false);
</script>

<button type="button" onclick={() => (isAsking = true)}>End this record</button>
{#if isAsking}
  <Dialog title="End this record" action="End it" onconfirm={() => endRecord(id)} onclose={() => (isAsking = false)}>
    <p>It is kept, and no more positions are stored for it. It cannot be taken up again.</p>
  </Dialog>
{/if}
