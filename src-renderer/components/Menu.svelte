<!-- @component A button that opens a panel beneath it. The panel closes on Escape, or on a click elsewhere. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** Shown in place of the label. */
    face?: Snippet;
    children: Snippet<[close: () => void]>;
  }
  const { label, face, children }: Props = $props();
  const id = $props.id();
  let panel: HTMLElement;
  let isOpen = $state(false);
</script>

<button class:quiet={face} aria-label={label} title={face && label} popovertarget={id} style:anchor-name="--{id}">
  {#if face}{@render face()}{:else}{label}{/if}
</button>
<div
  {id}
  class="card"
  popover
  style:position-anchor="--{id}"
  bind:this={panel}
  onbeforetoggle={({ newState }) => (isOpen = newState === 'open')}
>
  {#if isOpen}{@render children(() => panel.hidePopover())}{/if}
</div>

<style>
  div {
    min-width: 190px;
    max-height: 420px;
    padding: 6px;
    border-color: var(--edge);
    box-shadow: 0 6px 20px #0003;
    color: inherit;
  }

  @supports (position-area: bottom) {
    div {
      margin: 2px 0;
      position-area: bottom span-left;
      position-try-fallbacks: flip-block;
    }
  }
</style>
