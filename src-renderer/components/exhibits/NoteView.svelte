<script lang="ts">
  import type { NoteExhibit } from '$contract/exhibit';

  const { exhibit }: { exhibit: NoteExhibit } = $props();
</script>

<div class="card stack tight {exhibit.tone}" role="note" aria-label={exhibit.title}>
  <h2>{exhibit.title}</h2>
  {#each exhibit.paragraphs as paragraph, index (index)}<p>{paragraph}</p>{/each}
</div>

<style>
  .warning {
    --heading: var(--warning);
    padding-block: 10px;
    border-color: transparent;
    background: var(--warning-wash);
  }
</style>
