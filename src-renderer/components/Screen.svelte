<!-- @component The frame of every screen: a bar, settings on the left, and results on the right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** When it changes, the results scroll back to the top. */
    page?: unknown;
    /** For settings that hold a grid. */
    hasWideSettings?: boolean;
    /** Before the title. */
    lead?: Snippet;
    bar?: Snippet;
    tabs?: Snippet;
    settings?: Snippet;
    children: Snippet;
  }
  const { title, page, hasWideSettings, lead, bar, tabs, settings, children }: Props = $props();
  const shown = $derived(page);
  const toTop = (pane: HTMLElement): void => void (shown !== undefined && pane.scrollTo(0, 0));
</script>

<div class="screen">
  <header class="row wrap">
    {@render lead?.()}
    <h1>{title}</h1>
    {@render bar?.()}
  </header>
  {#if tabs}<div class="tabs">{@render tabs()}</div>{/if}
  <div class="panes">
    {#if settings}
      <section class="settings stack scroll" class:wide={hasWideSettings} aria-label="Settings">
        {@render settings()}
      </section>
    {/if}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
    <section class="results scroll" aria-label="Results" tabindex="0" {@attach toTop}>
      <div class="stack">{@render children()}</div>
    </section>
  </div>
</div>

<style>
  .screen {
    display: flex;
    flex-direction: column;
    height: 100%;
  }

  header,
  .tabs {
    flex: none;
    padding: 0 18px;
    border-bottom: 1px solid var(--rule);
    background: var(--panel);
  }

  header {
    min-height: 54px;
    padding-block: 6px;
  }

  h1 {
    flex: none;
    max-width: calc(100% - 50px);
    margin-right: 10px;
  }

  .panes {
    display: flex;
    flex: 1;
    min-height: 0;
  }

  .settings {
    flex: none;
    width: 304px;
    padding: 14px 18px 28px;
    border-right: 1px solid var(--rule);
    background: var(--panel);
  }

  .wide {
    width: min(392px, 50%);
  }

  .results {
    flex: 1;
    padding: 16px 18px 28px;
    outline-offset: -2px;
  }

  .results > div {
    max-width: 1400px;
    margin-inline: auto;
    container: results / inline-size;
  }

  /* Side by side, neither would have room. */
  @media (width < 860px) {
    .panes {
      flex-direction: column;
    }

    .settings {
      width: auto;
      max-height: 36%;
      border-right: 0;
      border-bottom: 1px solid var(--edge);
    }
  }
</style>
