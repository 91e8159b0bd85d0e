<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Share from '@lucide/svelte/icons/share';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { titleOf } from '$contract/study';
  import { quoted } from '$contract/wording';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import { call } from '../../host/service';
  import { act, deliver, notices } from '../../state/notices.svelte';
  import { studies } from '../../state/study.svelte';

  const { open } = $derived(studies);
  let newTitle = $state<string | null>(null);

  async function duplicate(): Promise<void> {
    const study = { ...open.saved, variantsTried: open.variantsTried, title: studies.freeTitle(titleOf(open.saved)) };
    await studies.show((await call('studies.save', { study })).id);
  }

  async function remove(): Promise<void> {
    await open.written();
    const { id, saved } = open;
    if (id !== undefined) await call('studies.delete', { id });
    await studies.show();
    if (id === undefined) return;
    const undo = (): Promise<void> => call('studies.restore', { id }).then(() => studies.show(id));
    notices.tell({ text: `Deleted the study ${quoted(titleOf(saved))}.`, undo });
  }
</script>

<div class="row grow">
  <IconButton label="Rename the study" icon={Pencil} onclick={() => (newTitle = titleOf(open.saved))} />
  <IconButton label="Duplicate the study" icon={Copy} onclick={() => act(duplicate)} />
  <IconButton
    label="Share the study, with its data"
    icon={Share}
    onclick={() =>
      act(() => call('studies.share', { study: { ...open.saved, variantsTried: open.variantsTried } }).then(deliver))}
  />
  <IconButton label="Delete the study" icon={Trash} onclick={() => act(remove)} />
  <button class="quiet" onclick={() => studies.begin('New study')}><Plus />New study</button>
  <span class="grow"></span>
  <IconButton label="Undo the last change" icon={Undo} disabled={!open.canUndo} onclick={() => open.undo()} />
  <IconButton label="Redo" icon={Redo} disabled={!open.canRedo} onclick={() => open.redo()} />
</div>

{#if newTitle !== null}
  <Dialog
    title="Rename the study"
    action="Rename"
    canConfirm={newTitle.trim() !== ''}
    onconfirm={() => open.replace({ ...open.saved, title: newTitle?.trim() })}
    onclose={() => (newTitle = null)}
  >
    <input aria-label="Title" maxlength="200" bind:value={newTitle} />
    <p class="muted">This is also the title of its reports.</p>
  </Dialog>
{/if}

<style>
  div {
    gap: 2px;
    min-width: max-content;
  }
</style>
