<script lang="ts">
  import { counted } from '$contract/basics/wording';
  import type { UpdateQuestion } from '$contract/data/update';
  import type { Import } from '../../state/importing.svelte';

  const { current, questions }: { current: Import; questions: UpdateQuestion[] } = $props();

  const MOST_SHOWN = 5;
  const { matches = [], held = [] } = $derived(current.shown.answers);
  const answerCount = $derived(matches.length + held.length);
  const asNew = $derived(
    questions
      .flatMap(({ options }) => options.flatMap(({ answers }) => answers.matches ?? []))
      .filter(({ series }) => series === null),
  );
</script>

{#if questions.length > 0}
  <section class="card stack" aria-label="Questions">
    <div class="row">
      <h2 class="grow">{counted(questions.length, 'question')} before anything is stored</h2>
      {#if asNew.length > MOST_SHOWN}
        <button onclick={() => current.answer({ matches: asNew })}>All {asNew.length} names are new series</button>
      {/if}
    </div>
    {#each questions.slice(0, MOST_SHOWN) as { message, options } (message)}
      <div class="stack tight" role="group" aria-label={message}>
        <p>{message}</p>
        <div class="row wrap">
          {#each options as { label, answers } (label)}<button onclick={() => current.answer(answers)}>
              {label}
            </button>{/each}
        </div>
      </div>
    {/each}
  </section>
{/if}
{#if answerCount > 0}
  <div class="row">
    <p class="muted grow">You have given {counted(answerCount, 'answer')}.</p>
    <button onclick={() => current.answer()}>Answer again</button>
  </div>
{/if}

<style>
  section {
    border-color: transparent;
    background: var(--warning-wash);
  }

  h2 {
    color: var(--warning);
  }
</style>
