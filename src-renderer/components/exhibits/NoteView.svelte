<script lang="ts">
  import type { NoteExhibit } from '$contract/exhibits/exhibit';
  import { getSurroundings } from './context';
  import ExhibitMenu from './ExhibitMenu.svelte';
  import RepairButtons from './RepairButtons.svelte';

  const { exhibit }: { exhibit: NoteExhibit } = $props();
  const surroundings = getSurroundings();
</script>

<div class="card row {exhibit.tone}" class:answer={exhibit.id === 'answer'} role="note" aria-label={exhibit.title}>
  <div class="stack tight grow">
    <h2>{exhibit.title}</h2>
    {#each exhibit.paragraphs as paragraph, index (index)}<p>{paragraph}</p>{/each}
    {#if exhibit.repairable?.length}
      <RepairButtons repairable={exhibit.repairable} />
    {:else}
      {#each exhibit.advice ?? [] as advice (advice)}<p><em>{advice}</em></p>{/each}
    {/if}
  </div>
  {#if surroundings?.view && exhibit.tone === 'plain'}<ExhibitMenu view={surroundings.view} {exhibit} />{/if}
</div>

<style>
  .card {
    align-items: start;
    padding-block: 11px;
  }

  .warning {
    --heading: var(--warning);
    border-color: transparent;
    background: var(--warning-wash);
  }

  .answer p {
    font-size: 15px;
  }
</style>
