<!-- @component Names the work that uses something, before that is deleted or excluded. -->
<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import { inUse } from '../state/in-use.svelte';
  import { act } from '../state/notices.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ItemRows from './ItemRows.svelte';
</script>

{#if inUse.warning}
  {@const { name, action, users, remove } = inUse.warning}
  <Dialog
    title="{quoted(name)} is in use"
    {action}
    onconfirm={() => void act(remove)}
    onclose={() => (inUse.warning = null)}
  >
    <p>These use it, and may not work without it. Issued reports are not affected, and you can undo this.</p>
    <ItemRows label="These use it" items={users} />
    {#if users.some(({ kind }) => kind === 'liveRecord')}
      <p class="muted">A live record stays, and can still be read and ended.</p>
    {/if}
  </Dialog>
{/if}
