<!-- @component The backups, with the ways to restore one. -->
<script lang="ts">
  import { attempt, unwrap } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import type { CallInput } from '$contract/calls/calls';
  import { BACKUP_REASONS, ENTER_ITS_PASSPHRASE, RESTORE_THE_REST, type BackupEntry } from '$contract/library/backup';
  import { timeLabel } from '../components/time-label';
  import { pickFiles, type PickedFile } from '../host/picked-files';
  import { call } from '../host/service';
  import { upload } from '../host/upload';
  import { navigation } from '../state/navigation.svelte';
  import { notices } from '../state/notices.svelte';
  import { readLibrary } from '../state/opening.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import SecretField from '../components/fields/SecretField.svelte';

  const { backups }: { backups: BackupEntry[] } = $props();
  let chosen = $state.raw<BackupEntry | PickedFile | null>(null);

  /** The damage that was found in the chosen backup. */
  let damage = $state('');

  /** Undefined unless the chosen backup has turned out to need one. */
  let passphrase = $state<string>();

  const nameOf = (source: BackupEntry | PickedFile): string =>
    'madeAt' in source ? `the backup of ${timeLabel(source.madeAt)}` : quoted(source.name);

  async function restore(source: BackupEntry | PickedFile): Promise<void> {
    const input: CallInput<'library.restore'> =
      'madeAt' in source ? { name: source.name } : { file: (await upload([source]))[0] };
    const outcome = await attempt(() =>
      call('library.restore', { ...input, acceptsDamage: damage !== '', passphrase }),
    );
    if (!outcome.ok && outcome.problem.remedy === ENTER_ITS_PASSPHRASE) return void (passphrase = '');
    if (!outcome.ok && outcome.problem.remedy === RESTORE_THE_REST) return void (damage = outcome.problem.message);
    unwrap(outcome);
    navigation.dialog = null;
    readLibrary();
    notices.tell({ text: `Restored ${nameOf(source)}.` });
  }
</script>

{#if chosen}
  {@const source = chosen}
  <div class="card stack">
    <p>
      <strong>Restore {nameOf(source)}?</strong> Ballast will hold what it held then. The library as it is now is set aside,
      not deleted.
    </p>
    {#if passphrase !== undefined}
      <SecretField
        label="The backup’s passphrase"
        remark="It is locked. Its recovery key will do too."
        bind:value={passphrase}
      />
    {/if}
    {#if damage}<p role="alert">{damage}</p>{/if}
    <div class="row" {@attach (row) => row.querySelector('button')?.focus()}>
      <BusyButton look="primary" work={() => restore(source)}>{damage ? 'Restore the rest' : 'Restore it'}</BusyButton>
      <button type="button" onclick={() => ([chosen, damage, passphrase] = [null, '', undefined])}>
        Choose another
      </button>
    </div>
  </div>
{:else}
  <ul class="scroll">
    {#each backups as backup (backup.name)}
      <li class="row">
        <span>{timeLabel(backup.madeAt)}</span>
        <span class="muted grow">{BACKUP_REASONS[backup.reason]}</span>
        <span class="muted">{(backup.bytes / 1e6).toFixed(1)} MB</span>
        <button type="button" class="quiet" aria-label="Restore {nameOf(backup)}" onclick={() => (chosen = backup)}>
          Restore…
        </button>
      </li>
    {:else}
      <li class="muted">There is no backup yet.</li>
    {/each}
  </ul>
  <div>
    <button type="button" onclick={async () => (chosen = (await pickFiles('one')).at(0) ?? null)}>
      Restore from a file…
    </button>
  </div>
{/if}

<style>
  ul {
    max-height: 240px;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    gap: 14px;
    padding: 4px 0;
    border-bottom: 1px solid var(--rule);
  }
</style>
