<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Problem } from '$contract/basics/errors';

  const { problem, children }: { problem: Problem; children?: Snippet } = $props();
</script>

<div class="card stack tight" class:question={problem.question} role="alert">
  <strong>{problem.message}</strong>
  <p>{problem.remedy}</p>
  {#if children}<div class="row wrap">{@render children()}</div>{/if}
</div>

<style>
  .card {
    border-color: transparent;
    background: var(--danger-wash);
    overflow-wrap: anywhere;
  }

  strong {
    color: var(--danger);
    font-weight: 600;
  }

  .question {
    --danger: var(--warning);
    --danger-wash: var(--warning-wash);
  }

  .row:has(> :global(*)) {
    margin-top: 6px;
  }
</style>
