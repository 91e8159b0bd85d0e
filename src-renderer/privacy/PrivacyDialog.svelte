<script lang="ts">
  import { InputError, attempt, type Problem } from '$contract/basics/errors';
  import { parseWith } from '$contract/basics/schema';
  import { privacySchema } from '$contract/library/privacy';
  import { call } from '../host/service';
  import { folders } from '../state/folders.svelte';
  import { lock } from '../state/lock.svelte';
  import { act, notices } from '../state/notices.svelte';
  import { savedWork } from '../state/saved-work.svelte';
  import BusyButton from '../components/BusyButton.svelte';
  import Dialog from '../components/Dialog.svelte';
  import NumberField from '../components/fields/NumberField.svelte';
  import SecretField from '../components/fields/SecretField.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import RecoveryKey from './RecoveryKey.svelte';
  import WeakerBackups from './WeakerBackups.svelte';

  const { onclose }: { onclose: () => void } = $props();
  const { isLocked } = $derived(lock.status);
  let [present, passphrase, again] = $state(['', '', '']);
  let recoveryKey = $state<string | null>(null);
  let isBusy = $state(false);
  let problem = $state.raw<Problem | null>(null);
  void act(() => Promise.all([lock.refresh(), folders.copyBackup()]));

  /** One thing at a time. What is refused is said beside the fields, and what was typed stays until it is accepted. */
  async function withTyped(work: () => Promise<string | null>): Promise<void> {
    if (isBusy) return;
    [isBusy, problem] = [true, null];
    const outcome = await attempt(work);
    isBusy = false;
    if (outcome.ok) [recoveryKey, present, passphrase, again] = [outcome.value, '', '', ''];
    else problem = outcome.problem;
  }

  function set(event: SubmitEvent): void {
    event.preventDefault();
    void withTyped(async () => {
      if (passphrase !== again) throw new InputError('The two passphrases differ.', 'Type them again.');
      const key = await lock.set(passphrase, present);
      void act(() => folders.copyBackup());
      return key;
    });
  }

  async function takeOff(): Promise<null> {
    await lock.set(null, present);
    notices.tell({ text: 'The passphrase is off. Backups from while it was on still need it.' });
    void act(() => folders.copyBackup());
    return null;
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
    <form class="stack" onsubmit={set}>
      {#if isLocked}
        <p>The library is encrypted. The screen locks when you are away, and when the computer sleeps.</p>
        <SecretField label="Present passphrase" remark="The recovery key will do too." bind:value={present} />
      {:else}
        <p>
          Anyone who gets this computer’s files can read your clients’ names and money. A passphrase encrypts the
          library and its backups. Four or five unrelated words make a good one.
        </p>
      {/if}
      <div class="pair">
        <SecretField label="New passphrase" bind:value={passphrase} />
        <SecretField label="The same again" bind:value={again} />
      </div>
      {#if problem}<ProblemView {problem} />{/if}
      <div class="row wrap">
        <button class="primary" disabled={!passphrase || (isLocked && !present)} aria-busy={isBusy}>
          {isLocked ? 'Change the passphrase' : 'Set the passphrase'}
        </button>
        {#if isLocked}
          <BusyButton disabled={!present} work={() => withTyped(() => call('lock.recoveryKey', { present }))}>
            Show the recovery key
          </BusyButton>
          <BusyButton disabled={!present} work={() => withTyped(takeOff)}>Take it off</BusyButton>
        {/if}
      </div>
    </form>
    {#if isLocked}
      <div class="pair">
        <NumberField label="Lock when idle for" unit="minutes" bind:value={() => lock.privacy.idleMinutes, lockAfter} />
      </div>
    {/if}
  {/if}
  <WeakerBackups />
</Dialog>

<style>
  button[aria-busy='true'] {
    opacity: 0.6;
    cursor: progress;
  }
</style>
