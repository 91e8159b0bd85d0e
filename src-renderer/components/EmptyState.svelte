<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, advice, children }: { title: string; advice: string; children?: Snippet } = $props();
</script>

<div class="stack">
  <h2>{title}</h2>
  <p>{advice}</p>
  {@render children?.()}
</div>

<style>
  div {
    justify-items: center;
    max-width: 440px;
    margin: 64px auto;
    color: var(--muted);
    text-align: center;
  }

  div :global(button:not(.primary)) {
    color: var(--ink);
  }
</style>
