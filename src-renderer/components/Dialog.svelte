<script lang="ts">
  import type { Snippet } from 'svelte';
  import { attempt, unwrap, type Problem } from '$contract/basics/errors';
  import { shutter } from '../host/shutter.svelte';
  import { act } from '../state/notices.svelte';
  import { firstRefusedIn } from '../state/typing.svelte';
  import NoticeList from './NoticeList.svelte';
  import ProblemView from './ProblemView.svelte';

  interface Props {
    title: string;
    /** The label of the button that goes ahead. Without one, the dialog can only be closed. */
    action?: string;
    width?: number;
    canConfirm?: boolean;
    /** The dialog stays open until this has succeeded, and shows what it throws. */
    onconfirm?: () => unknown;
    onclose: () => void;
    children: Snippet;
    /** In place of `action`, for work that the dialog must stay open through. */
    buttons?: Snippet;
    /** False where it shows exhibits, whose own buttons would submit a form. */
    isForm?: boolean;
  }
  const {
    title,
    action,
    width = 520,
    canConfirm = true,
    isForm = true,
    onconfirm,
    onclose,
    children,
    buttons,
  }: Props = $props();
  let dialog: HTMLDialogElement;
  /** Quitting asks before it drops what has been typed and not yet confirmed. */
  let isEdited = $state(false);
  let isBusy = $state(false);
  let problem = $state.raw<Problem | null>(null);

  async function confirm(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const shown = dialog;
    if (isBusy || !action || firstRefusedIn(shown)) return;
    [isBusy, problem] = [true, null];
    const outcome = await attempt(() => onconfirm?.());
    isBusy = false;
    if (outcome.ok) shown.close();
    else if (shown.open && shown.isConnected) problem = outcome.problem;
    else void act(() => unwrap(outcome));
  }
</script>

<!-- All outside it is inert, so it shows the notices itself, and waits for the lock screen to go. -->
<dialog
  class="card"
  aria-label={title}
  style:width="{width}px"
  data-edited={isEdited || undefined}
  bind:this={dialog}
  {@attach (element) => shutter.whenOpen(() => element.isConnected && element.showModal())}
  {onclose}
>
  <svelte:element
    this={isForm ? 'form' : 'div'}
    class="stack"
    oninput={() => (isEdited = Boolean(action ?? buttons))}
    onsubmit={confirm}
  >
    <h2>{title}</h2>
    {@render children()}
    {#if problem}<ProblemView {problem} />{/if}
    <div class="row">
      <button type="button" onclick={() => dialog.close()}>{action || buttons ? 'Cancel' : 'Close'}</button>
      {@render buttons?.()}
      {#if action}<button class="primary" disabled={!canConfirm} aria-busy={isBusy}>{action}</button>{/if}
    </div>
  </svelte:element>
  <NoticeList />
</dialog>

<style>
  dialog {
    padding: 20px;
    box-shadow: 0 12px 40px #0004;
    color: inherit;
  }

  /* Room for the notices, at the foot of the window. */
  dialog:has(:global(.notice)) {
    max-height: calc(100% - 130px);
  }

  dialog::backdrop {
    background: #0b101770;
  }

  .row {
    justify-content: end;
  }
</style>
