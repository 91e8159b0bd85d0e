<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** The label of the button that goes ahead. */
    action: string;
    canConfirm?: boolean;
    onconfirm: () => void;
    onclose: () => void;
    children: Snippet;
  }
  const { title, action, canConfirm = true, onconfirm, onclose, children }: Props = $props();
  let dialog: HTMLDialogElement;
</script>

<dialog class="card" aria-label={title} bind:this={dialog} {@attach (element) => element.showModal()} {onclose}>
  <form
    class="stack"
    onsubmit={(event) => {
      event.preventDefault();
      onconfirm();
      dialog?.close();
    }}
  >
    <h2>{title}</h2>
    {@render children()}
    <div class="row">
      <button type="button" onclick={() => dialog.close()}>Cancel</button>
      <button class="primary" disabled={!canConfirm}>{action}</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    width: 520px;
    padding: 20px;
    box-shadow: 0 12px 40px #0004;
    color: inherit;
  }

  dialog::backdrop {
    background: #0b101770;
  }

  .row {
    justify-content: end;
  }
</style>
