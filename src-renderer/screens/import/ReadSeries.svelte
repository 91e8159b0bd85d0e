<script lang="ts">
  import { listed } from '$contract/basics/wording';
  import type { DatasetOutline } from '$contract/data/dataset';
  import { VALUE_FORM_LABELS, type ValueForm } from '$contract/data/value-forms';
  import type { ImportPreview } from '$contract/library/import-preview';
  import { KIND_LABELS } from '$display/data-labels';
  import type { Import } from '../../state/importing.svelte';
  import { outlineLabel } from '../data/dataset-words';
  import ExhibitCard from '../../components/exhibits/ExhibitCard.svelte';
  import SeriesTable from '../data/SeriesTable.svelte';

  const { current, preview, outline }: { current: Import; preview: ImportPreview; outline: DatasetOutline } = $props();
  const forms = $derived(new Map(preview.insight.forms.map(({ name, values }) => [name, values])));
</script>

<ExhibitCard exhibit={{ title: 'What was read', subtitle: outlineLabel(outline) }}>
  {#if outline.series.length > 0}
    <SeriesTable series={outline.series} selected={preview.chart?.title} onselect={(name) => current.showChart(name)}>
      {#snippet holds({ name, kind, basis })}
        {#if forms.has(name)}
          <select
            aria-label="What {name} holds"
            value={forms.get(name)}
            onchange={({ currentTarget }) => current.chooseForm(name, currentTarget.value as ValueForm)}
          >
            {#each Object.entries(VALUE_FORM_LABELS) as [value, label] (value)}<option {value}>{label}</option>{/each}
          </select>
        {:else}
          {KIND_LABELS[kind]}
        {/if}
        {#if basis === 'excess'}<span class="badge">Over cash</span>{/if}
      {/snippet}
    </SeriesTable>
  {/if}
  {#if outline.attributes}<p>Attributes: {listed(outline.attributes.fields, 12)}.</p>{/if}
</ExhibitCard>

<style>
  select {
    width: 166px;
    font-size: 12px;
  }
</style>
