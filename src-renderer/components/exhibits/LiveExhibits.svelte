<!-- @component Results that follow the settings, or the reason why there are none. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import type { LiveView } from '../../state/shown-view.svelte';
  import { setSurroundings } from './context';
  import ProblemView from '../ProblemView.svelte';
  import BasisLine from './BasisLine.svelte';
  import ExhibitList from './ExhibitList.svelte';

  interface Props {
    live: LiveView;
    /** Draws the exhibits, where a plain list will not do. */
    children?: Snippet<[Exhibit[]]>;
    /** Buttons to go with a problem. */
    remedies?: Snippet;
  }
  const { live, children, remedies }: Props = $props();
  setSurroundings({
    get view() {
      return live.value?.view;
    },
  });
</script>

{#if live.progress !== null}
  <div class="card row waiting">
    <span class="grow">Calculating…</span>
    {#if live.progress > 0}<progress aria-label="Progress" value={live.progress}></progress>{/if}
    <button onclick={() => live.cancel()}>Stop</button>
  </div>
{/if}
<div class="stack" aria-busy={live.isBusy}>
  {#if live.problem}
    <ProblemView problem={live.problem}>{@render remedies?.()}</ProblemView>
  {:else if live.value}
    <BasisLine exhibits={live.value.exhibits} />
    {#if children}{@render children(live.value.exhibits)}{:else}<ExhibitList exhibits={live.value.exhibits} />{/if}
  {:else if live.progress === null}
    <p class="muted">Calculating…</p>
  {/if}
</div>

<style>
  /* Figures that no longer match the settings fade, unless the new ones come at once. */
  div[aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.2s 0.4s;
  }

  .waiting {
    position: fixed;
    bottom: 18px;
    left: 50%;
    z-index: 4;
    width: 360px;
    padding-block: 8px;
    box-shadow: 0 6px 20px #0003;
    animation: wait 0.4s step-end;
  }

  @keyframes wait {
    from {
      opacity: 0;
    }
  }
</style>
