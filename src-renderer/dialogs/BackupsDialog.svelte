<script lang="ts">
  import { listed } from '$contract/basics/wording';
  import type { LibraryStatus } from '$contract/library/backup';
  import { itemLabel } from '$contract/library/items';
  import { saveBackup } from '../host/saving';
  import { call, desktop } from '../host/service';
  import { tellOf } from '../state/exporting';
  import { Live } from '../state/live.svelte';
  import { navigation } from '../state/navigation.svelte';
  import { notices } from '../state/notices.svelte';
  import { readLibrary } from '../state/opening.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import BackupList from './BackupList.svelte';
  import ItemRows from './ItemRows.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const status = new Live<LibraryStatus>();
  const refresh = (): void => status.request(() => call('library.status', {}));
  refresh();

  async function backUp(): Promise<void> {
    const { name } = await call('library.backUp', {}).finally(refresh);
    const written = await saveBackup(name);
    if (written) tellOf(written, 'Saved the backup.');
  }

  async function check(mends: boolean): Promise<void> {
    const { damaged, mended } = await call('library.check', { mends });
    refresh();
    if (mended.length > 0) {
      notices.tell({ text: `Recovered ${listed(mended.map(itemLabel), 3)}.` });
      readLibrary();
    }
    if (damaged.length + mended.length === 0)
      notices.tell({ text: 'All of the library was read, and nothing is damaged.' });
    else if (mends && damaged.length > 0)
      notices.tell({
        text: 'No backup here holds what is left. Restore a copy from elsewhere, or erase it in the Bin.',
        isProblem: true,
      });
  }
</script>

<Dialog title="Backups" {onclose}>
  <p>
    A backup is one file with all your data, studies, universes and reports. Ballast makes one each day that it is used,
    and keeps the last five beside the library. Keep a copy on another disk as well.
  </p>
  <div class="row">
    <BusyButton look="primary" work={backUp}>Back up to a file…</BusyButton>
    <BusyButton work={() => check(false)}>Check the library</BusyButton>
    {#if desktop}<button type="button" onclick={() => (navigation.dialog = 'folders')}>Second folder…</button>{/if}
  </div>
  {#if status.value?.damaged.length}
    <div class="card stack">
      <p><strong>Part of the library is damaged.</strong> The rest can be used.</p>
      <ItemRows label="Damaged" items={status.value.damaged} />
      <div><BusyButton work={() => check(true)}>Recover from the backups</BusyButton></div>
    </div>
  {/if}
  {#if status.problem}<ProblemView problem={status.problem} />{/if}
  {#if status.value}<BackupList backups={status.value.backups} />{/if}
</Dialog>
