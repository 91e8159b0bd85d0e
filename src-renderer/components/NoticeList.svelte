<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { act, notices, type Notice } from '../state/notices.svelte';

  function undo(notice: Notice): void {
    notices.dismiss(notice);
    void act(() => notice.undo?.());
  }
</script>

<div class="stack tight" role="status">
  {#each notices.shown as notice (notice)}
    <div class="card row" class:problem={notice.isProblem}>
      <p class="grow">{notice.text}</p>
      {#if notice.undo}<button class="quiet" onclick={() => undo(notice)}>Undo</button>{/if}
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

  .problem {
    border-color: var(--danger);
    background: var(--danger-wash);
  }
</style>
