<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Open from '@lucide/svelte/icons/folder-open';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Share from '@lucide/svelte/icons/share';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { quoted } from '$contract/basics/wording';
  import { titleOf } from '$contract/study/study';
  import { call } from '../../host/service';
  import { run } from '../../state/commands.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import { studies } from '../../state/study.svelte';
  import Dialog from '../../components/Dialog.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';

  const { open } = $derived(studies);
  let newTitle = $state<string | null>(null);

  async function duplicate(): Promise<void> {
    const study = { ...open.whole, title: studies.freeTitle(titleOf(open.saved)) };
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
  <IconButton label="Share the study, with its data" icon={Share} onclick={() => run('shareStudy')} />
  <IconButton label="Open a shared study" icon={Open} onclick={() => run('openStudy')} />
  <IconButton label="Delete the study" icon={Trash} onclick={() => act(remove)} />
  <button class="quiet" onclick={() => run('newStudy')}><Plus />New study</button>
  <span class="grow"></span>
  <UndoButtons history={open.history} />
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
