<!-- @component Results that follow the settings, or the reason why there are none. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Exhibit } from '$contract/exhibit';
  import type { Live } from '../../state/live.svelte';
  import ProblemView from '../ProblemView.svelte';
  import ExhibitList from './ExhibitList.svelte';

  interface Props {
    live: Live<Exhibit[]>;
    /** Draws the exhibits, where a plain list will not do. */
    children?: Snippet<[Exhibit[]]>;
    /** Buttons to go with a problem. */
    remedies?: Snippet;
  }
  const { live, children, remedies }: Props = $props();
</script>

<div class="stack" aria-busy={live.isBusy}>
  {#if live.problem}
    <ProblemView problem={live.problem}>{@render remedies?.()}</ProblemView>
  {:else if live.value}
    {#if children}{@render children(live.value)}{:else}<ExhibitList exhibits={live.value} />{/if}
  {:else}
    <p class="muted">Calculating…</p>
  {/if}
</div>

<style>
  /* Figures that no longer match the settings fade, unless the new ones come at once. */
  div[aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.2s 0.4s;
  }
</style>
