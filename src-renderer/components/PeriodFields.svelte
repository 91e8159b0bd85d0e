<!-- @component The settings that all of a study's strategies share. -->
<script lang="ts">
  import { DEFAULT_DAYS_PER_YEAR, type Study } from '$contract/study/study';
  import MonthField from './fields/MonthField.svelte';
  import NumberField from './fields/NumberField.svelte';
  import SeriesField from './fields/SeriesField.svelte';

  let { study = $bindable() }: { study: Study } = $props();
</script>

<div class="pair">
  <MonthField label="From" blank="The start" bind:value={study.from} />
  <MonthField label="To" blank="The end" bind:value={study.to} />
</div>
<SeriesField
  label="Cash rate"
  hint="What uninvested money earns, and what borrowing costs before its spread. Sharpe ratios are measured over it."
  none="None: cash earns nothing"
  kinds={['yield', 'returns', 'prices']}
  {study}
  bind:value={study.riskFree}
/>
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
