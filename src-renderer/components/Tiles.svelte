<!-- @component Headline figures, side by side. -->
<script lang="ts" module>
  export interface Tile {
    label: string;
    /** A place in the palette, where the tile is of a series. */
    colour?: number | null;
    hint?: string;
    figure?: string;
    beneath?: string;
  }
</script>

<script lang="ts">
  import { colourOf } from '../state/theme.svelte';

  interface Props {
    label: string;
    /** Says what the large figures are, where their labels name things and not measures. */
    caption?: string;
    tiles: Tile[];
  }
  const { label: name, caption, tiles }: Props = $props();
  /** A large sum needs a wider tile than a return does. */
  const longest = $derived(Math.max(0, ...tiles.map(({ figure = '' }) => figure.length)));
</script>

<div class="card">
  {#if caption}<p class="muted">{caption}</p>{/if}
  <dl aria-label={name} style:--least="{Math.max(caption ? 210 : 124, longest * 12 + 12)}px">
    {#each tiles as { label, colour, hint, figure, beneath }, place (place)}
      <div title={hint}>
        <dt class:muted={!caption}>
          {#if colour !== undefined}<span class="swatch" style:background={colourOf(colour)}></span>{/if}{label}
        </dt>
        <dd class="figure">{figure}</dd>
        {#if beneath}<dd class="muted">{beneath}</dd>{/if}
      </div>
    {/each}
  </dl>
</div>

<style>
  .card {
    padding: 10px 0;
    overflow: hidden;
  }

  p {
    padding: 0 14px 6px;
  }

  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(var(--least), 1fr));
    margin-bottom: -10px;
    font-variant-numeric: tabular-nums;
  }

  /* The rule before the first of each row falls outside the card. */
  dl > div {
    display: grid;
    grid-row: span 3;
    grid-template-rows: subgrid;
    margin-bottom: 10px;
    padding-inline: 14px 8px;
    box-shadow: -1px 0 var(--rule);
  }

  dt {
    overflow-wrap: anywhere;
  }

  .swatch {
    margin-right: 6px;
    vertical-align: middle;
  }

  dd {
    white-space: pre-line;
  }

  .figure {
    color: var(--heading);
    font-size: 20px;
    font-weight: 600;
    white-space: nowrap;
  }
</style>
