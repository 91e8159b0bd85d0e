<script lang="ts">
  import EmptyState from '../../components/EmptyState.svelte';
  import Screen from '../../components/Screen.svelte';
  import { library } from '../../state/library.svelte';
  import DatasetList from './DatasetList.svelte';
  import DatasetView from './DatasetView.svelte';
  import ImportButtons from './ImportButtons.svelte';

  const { shown } = $derived(library);
  let query = $state('');
</script>

<Screen title="Data">
  {#snippet bar()}
    <p class="muted grow clipped">Drop files, a folder or a shared study anywhere in the window.</p>
    <ImportButtons />
  {/snippet}
  {#snippet settings()}<DatasetList shownId={shown?.id} bind:query />{/snippet}
  {#if shown}
    {#key shown.id}<DatasetView entry={shown} {query} />{/key}
  {:else}
    <EmptyState
      title="The library is empty"
      advice="Drop a file of prices or returns here: CSV, text or Excel, plain or zipped. You will see how it is read before anything is stored."
    />
  {/if}
</Screen>
