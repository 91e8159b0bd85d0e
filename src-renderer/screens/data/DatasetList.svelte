<script lang="ts">
  import type { DatasetEntry } from '$contract/library/entries';
  import { library } from '../../state/library.svelte';
  import { matches, outlineLabel } from './dataset-words';
  import BusyButton from '../../components/BusyButton.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';

  let { shownId, query = $bindable() }: { shownId: number | undefined; query: string } = $props();

  function isFound({ name, description, tags, outline }: DatasetEntry): boolean {
    return [name, description, ...tags, ...outline.series.map((series) => series.name)].some((text) =>
      matches(text, query),
    );
  }
  const found = $derived(library.datasets.filter(isFound));
</script>

<input type="search" aria-label="Search the library" placeholder="Search names, tags and series" bind:value={query} />
<ul aria-label="Datasets">
  {#each found as { id, name, tags, outline, isSimulated } (id)}
    <li>
      <button class="item" aria-current={id === shownId} onclick={() => (library.shownId = id)}>
        <strong class="clipped" title={name}>{name}</strong>
        <span class="muted">{outlineLabel(outline)}</span>
        <span class="row wrap">
          {#if isSimulated}<span class="badge warning">Simulated</span>{/if}
          {#each tags as tag (tag)}<span class="badge clipped">{tag}</span>{/each}
        </span>
      </button>
    </li>
  {:else}
    {#if query}<li class="muted">Nothing matches. Try fewer letters.</li>{/if}
  {/each}
</ul>
{#if library.deleted.length > 0}
  <FieldGroup title="Deleted" isOpen={false}>
    {#each library.deleted as { id, name } (id)}
      <div class="row">
        <span class="grow clipped">{name}</span>
        <BusyButton work={() => library.change('datasets.restore', { id })}>Restore</BusyButton>
      </div>
    {/each}
  </FieldGroup>
{/if}

<style>
  ul {
    margin-inline: -8px;
  }

  strong {
    font-weight: 600;
  }

  .wrap {
    gap: 4px;
  }
</style>
