<script lang="ts">
  import Dialog from '../components/Dialog.svelte';
  import { navigation } from '../state/navigation.svelte';
  import { pageHtml } from './page-html';
  import { CONTENTS_PAGE, MANUAL_PAGES } from './pages';

  const { onclose }: { onclose: () => void } = $props();
  const [file, anchor] = $derived((navigation.manualLink ?? CONTENTS_PAGE).split('#'));
  const text = $derived(MANUAL_PAGES.find((page) => page.file === file)?.text ?? '');

  function followLink(event: MouseEvent): void {
    const target = (event.target as Element).closest('a')?.getAttribute('href');
    if (!target) return;
    event.preventDefault();
    navigation.manualLink = target.startsWith('#') ? `${file}${target}` : target;
  }

  function scrollToAnchor(article: HTMLElement): void {
    if (file) article.scrollTo(0, 0);
    if (anchor) article.querySelector(`[data-anchor="${CSS.escape(decodeURIComponent(anchor))}"]`)?.scrollIntoView();
  }
</script>

<Dialog title="Manual" width={980} {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions (it scrolls, and its links take the keys) -->
  <article class="stack scroll" aria-label="Page" tabindex="0" onclick={followLink} {@attach scrollToAnchor}>
    {#if file !== CONTENTS_PAGE}<a href={CONTENTS_PAGE}>Contents</a>{/if}
    <!-- eslint-disable-next-line svelte/no-at-html-tags -- only the manual's own pages come here -->
    {@html pageHtml(text)}
  </article>
</Dialog>

<style>
  article {
    height: calc(100vh - 190px);
    padding-right: 12px;
    font-size: 14px;
  }

  article :global {
    h1 {
      font-size: 22px;
    }

    h2 {
      margin-top: 12px;
      font-size: 17px;
    }

    :is(ul, ol) {
      margin: 0;
      padding-left: 22px;
      list-style: revert;
    }

    a[href] {
      color: var(--accent);
    }

    :is(td, th) {
      overflow-wrap: break-word;
      vertical-align: top;
    }

    pre {
      margin: 0;
      padding: 10px;
      border-radius: var(--radius);
      background: var(--wash);
      white-space: pre-wrap;
    }

    code {
      font-size: 12px;
    }

    img {
      max-width: 100%;
      max-height: 560px;
      border: 1px solid var(--rule);
    }
  }
</style>
