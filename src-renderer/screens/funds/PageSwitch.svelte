<!-- @component Chooses between the pages of a tab that has several. -->
<script lang="ts">
  import type { UniversePart } from '$contract/funds/universe';
  import { FUND_TABS, PAGE_NAMES } from './fund-tabs';

  const { part, onchoose }: { part: UniversePart; onchoose: (page: UniversePart) => void } = $props();
  const pages = $derived(FUND_TABS.find((tab) => tab.pages.includes(part))?.pages ?? []);
</script>

{#if pages.length > 1}
  <div>
    <nav class="segments on-page" aria-label="Pages">
      {#each pages as page (page)}
        <button aria-current={page === part} onclick={() => onchoose(page)}>
          {page === 'screen' ? 'What it picks today' : PAGE_NAMES[page]}
        </button>
      {/each}
    </nav>
  </div>
{/if}
