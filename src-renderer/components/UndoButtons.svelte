<script lang="ts" generics="State">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { offer } from '../state/commands.svelte';
  import type { History } from '../state/history.svelte';
  import IconButton from './IconButton.svelte';

  const { history }: { history: History<State> } = $props();
  offer('undo', () => history.undo());
  offer('redo', () => history.redo());
</script>

<div>
  <IconButton label="Undo the last change" icon={Undo} disabled={!history.canUndo} onclick={() => history.undo()} />
  <IconButton label="Redo" icon={Redo} disabled={!history.canRedo} onclick={() => history.redo()} />
</div>

<style>
  div {
    display: flex;
  }
</style>
