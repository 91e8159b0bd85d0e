<script lang="ts">
  import type { Snippet } from 'svelte';

  const { exhibit, children }: { exhibit: { title: string; subtitle: string }; children: Snippet } = $props();
</script>

<figure class="card stack" aria-label={exhibit.title}>
  <figcaption>
    <h2>{exhibit.title}</h2>
    <p class="muted">{exhibit.subtitle}</p>
  </figcaption>
  {@render children()}
</figure>

<style>
  figure {
    gap: 8px;
  }
</style>
