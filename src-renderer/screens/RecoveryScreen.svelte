<script lang="ts">
  import type { LibraryStatus } from '$contract/library/backup';
  import { call } from '../host/service';
  import { readLibrary } from '../state/opening.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Screen from '../components/Screen.svelte';
  import BackupList from '../dialogs/BackupList.svelte';

  const { status }: { status: LibraryStatus } = $props();
</script>

<Screen title="Your library cannot be opened">
  <div class="card stack">
    <h2>Restore a backup</h2>
    <p role="alert">{status.problem?.message} Whatever you choose, that file is kept.</p>
    {#if status.backups.length > 0}<p>The first backup is the latest.</p>{/if}
    <BackupList backups={status.backups} />
    <div>
      <BusyButton work={() => call('library.startAfresh', {}).then(readLibrary)}>Start with a new library</BusyButton>
    </div>
  </div>
</Screen>

<style>
  .card {
    justify-self: center;
    width: 580px;
    margin-top: 32px;
    padding: 20px;
    overflow-wrap: anywhere;
  }
</style>
