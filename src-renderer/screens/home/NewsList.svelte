<!-- @component A month's news, by kind, each with the way to deal with it. -->
<script lang="ts">
  import { pickFiles } from '../../host/picked-files';
  import { startImport } from '../../state/importing.svelte';
  import { library } from '../../state/library.svelte';
  import { act } from '../../state/notices.svelte';
  import { follow } from '../../state/places';
  import type { NewsGroup } from './month-news';
  import BusyButton from '../../components/BusyButton.svelte';

  const LISTED_AT_FIRST = 4;
  const { groups, onstore }: { groups: NewsGroup[]; onstore?: () => Promise<void> } = $props();
  let unfolded = $state<string[]>([]);
</script>

{#each groups as { heading, items } (heading)}
  {@const shown = unfolded.includes(heading) ? items : items.slice(0, LISTED_AT_FIRST)}
  <section aria-label={heading}>
    <h3>{heading}</h3>
    <div class="stack tight">
      {#each shown as { subject, text, link, lateDataset }, place (place)}
        <div class="row">
          <p class="grow"><strong>{subject}</strong> <span class="muted">{text}</span></p>
          {#if lateDataset !== undefined}
            <button
              class="quiet"
              aria-label="Update {subject}"
              onclick={() => startImport(pickFiles('files'), library.find(lateDataset))}
            >
              Update
            </button>
          {:else if link}
            <button class="quiet" aria-label="Open {subject}" onclick={() => act(() => follow(link))}>Open</button>
          {/if}
        </div>
      {/each}
      {#if shown.length < items.length}
        <div><button class="quiet" onclick={() => unfolded.push(heading)}>Show all {items.length}</button></div>
      {/if}
      {#if onstore && items.some(({ isUnstored }) => isUnstored)}
        <div><BusyButton work={onstore}>Store the positions</BusyButton></div>
      {/if}
    </div>
  </section>
{/each}

<style>
  section {
    display: grid;
    grid-template-columns: 200px minmax(0, 1fr);
    gap: 0 16px;
    padding-block: 4px;
    border-top: 1px solid var(--rule);
  }

  @container results (width < 620px) {
    section {
      grid-template-columns: minmax(0, 1fr);
    }
  }

  .row {
    align-items: start;
  }

  /* Level with the text of the button beside them. */
  h3,
  p {
    padding-block: 4px;
  }

  strong {
    font-weight: 600;
  }
</style>
