<!-- @component The verdicts on a strategy, which stand above the answer to every question. -->
<script lang="ts">
  import type { EvidenceOverview, VerdictCard } from '$contract/evidence/analyses';

  interface Props {
    /** Null until it is known, and where the strategy cannot be run. */
    overview: EvidenceOverview | null;
    isBusy: boolean;
    /** False while the answer beneath gives the same reasons. */
    hasReasons: boolean;
  }
  const { overview, isBusy, hasReasons }: Props = $props();
</script>

{#snippet card(label: string, question: string, verdict: VerdictCard | undefined)}
  <section class="card {verdict?.tone}" aria-label={label}>
    <p class="muted">{question}</p>
    <strong>{verdict?.name ?? (isBusy ? 'Calculating…' : 'None yet')}</strong>
    {#if verdict && hasReasons}<p class="muted">{verdict.reason}</p>{/if}
  </section>
{/snippet}

<div class="fades" aria-busy={isBusy}>
  {@render card('Verdict', overview?.falls ? 'A better return for its risk?' : 'The verdict', overview?.verdict)}
  {#if overview?.falls}{@render card('Smaller falls', 'Smaller falls than by holding less?', overview.falls)}{/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
    gap: 12px;
  }

  section {
    --tone: var(--edge);
    padding-block: 10px;
    border-left: 3px solid var(--tone);
    overflow-wrap: anywhere;
  }

  .good {
    --tone: var(--accent);
  }

  .doubtful {
    --tone: var(--warning);
  }

  .bad {
    --tone: var(--danger);
  }

  strong {
    color: var(--heading);
    font-size: 20px;
    font-weight: 600;
  }
</style>
