<script lang="ts">
  import type { LibraryItem } from '$contract/strategies/library-item';
  import { act } from '../state/notices.svelte';
  import { addToPortfolio, editablePortfolios } from '../state/portfolios.svelte';
  import Menu from './Menu.svelte';

  const { item }: { item: LibraryItem } = $props();
</script>

<Menu label="Add to a portfolio">
  {#snippet children(close)}
    {#each editablePortfolios() as { id, title } (id)}
      <button class="item" onclick={() => (close(), act(() => addToPortfolio(id, item)))}>{title}</button>
    {:else}
      <p class="muted">There is none yet. Make one under Portfolios.</p>
    {/each}
  {/snippet}
</Menu>
