<!-- @component What each label in a statement's column of types stands for. -->
<script lang="ts">
  import { ROW_TYPE_LABELS, type RowType } from '$contract/data/import-choices';
  import type { LabelUse } from '$contract/library/import-preview';
  import type { Import } from '../../state/importing.svelte';
  import ExhibitCard from '../../components/exhibits/ExhibitCard.svelte';
  import LongTable from '../../components/LongTable.svelte';

  const { current, labels }: { current: Import; labels: LabelUse[] } = $props();
  const rows = $derived(labels.toSorted((a, b) => Number(a.type !== null) - Number(b.type !== null)));
</script>

<ExhibitCard exhibit={{ title: 'Types of row', subtitle: 'Each label that has an amount' }}>
  <LongTable label="Types of row" {rows} shownRows={8}>
    {#snippet header()}
      <th>Label</th>
      <th class="number">Rows</th>
      <th>Counts as</th>
    {/snippet}
    {#snippet cells({ label, count, type })}
      <th scope="row" title={label}>{label || 'No label'}</th>
      <td class="number">{count}</td>
      <td>
        <select
          aria-label="Type of {label || 'rows with no label'}"
          value={type ?? ''}
          onchange={({ currentTarget }) => current.chooseType(label, currentTarget.value as RowType)}
        >
          {#if type === null}<option value="">Not known</option>{/if}
          {#each Object.entries(ROW_TYPE_LABELS) as [value, text] (value)}<option {value}>{text}</option>{/each}
        </select>
      </td>
    {/snippet}
  </LongTable>
</ExhibitCard>

<style>
  select {
    max-width: 280px;
    font-size: 12px;
  }
</style>
