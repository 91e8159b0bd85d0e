<script lang="ts">
  import type { AttributeField } from '$contract/strategies/signal';
  import type { HasData } from '$compose/strategies/study-edits';
  import { datasetUnder } from './library-choices';
  import ChoiceField from './ChoiceField.svelte';
  import DatasetField from './DatasetField.svelte';

  let { label, study, value = $bindable() }: { label: string; study: HasData; value: AttributeField } = $props();
  const fieldsOf = (key: string): string[] => datasetUnder(study, key)?.outline.attributes?.fields.slice(1) ?? [];

  function chooseDataset(key: string): void {
    [value.dataset, value.field] = [key, fieldsOf(key)[0]];
  }
</script>

<div class="pair">
  <DatasetField label="Table of facts" {study} use="attributes" bind:value={() => value.dataset, chooseDataset} />
  <ChoiceField {label} options={fieldsOf(value.dataset).map((field) => [field, field])} bind:value={value.field} />
</div>
