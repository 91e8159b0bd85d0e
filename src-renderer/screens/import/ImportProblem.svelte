<script lang="ts">
  import type { Role, RowType } from '$contract/data/import-choices';
  import type { Problem, Question } from '$contract/basics/errors';
  import type { ValueForm } from '$contract/data/value-forms';
  import type { Import } from '../../state/importing.svelte';
  import ProblemView from '../../components/ProblemView.svelte';

  const { current, problem }: { current: Import; problem: Problem } = $props();

  function answer({ choice, series }: Question, value: string): void {
    if (choice === 'role') {
      const [column, role] = value.split('=');
      current.chooseRole(Number(column), role as Role);
    } else if (choice === 'type') {
      const equals = value.lastIndexOf('=');
      current.chooseType(value.slice(0, equals), value.slice(equals + 1) as RowType);
    } else if (series === undefined) current.choose({ [choice]: value });
    else current.chooseForm(series, value as ValueForm);
  }
</script>

<ProblemView {problem}>
  {#if problem.question}
    {@const { question } = problem}
    {#each question.options as { value, label } (value)}
      <button onclick={() => answer(question, value)}>{label}</button>
    {/each}
  {/if}
</ProblemView>
