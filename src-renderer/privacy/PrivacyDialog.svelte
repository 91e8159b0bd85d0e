<script lang="ts">
  import { InputError } from '$contract/basics/errors';
  import { parseWith } from '$contract/basics/schema';
  import { privacySchema } from '$contract/library/privacy';
  import { call, callsFinished } from '../host/service';
  import { folders } from '../state/folders.svelte';
  import { lock } from '../state/lock.svelte';
  import { act, notices } from '../state/notices.svelte';
  import { savedWork } from '../state/saved-work.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import NumberField from '../components/fields/NumberField.svelte';
  import SecretField from '../components/fields/SecretField.svelte';
  import RecoveryKey from './RecoveryKey.svelte';
  import WeakerBackups from './WeakerBackups.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { isLocked } = $derived(lock.status);
  let [present, passphrase, again] = $state(['', '', '']);
  let recoveryKey = $state<string | null>(null);
  void act(() => lock.refresh());

  async function set(wanted: string | null): Promise<void> {
    if (wanted !== null && wanted !== again) throw new InputError('The two passphrases differ.', 'Type them again.');
    // The library is closed while it is rewritten.
    await callsFinished();
    const { recoveryKey: key, ...status } = await call('lock.set', { present, passphrase: wanted });
    [lock.status, recoveryKey, present, passphrase, again] = [status, key, '', '', ''];
    if (!key) notices.tell({ text: 'The passphrase is off. Backups from while it was on still need it.' });
    await folders.copyBackup();
  }

  async function showKey(): Promise<void> {
    [recoveryKey, present] = [await call('lock.recoveryKey', { present }), ''];
  }

  function lockAfter(idleMinutes: number): void {
    const privacy = parseWith(privacySchema, { ...lock.privacy, idleMinutes }, 'Give a whole number of minutes.');
    void act(() => savedWork.privacy.saveOnly(privacy));
  }
</script>

<Dialog title="Privacy" width={560} isForm={false} {onclose}>
  {#if recoveryKey}
    <RecoveryKey {recoveryKey} />
  {:else}
    <p>
      {isLocked
        ? 'The library and its backups are encrypted. The screen locks when you are away, and when the computer sleeps.'
        : 'Anyone who gets this computer’s files can read your clients’ names and money. A passphrase encrypts the library and its backups.'}
    </p>
    {#if isLocked}
      <div class="pair">
        <NumberField label="Lock when idle for" unit="minutes" bind:value={() => lock.privacy.idleMinutes, lockAfter} />
        <SecretField label="Present passphrase" bind:value={present} />
      </div>
    {/if}
    <div class="pair">
      <SecretField
        label="New passphrase"
        remark="Four or five unrelated words make a good one."
        bind:value={passphrase}
      />
      <SecretField label="The same again" bind:value={again} />
    </div>
    <div class="row wrap">
      <BusyButton look="primary" disabled={!passphrase || (isLocked && !present)} work={() => set(passphrase)}>
        {isLocked ? 'Change the passphrase' : 'Set the passphrase'}
      </BusyButton>
      {#if isLocked}
        <BusyButton disabled={!present} work={showKey}>Show the recovery key</BusyButton>
        <BusyButton disabled={!present} work={() => set(null)}>Take it off</BusyButton>
      {/if}
    </div>
  {/if}
  <WeakerBackups />
</Dialog>

<style>
  .pair {
    align-items: start;
  }
</style>
