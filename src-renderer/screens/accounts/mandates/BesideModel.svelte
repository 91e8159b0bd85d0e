<!-- @component What an account holds, beside its model's targets. -->
<script lang="ts">
  import type { MandateCallOutputs } from '$contract/calls/mandates';
  import { dateLabel } from '$contract/basics/calendar';
  import { listed, quoted } from '$contract/basics/wording';
  import { percent } from '$display/format';
  import { call } from '../../../host/service';
  import { followBooks } from '../../../state/accounts.svelte';
  import { Live } from '../../../state/live.svelte';
  import LongTable from '../../../components/LongTable.svelte';
  import ProblemView from '../../../components/ProblemView.svelte';

  const { id, title, to }: { id: number; title: string; to?: string } = $props();
  const model = new Live<MandateCallOutputs['mandates.model']>();
  $effect(() => {
    const input = { id, to };
    followBooks();
    model.request(() => call('mandates.model', input));
  });
</script>

{#if model.problem}
  <ProblemView problem={model.problem} />
{:else if model.value}
  {@const { name, date, drift, behind, lines } = model.value}
  <section class="card stack tight" aria-label={title}>
    <h2>{title}</h2>
    <p class="muted">
      {name}, at {dateLabel(date)}. The drift is {percent(drift)}.
      {#if behind.length > 0}The data of {listed(behind.map(quoted))} ends earlier, so its target is an old one.{/if}
    </p>
    <LongTable label={title} rows={lines} shownRows={12}>
      {#snippet header()}
        <td></td>
        {#each ['Actual', 'Target', 'Difference'] as label (label)}<th scope="col" class="number">{label}</th>{/each}
      {/snippet}
      {#snippet cells({ name: label, held, target })}
        <th scope="row">{label}</th>
        {#each [held, target, held - target] as share, place (place)}<td class="number">{percent(share, 2)}</td>{/each}
      {/snippet}
    </LongTable>
  </section>
{/if}
