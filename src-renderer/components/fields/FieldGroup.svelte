<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, isOpen = true, children }: { title: string; isOpen?: boolean; children: Snippet } = $props();
</script>

<details open={isOpen}>
  <summary>{title}</summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  details {
    padding-top: 10px;
    border-top: 1px solid var(--rule);
  }

  summary {
    color: var(--heading);
    font-weight: 600;
    cursor: pointer;
  }

  summary::marker {
    color: var(--edge);
  }

  div {
    gap: 10px;
    margin-top: 8px;
  }
</style>
