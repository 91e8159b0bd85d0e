<!-- @component The settings that all of a study's strategies share. -->
<script lang="ts">
  import { DEFAULT_DAYS_PER_YEAR, type Study } from '$contract/strategies/study';
  import { seriesBehind } from '../state/cash-rates.svelte';
  import { referencesOf } from '$contract/strategies/settings';
  import CashRateField from './fields/CashRateField.svelte';
  import ConversionFields from './fields/ConversionFields.svelte';
  import { datasetUnder } from './fields/library-choices';
  import MonthField from './fields/MonthField.svelte';
  import NumberField from './fields/NumberField.svelte';
  import SeriesField from './fields/SeriesField.svelte';

  let { study = $bindable() }: { study: Study } = $props();
  const dataCurrency = $derived(
    [
      ...referencesOf(study.strategies).map((reference) => seriesBehind(study, reference)?.series),
      ...referencesOf(study.strategies, 'dataset').map((key) => datasetUnder(study, key)?.outline.series.at(0)),
    ].find((series) => series?.currency)?.currency,
  );
</script>

<div class="pair">
  <MonthField label="From" blank="The start" bind:value={study.from} />
  <MonthField label="To" blank="The end" bind:value={study.to} />
</div>
<ConversionFields {dataCurrency} bind:study />
<CashRateField {study} currency={study.currency ?? dataCurrency} bind:value={study.riskFree} />
<SeriesField
  label="Benchmark"
  hint="What factsheets and the tests under Evidence measure against."
  none="The strategy's own base"
  {study}
  bind:value={study.benchmark}
/>
<NumberField
  label="Trading days in a year"
  hint="Turns a daily variance into a yearly one. Use 365 for markets that never close."
  blank={String(DEFAULT_DAYS_PER_YEAR)}
  bind:value={study.daysPerYear}
/>
