<!-- @component Covers the whole window, open dialogs included, until the passphrase is entered. -->
<script lang="ts">
  import { attempt, type Problem } from '$contract/basics/errors';
  import { lock } from '../state/lock.svelte';
  import SecretField from '../components/fields/SecretField.svelte';
  import ProblemView from '../components/ProblemView.svelte';
  import icon from '../icon.svg';

  let passphrase = $state('');
  let isBusy = $state(false);
  let problem = $state.raw<Problem | null>(null);

  async function open(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    [isBusy, problem] = [true, null];
    const outcome = await attempt(() => lock.open(passphrase));
    [isBusy, problem] = [false, outcome.ok ? null : outcome.problem];
  }

  /** Gives the focus back to the field that had it. */
  function cover(dialog: HTMLDialogElement): () => void {
    const focused = document.activeElement;
    dialog.showModal();
    return () => void setTimeout(() => focused instanceof HTMLElement && focused.focus());
  }
</script>

<dialog
  class="lock-screen"
  aria-label="Ballast is locked"
  closedby="none"
  onclose={({ currentTarget }) => currentTarget.isConnected && currentTarget.showModal()}
  {@attach cover}
>
  <form class="card stack" onsubmit={open}>
    <h1 class="row"><img src={icon} alt="" width="28" height="28" />Ballast is locked</h1>
    <SecretField
      label="Passphrase"
      remark="If you have forgotten it, type the recovery key here."
      bind:value={passphrase}
    />
    {#if problem}<ProblemView {problem} />{/if}
    <div><button class="primary" disabled={isBusy || !passphrase} aria-busy={isBusy}>Unlock</button></div>
  </form>
</dialog>

<style>
  dialog {
    display: grid;
    place-items: center;
    width: 100vw;
    max-width: none;
    height: 100vh;
    max-height: none;
    border: 0;
    background: var(--bar);
    color: inherit;
  }

  form {
    width: min(400px, 90vw);
    padding: 24px;
  }

  /* An open dialog does not inherit this. */
  :global(body:has(> .lock-screen) :is(.app, dialog:not(.lock-screen))) {
    visibility: hidden;
  }
</style>
