<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Plus from '@lucide/svelte/icons/plus';
  import { quoted } from '$contract/basics/wording';
  import { titleOf } from '$contract/strategies/study';
  import { call } from '../host/service';
  import { run } from '../state/commands.svelte';
  import { removeOrWarn } from '../state/in-use.svelte';
  import { recordsLeftBehind } from '../state/live-records';
  import { navigation } from '../state/navigation.svelte';
  import { act, notices } from '../state/notices.svelte';
  import { studies } from '../state/study.svelte';
  import Dialog from './Dialog.svelte';
  import Menu from './Menu.svelte';
  import UndoButtons from './UndoButtons.svelte';
  import TextField from './fields/TextField.svelte';

  const { open } = $derived(studies);
  let newTitle = $state<string | null>(null);

  async function duplicate(): Promise<void> {
    const study = { ...open.whole, title: studies.freeTitle(titleOf(open.saved)) };
    await studies.show((await call('studies.save', { study })).id);
  }

  async function remove(): Promise<void> {
    await open.written();
    const [{ id }, name] = [open, titleOf(open.saved)];
    if (id === undefined) return studies.show();
    await removeOrWarn(
      { kind: 'study', id },
      {
        name,
        action: 'Delete anyway',
        async remove() {
          await call('studies.delete', { id });
          await studies.show();
          const undo = (): Promise<void> => call('studies.restore', { id }).then(() => studies.show(id));
          notices.tell({ text: `Deleted the study ${quoted(name)}.`, undo });
        },
      },
    );
  }

  const ACTIONS: Record<string, () => unknown> = {
    'Rename the study': () => (newTitle = titleOf(open.saved)),
    'Duplicate the study': duplicate,
    'Share the study, with its data': () => run('shareStudy'),
    'Open a shared study': () => run('openStudy'),
    'Reproduce a paper': () => run('reproducePaper'),
    'Delete the study': remove,
  };
</script>

<div class="row grow">
  <Menu label="More for this study">
    {#snippet face()}<Ellipsis />{/snippet}
    {#snippet children(close)}
      {#each Object.entries(ACTIONS) as [name, action] (name)}
        <button class="item" onclick={() => (close(), act(action))}>{name}</button>
      {/each}
      {#if recordsLeftBehind().length > 0}
        <button class="item" onclick={() => (close(), (navigation.dialog = 'records'))}>
          Live records of deleted strategies
        </button>
      {/if}
    {/snippet}
  </Menu>
  <button class="quiet" onclick={() => run('newStudy')}><Plus />New study</button>
  <span class="grow"></span>
  <UndoButtons history={open.history} />
</div>

{#if newTitle !== null}
  <Dialog
    title="Rename the study"
    action="Rename"
    onconfirm={() => open.replace({ ...open.saved, title: newTitle ?? undefined })}
    onclose={() => (newTitle = null)}
  >
    <TextField label="Title" isRequired value={newTitle} onchange={(title) => (newTitle = title)} />
    <p class="muted">This is also the title of its reports.</p>
  </Dialog>
{/if}

<style>
  div {
    gap: 2px;
    min-width: max-content;
  }
</style>
