<script lang="ts">
  import { colourOf } from '../state/theme.svelte';

  interface Props {
    label: string;
    tabs: { name: string; colour?: number; count?: number }[];
    selected: number;
    onselect: (place: number) => void;
  }
  const { label, tabs, selected, onselect }: Props = $props();
</script>

<nav aria-label={label}>
  {#each tabs as { name, colour, count }, place (place)}
    <button type="button" aria-current={place === selected} title={name} onclick={() => onselect(place)}>
      {#if colour !== undefined}<span class="swatch" style:background={colourOf(colour)}></span>{/if}
      <span class="clipped">{name}</span>
      {#if count}<span class="badge warning">{count.toLocaleString('en-US')}</span>{/if}
    </button>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-wrap: wrap;
    max-height: 114px;
    overflow-y: auto;
  }

  button {
    max-width: 280px;
    height: 38px;
    border: 0;
    border-radius: 0;
    outline-offset: -2px;
    background: none;
    color: var(--muted);
  }

  button[aria-current='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--heading);
    font-weight: 600;
  }
</style>
