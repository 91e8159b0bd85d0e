<!-- @component The pane around a table that may not fit. A column of figures that its edge would cut is covered, so that 100 never reads as 1. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** In pixels. */
    maxHeight?: number;
    onscroll?: (top: number) => void;
    children: Snippet;
  }
  const { label, maxHeight, onscroll, children }: Props = $props();

  // What a cell's padding can lose without losing a digit.
  const SLACK = 4;
  let pane: HTMLElement;
  let edges = $state({ left: 0, right: 0, height: 0, coverLeft: 0, coverRight: 0, hasBefore: false, hasAfter: false });

  function measure(): void {
    const origin = pane.getBoundingClientRect().left;
    const cells = Array.from(pane.querySelectorAll('thead tr > *'), (cell) => {
      const { left, right } = cell.getBoundingClientRect();
      return { cell, left: left - origin, right: right - origin };
    });
    const [left, right] = [
      cells.length > 0 && getComputedStyle(cells[0].cell).position === 'sticky' ? cells[0].right : 0,
      pane.clientWidth,
    ];
    // A column too wide to show whole is left as it is.
    const cutAt = (edge: number): (typeof cells)[number] | undefined =>
      cells.find(
        (each) =>
          each.cell.matches('.number') &&
          each.left < edge - SLACK &&
          each.right > edge + SLACK &&
          each.right - each.left < right - left,
      );
    edges = {
      left,
      right,
      height: pane.clientHeight,
      coverLeft: (cutAt(left)?.right ?? left) - left,
      coverRight: right - (cutAt(right)?.left ?? right),
      hasBefore: pane.scrollLeft > SLACK,
      hasAfter: pane.scrollWidth - pane.scrollLeft - right > SLACK,
    };
  }

  function watch(element: HTMLElement): () => void {
    const observer = new ResizeObserver(measure);
    for (const each of [element, ...element.children]) observer.observe(each);
    // Columns can change their widths within a table that keeps its own.
    const changes = new MutationObserver(() => requestAnimationFrame(() => element.isConnected && measure()));
    changes.observe(element, { childList: true, characterData: true, subtree: true });
    return () => (observer.disconnect(), changes.disconnect());
  }

  function turn(direction: number): void {
    const { left, right, coverLeft, coverRight } = edges;
    pane.scrollBy(direction * (right - left - (direction > 0 ? coverRight : coverLeft)), 0);
  }
</script>

<div class="frame" class:wide={edges.hasBefore || edges.hasAfter}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (what scrolls must be within the keyboard's reach) -->
  <div
    class="scroll"
    role="group"
    aria-label={label}
    tabindex="0"
    style:max-height={maxHeight && `${maxHeight}px`}
    bind:this={pane}
    {@attach watch}
    onscroll={() => (measure(), onscroll?.(pane.scrollTop))}
  >
    {@render children()}
  </div>
  <div
    class="cover"
    style:left="{edges.left}px"
    style:width="{edges.coverLeft}px"
    style:height="{edges.height}px"
  ></div>
  <div
    class="cover"
    style:left="{edges.right - edges.coverRight}px"
    style:width="{edges.coverRight}px"
    style:height="{edges.height}px"
  ></div>
  {#if edges.hasBefore || edges.hasAfter}
    <div class="row turns">
      <button class="quiet" disabled={!edges.hasBefore} onclick={() => turn(-1)}><ChevronLeft />Earlier columns</button>
      <button class="quiet" disabled={!edges.hasAfter} onclick={() => turn(1)}>More columns<ChevronRight /></button>
    </div>
  {/if}
</div>

<style>
  .frame {
    position: relative;
    display: flex;
    flex-direction: column-reverse;
    isolation: isolate;
  }

  .scroll {
    overflow-anchor: none;
    scroll-padding-top: 48px;
  }

  .cover {
    position: absolute;
    top: 0;
    z-index: 3;
    background: var(--panel);
    pointer-events: none;
  }

  .wide .cover {
    top: 24px;
  }

  .turns {
    justify-content: end;
    height: 24px;
    font-size: 12px;
  }

  .turns button {
    min-height: 24px;
    padding-block: 0;
  }
</style>
