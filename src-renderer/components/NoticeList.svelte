<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { act, notices, type Notice, type NoticeAction } from '../state/notices.svelte';

  const actionsOf = ({ undo, actions = [] }: Notice): NoticeAction[] =>
    undo ? [{ label: 'Undo', run: undo }] : actions;

  function take(notice: Notice, action: () => unknown): void {
    notices.dismiss(notice);
    void act(action);
  }
</script>

<div class="stack tight" role="status">
  {#each notices.shown as notice (notice)}
    <div class="card row" class:problem={notice.isProblem} class:tall={actionsOf(notice).length > 1}>
      <p class="grow">{notice.text}</p>
      {#each actionsOf(notice) as { label, run } (label)}
        <button class="quiet" onclick={() => take(notice, run)}>{label}</button>
      {/each}
      <button class="quiet" aria-label="Dismiss" onclick={() => notices.dismiss(notice)}><X /></button>
    </div>
  {/each}
</div>

<style>
  .stack {
    position: fixed;
    right: 24px;
    bottom: 18px;
    z-index: 5;
    width: 420px;
  }

  :global(body:has(dialog[open])) > .stack {
    display: none;
  }

  .card {
    padding: 7px 7px 7px 14px;
    border-color: var(--edge);
    box-shadow: 0 6px 20px #0003;
  }

  .tall {
    flex-wrap: wrap;
    justify-content: end;
    gap: 2px;
  }

  .tall p {
    flex-basis: 100%;
    padding-top: 4px;
  }

  .problem {
    border-color: var(--danger);
    background: var(--danger-wash);
  }
</style>
