<!-- @component Headline figures, side by side. -->
<script lang="ts">
  interface Props {
    label: string;
    tiles: { label: string; hint?: string; figure?: string; beneath?: string }[];
  }
  const { label: name, tiles }: Props = $props();
  /** A large sum needs a wider tile than a return does. */
  const longest = $derived(Math.max(0, ...tiles.map(({ figure = '' }) => figure.length)));
</script>

<dl class="card" aria-label={name} style:--least="{Math.max(104, longest * 12 + 12)}px">
  {#each tiles as { label, hint, figure, beneath } (label)}
    <div title={hint}>
      <dt class="muted">{label}</dt>
      <dd class="figure">{figure}</dd>
      {#if beneath}<dd class="muted">{beneath}</dd>{/if}
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(var(--least), 1fr));
    row-gap: 10px;
    padding: 10px 0;
    overflow: hidden;
    font-variant-numeric: tabular-nums;
  }

  /* The rule before the first of each row falls outside the card. */
  div {
    padding-inline: 14px 4px;
    box-shadow: -1px 0 var(--rule);
  }

  dd {
    white-space: nowrap;
  }

  .figure {
    color: var(--heading);
    font-size: 20px;
    font-weight: 600;
  }
</style>
