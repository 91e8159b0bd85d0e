<script lang="ts">
  import type { FolderRole } from '$contract/calls/desktop';
  import { callDesktop } from '../host/service';
  import { folders } from '../state/folders.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';

  const ROLES: { role: FolderRole; title: string; purpose: string }[] = [
    {
      role: 'inbox',
      title: 'Inbox',
      purpose: 'Home offers each new file that arrives here. Ballast never moves or changes one.',
    },
    {
      role: 'monthEnd',
      title: 'Month end',
      purpose: 'The month’s documents are written here, in a folder for each client and month.',
    },
    {
      role: 'backups',
      title: 'Second folder for backups',
      purpose: 'Each day’s backup is copied here too. Choose another disk, so that it outlives this computer.',
    },
  ];
  const { onclose }: { onclose: () => void } = $props();
</script>

<Dialog title="Folders" width={600} {onclose}>
  {#each ROLES as { role, title, purpose } (role)}
    {@const path = folders.paths[role]}
    <section class="card stack tight" aria-label={title}>
      <h3>{title}</h3>
      <p class="muted">{purpose}</p>
      <div class="row">
        <p class="grow" class:muted={!path}>{path ?? 'No folder is chosen.'}</p>
        {#if path}
          <BusyButton look="quiet" work={() => callDesktop('folders.open', { role })}>Open</BusyButton>
          <BusyButton look="quiet" work={() => folders.forget(role)}>Stop using it</BusyButton>
        {/if}
        <BusyButton work={() => folders.choose(role)}>{path ? 'Change…' : 'Choose…'}</BusyButton>
      </div>
    </section>
  {/each}
</Dialog>
