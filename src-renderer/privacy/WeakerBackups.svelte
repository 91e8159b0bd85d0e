<!-- @component The backups of a locked library that open without its passphrase. -->
<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import { call } from '../host/service';
  import { folders } from '../state/folders.svelte';
  import { lock } from '../state/lock.svelte';
  import BusyButton from '../components/BusyButton.svelte';

  const { plain, older } = $derived(lock.status.backups);
  const elsewhere = $derived(folders.secondCopy?.plain ?? 0);
  let isTried = $state(false);

  async function replace(): Promise<void> {
    lock.status = await call('lock.backups', {});
    await folders.copyBackup(true);
    isTried = true;
  }
</script>

{#if plain.length + older.length + elsewhere > 0}
  <section class="card stack tight" aria-label="Older backups">
    <h3>Older backups are not under this passphrase</h3>
    <ul class="scroll">
      {#each plain as name (name)}<li>{name} <span class="muted">opens with none</span></li>{/each}
      {#each older as name (name)}<li>{name} <span class="muted">opens with an earlier one</span></li>{/each}
      {#if elsewhere > 0}<li>
          {counted(elsewhere, 'copy', 'copies')} in the second folder, which will be deleted
        </li>{/if}
    </ul>
    {#if isTried}<p role="alert">
        These are damaged or out of reach, and were left. Delete them yourself if you do not need them.
      </p>{/if}
    <div><BusyButton work={replace}>Replace them with locked ones</BusyButton></div>
  </section>
{/if}

<style>
  ul {
    max-height: 120px;
    margin: 0;
    padding-left: 18px;
  }
</style>
