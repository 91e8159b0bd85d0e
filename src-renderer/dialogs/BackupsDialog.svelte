<script lang="ts">
  import type { LibraryStatus } from '$contract/library/backup';
  import { call, saveBackup } from '../host/service';
  import { Live } from '../state/live.svelte';
  import { notices } from '../state/notices.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import BackupList from './BackupList.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const status = new Live<LibraryStatus>();
  const refresh = (): void => status.request(() => call('library.status', {}));
  refresh();

  async function backUp(): Promise<void> {
    const { name } = await call('library.backUp', {});
    refresh();
    if (await saveBackup(name)) notices.tell({ text: 'Saved the backup.' });
  }
</script>

<Dialog title="Backups" {onclose}>
  <p>
    A backup is one file with all your data, studies, universes and reports. Ballast makes one each day that it is used,
    and keeps the last five beside the library. Keep a copy on another disk as well.
  </p>
  <div><BusyButton look="primary" work={backUp}>Back up to a file…</BusyButton></div>
  {#if status.problem}<ProblemView problem={status.problem} />{/if}
  {#if status.value}<BackupList backups={status.value.backups} />{/if}
</Dialog>
