<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Drawing, TableExhibit } from '$contract/exhibits/exhibit';
  import { getSurroundings } from './context';
  import ExhibitMenu from './ExhibitMenu.svelte';

  interface Props {
    exhibit: TableExhibit | Drawing | { title: string; subtitle: string };
    /** The rows of a table that are on show, in their order. */
    rows?: number[];
    tools?: Snippet;
    children: Snippet;
  }
  const { exhibit, rows, tools, children }: Props = $props();
  const surroundings = getSurroundings();
</script>

<figure class="card stack" aria-label={exhibit.title}>
  <figcaption class="row">
    <div class="grow">
      <h2>{exhibit.title}</h2>
      <p class="muted">{exhibit.subtitle}</p>
    </div>
    {@render tools?.()}
    {#if surroundings?.view && 'id' in exhibit}<ExhibitMenu view={surroundings.view} {exhibit} {rows} />{/if}
  </figcaption>
  {@render children()}
</figure>

<style>
  figure {
    gap: 8px;
  }

  figcaption {
    align-items: start;
  }
</style>
