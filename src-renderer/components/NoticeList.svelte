<!-- @component The notices, in a strip of their own at the foot of the window, so that they cover nothing. -->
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

<div class="notices" role="status">
  {#each notices.shown as notice (notice)}
    <div class="notice row" class:problem={notice.isProblem}>
      <p class="grow">{notice.text}</p>
      {#each actionsOf(notice) as { label, run } (label)}
        <button class="quiet" onclick={() => take(notice, run)}>{label}</button>
      {/each}
      <button class="quiet" aria-label="Dismiss" onclick={() => notices.dismiss(notice)}><X /></button>
    </div>
  {/each}
</div>

<style>
  .notices {
    display: flex;
    min-width: 0;
  }

  :global(dialog) > .notices {
    position: fixed;
    inset: auto 0 0;
  }

  :global(body:has(dialog[open]) .app) > .notices {
    visibility: hidden;
  }

  .notice {
    flex: 1 1 auto;
    gap: 2px;
    padding: 6px 8px 6px 18px;
    border-top: 1px solid var(--edge);
    background: var(--chosen);
  }

  .notice + .notice {
    border-left: 1px solid var(--edge);
  }

  .problem {
    border-color: var(--danger);
    background: var(--danger-wash);
  }
</style>
