<!-- @component What each of a custodian's labels stands for. -->
<script lang="ts">
  import type { LabelCount } from '$contract/accounts/books-import';
  import type { LabelRule, RowMeaning } from '$contract/accounts/mapping';
  import { counted } from '$contract/basics/wording';
  import { MEANING_LABELS } from '$display/books-labels';
  import ExhibitCard from '../../../components/exhibits/ExhibitCard.svelte';
  import LongTable from '../../../components/LongTable.svelte';

  const { labels, onchange }: { labels: LabelCount[]; onchange: (rules: LabelRule[]) => void } = $props();
  const offered = Object.entries(MEANING_LABELS).filter(([means]) => means !== 'cash' && means !== 'total');
  const likely = $derived(labels.flatMap(({ label, likely: means }) => (means ? { label, means } : [])));
  // A row keeps its place once it is answered, so that the next click lands where it is aimed.
  let order: string[] = [];
  const rows = $derived.by(() => {
    order = [...new Set([...order, ...labels.map(({ label }) => label)])];
    return labels.toSorted((a, b) => order.indexOf(a.label) - order.indexOf(b.label));
  });
</script>

<ExhibitCard exhibit={{ title: 'Types of row', subtitle: 'A star stands for any text. Your answers are remembered' }}>
  {#snippet tools()}
    {#if likely.length > 0}
      <button onclick={() => onchange(likely)}>Take {counted(likely.length, 'suggestion')}</button>
    {/if}
  {/snippet}
  <LongTable label="Types of row" {rows} shownRows={8}>
    {#snippet header()}
      <th>Label</th>
      <th>Counts as</th>
      <th class="number">Rows</th>
    {/snippet}
    {#snippet cells({ label, rows: count, means, likely: suggested })}
      <th scope="row" title={label}>{label}</th>
      <td>
        <select
          aria-label="Type of {label}"
          value={means ?? ''}
          onchange={({ currentTarget }) => onchange([{ label, means: currentTarget.value as RowMeaning }])}
        >
          {#if means === null}
            <option value="">{suggested ? `Perhaps: ${MEANING_LABELS[suggested]}` : 'Not known'}</option>
          {/if}
          {#each offered as [value, text] (value)}<option {value}>{text}</option>{/each}
        </select>
      </td>
      <td class="number">{count}</td>
    {/snippet}
  </LongTable>
</ExhibitCard>

<style>
  select {
    width: 260px;
    font-size: 12px;
  }
</style>
