<!-- @component The verdict, and then the questions in groups. One that does not apply says what it needs. -->
<script lang="ts">
  import { QUESTIONS, QUESTION_GROUPS, type AnalysisName, type EvidenceOverview } from '$contract/evidence/analyses';

  import { PAPER_QUESTION } from '$contract/strategies/papers';
  import { run } from '../../state/commands.svelte';

  interface Props {
    /** Null until it is known, and where the strategy cannot be run. */
    overview: EvidenceOverview | null;
    isBusy: boolean;
    /** The study reproduces one. */
    hasPaper: boolean;
    chosen: AnalysisName | 'paper';
    onchoose: (name: AnalysisName | 'paper') => void;
  }
  const { overview, isBusy, hasPaper, chosen, onchoose }: Props = $props();
</script>

<section class="verdict {overview?.verdict.tone}" aria-label="Verdict" aria-busy={isBusy}>
  <small>{overview?.falls ? 'A better return for its risk?' : 'The verdict'}</small>
  <strong>{overview?.verdict.name ?? (isBusy ? 'Calculating…' : 'None yet')}</strong>
  {#if overview}<p>{overview.verdict.reason}</p>{/if}
</section>
{#if overview?.falls}
  <section class="verdict {overview.falls.tone}" aria-label="Smaller falls" aria-busy={isBusy}>
    <small>Smaller falls than by holding less?</small>
    <strong>{overview.falls.name}</strong>
    <p>{overview.falls.reason}</p>
  </section>
{/if}
<nav class="stack" aria-label="Questions">
  {#if hasPaper}
    <div>
      <h2>The paper</h2>
      <ul aria-label="The paper">
        <li>
          <button class="item" aria-current={chosen === 'paper'} onclick={() => onchoose('paper')}>
            {PAPER_QUESTION}
          </button>
        </li>
      </ul>
    </div>
  {/if}
  {#each Object.entries(QUESTION_GROUPS) as [heading, names] (heading)}
    <div>
      <h2>{heading}</h2>
      <ul aria-label={heading}>
        {#each names as name (name)}
          {@const obstacle = overview?.obstacles[name]}
          <li>
            <button
              class="item"
              class:muted={obstacle}
              aria-label={QUESTIONS[name]}
              aria-describedby={obstacle && `needs-${name}`}
              aria-current={name === chosen}
              onclick={() => onchoose(name)}
            >
              {QUESTIONS[name]}
              {#if obstacle}<small id="needs-{name}">{obstacle}</small>{/if}
            </button>
          </li>
        {/each}
      </ul>
    </div>
  {/each}
</nav>
<button onclick={() => run('reproducePaper')}>Reproduce a paper</button>

<style>
  .verdict {
    --tone: var(--edge);
    display: grid;
    gap: 2px;
    padding: 9px 12px 10px;
    border-left: 3px solid var(--tone);
    border-radius: 0 var(--radius) var(--radius) 0;
    background: var(--wash);
  }

  .verdict[aria-busy='true'] {
    opacity: 0.45;
    transition: opacity 0.2s 0.4s;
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
    font-size: 18px;
  }

  small,
  p {
    color: var(--muted);
    font-size: 12px;
    overflow-wrap: anywhere;
  }

  ul {
    margin: 2px -10px 0;
  }

  button.item {
    min-height: 24px;
    padding-block: 2px;
  }

  button.muted {
    color: var(--muted);
  }

  button small {
    font-size: 11px;
    font-style: italic;
  }
</style>
