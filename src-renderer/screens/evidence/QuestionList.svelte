<!-- @component The main questions, and the others folded under Research. One that does not apply says what it needs. -->
<script lang="ts">
  import { MAIN_QUESTIONS, QUESTIONS, RESEARCH_QUESTIONS, type AnalysisName } from '$contract/evidence/analyses';
  import { PAPER_QUESTION } from '$contract/strategies/papers';
  import { run } from '../../state/commands.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';

  type Question = AnalysisName | 'paper';
  interface Props {
    obstacles?: Partial<Record<Question, string>>;
    /** Whether the study reproduces a paper. */
    hasPaper: boolean;
    chosen: Question;
    onchoose: (name: Question) => void;
  }
  const { obstacles = {}, hasPaper, chosen, onchoose }: Props = $props();
</script>

{#snippet group(heading: string, names: readonly Question[])}
  <div>
    <h2>{heading}</h2>
    <ul aria-label={heading}>
      {#each names as name (name)}
        {@const [words, obstacle] = [name === 'paper' ? PAPER_QUESTION : QUESTIONS[name], obstacles[name]]}
        <li>
          <button
            class="item"
            class:muted={obstacle}
            aria-label={words}
            aria-describedby={obstacle && `needs-${name}`}
            aria-current={name === chosen}
            onclick={() => onchoose(name)}
          >
            {words}
            {#if obstacle}<small id="needs-{name}">{obstacle}</small>{/if}
          </button>
        </li>
      {/each}
    </ul>
  </div>
{/snippet}

<nav class="stack" aria-label="Questions">
  {@render group('What to ask first', MAIN_QUESTIONS)}
  <FieldGroup title="Research" isOpen={hasPaper}>
    {#if hasPaper}{@render group('The paper', ['paper'])}{/if}
    {#each Object.entries(RESEARCH_QUESTIONS) as [heading, names] (heading)}{@render group(heading, names)}{/each}
    <button onclick={() => run('reproducePaper')}>Reproduce a paper</button>
  </FieldGroup>
</nav>

<style>
  ul {
    margin: 2px -10px 0;
  }

  button.item {
    min-height: 24px;
    padding-block: 4px;
  }

  button.muted {
    color: var(--muted);
  }

  small {
    color: var(--muted);
    font-size: 11px;
    font-style: italic;
  }
</style>
