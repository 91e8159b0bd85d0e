<script lang="ts">
  import { sharing } from '../state/sharing.svelte';
  import FilePasswordDialog from './FilePasswordDialog.svelte';
  import NewerVersionDialog from './NewerVersionDialog.svelte';
  import ShareDialog from './ShareDialog.svelte';
</script>

{#if sharing.outgoing}<ShareDialog {...sharing.outgoing} />{/if}
{#if sharing.locked}<FilePasswordDialog {...sharing.locked} />{/if}
{#if sharing.newer}<NewerVersionDialog {...sharing.newer} />{/if}
