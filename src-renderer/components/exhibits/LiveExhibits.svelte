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
    /** It lies within another view, which has said what its figures are. */
    isInset?: boolean;
    /** Figures to stand above the exhibits. Only warnings come before them. */
    headline?: Snippet<[Exhibit[]]>;
    /** Draws the exhibits, where a plain list will not do. */
    children?: Snippet<[Exhibit[]]>;
    /** Buttons to go with a problem. */
    remedies?: Snippet;
  }
  const { live, isInset, headline, children, remedies }: Props = $props();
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
<div class="stack fades" aria-busy={live.isBusy}>
  {#if live.problem}
    <ProblemView problem={live.problem}>{@render remedies?.()}</ProblemView>
  {:else if live.value}
    {@const { exhibits } = live.value}
    {@const warnings = exhibits.filter((each) => headline && each.type === 'note' && each.tone === 'warning')}
    {@const rest = exhibits.filter((each) => !warnings.includes(each))}
    {#if !isInset}<BasisLine {exhibits} />{/if}
    <ExhibitList exhibits={warnings} />
    {@render headline?.(exhibits)}
    {#if children}{@render children(rest)}{:else}<ExhibitList exhibits={rest} />{/if}
  {:else if live.progress === null}
    <p class="muted">Calculating…</p>
  {/if}
</div>

<style>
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
