<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** The fields that say what the presets apply to. */
    fields: Snippet;
    children: Snippet;
  }
  const { title, fields, children }: Props = $props();
</script>

<section class="card" aria-label={title}>
  <div class="stack">
    <h2>{title}</h2>
    {@render fields()}
  </div>
  <div class="presets">{@render children()}</div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: 260px minmax(0, 1fr);
    gap: 24px;
  }

  @container results (width < 620px) {
    section {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  .presets {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(236px, 1fr));
    align-content: start;
    gap: 10px;
  }
</style>
