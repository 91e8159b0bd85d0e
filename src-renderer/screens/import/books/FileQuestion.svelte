<!-- @component Why a file cannot be read yet, with the answers that would let it be. -->
<script lang="ts">
  import type { FileChoices, FilePreview } from '$contract/accounts/books-import';
  import { dayLabel, isoDay, lastDayOf, monthOfDay, today } from '$contract/basics/calendar';
  import type { Problem } from '$contract/basics/errors';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import DayField from '../../../components/fields/DayField.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';

  const { file, problem, choose }: { file: FilePreview; problem: Problem; choose: (changes: FileChoices) => void } =
    $props();
  const { need, mapped } = $derived(file);
  const COMMON_CURRENCIES = ['EUR', 'USD', 'GBP', 'CHF'];
  const likelyDays = [lastDayOf(monthOfDay(today()) - 1), today() - 1];
  const remedy = $derived.by(() => {
    if (!need) return `${problem.remedy} Once the file is changed, drop it here again. Nothing has been stored.`;
    return need === 'mapping' && mapped ? 'Check what each column holds, below.' : problem.remedy;
  });
</script>

<!-- Any question shows as one, and not as a fault. -->
<ProblemView problem={{ ...problem, remedy, question: need ? { choice: 'layout', options: [] } : undefined }}>
  {#if need === 'currency'}
    {#each COMMON_CURRENCIES as currency (currency)}
      <button onclick={() => choose({ currency })}>{currency}</button>
    {/each}
    <CurrencyField
      label="Another currency"
      blank=""
      bind:value={() => undefined, (currency?: string) => choose({ currency })}
    />
  {:else if need === 'date'}
    {#each likelyDays as day, at (at)}
      <button onclick={() => choose({ date: isoDay(day) })}>{dayLabel(day)}</button>
    {/each}
    <DayField label="Another day" bind:value={() => undefined, (date) => choose({ date })} />
  {:else if need === 'dates' || need === 'decimal'}
    {#each problem.question?.options ?? [] as { value, label } (value)}
      <button onclick={() => choose({ [need]: value })}>{label}</button>
    {/each}
  {:else if need === 'mapping' && mapped}
    <button onclick={() => choose({ mapping: mapped.mapping })}>Read it as shown</button>
  {/if}
</ProblemView>

<style>
  button {
    align-self: end;
  }
</style>
