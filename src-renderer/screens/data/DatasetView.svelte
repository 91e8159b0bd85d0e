<script lang="ts">
  import type { Finding } from '$contract/data/findings';
  import type { DatasetDetail, DatasetEntry } from '$contract/library/entries';
  import { call } from '../../host/service';
  import { Live } from '../../state/live.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import { goTo, tabOf } from '../../state/navigation.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import AttributeTable from './AttributeTable.svelte';
  import DataChecks from './DataChecks.svelte';
  import DatasetFigures from './DatasetFigures.svelte';
  import DatasetHeader from './DatasetHeader.svelte';
  import SampleUpdate from '../../components/SampleUpdate.svelte';
  import SameIsins from './SameIsins.svelte';
  import SeriesBrowser from './SeriesBrowser.svelte';
  import VersionList from './VersionList.svelte';

  const { entry, query }: { entry: DatasetEntry; query: string } = $props();
  const detail = new Live<DatasetDetail>();
  const findings = new Live<Finding[]>();

  $effect(() => {
    const { id } = entry;
    detail.request(() => call('datasets.detail', { id }));
    findings.request(() => call('datasets.checks', { id }));
  });

  const hasSeries = $derived(
    entry.outline.frequency !== null || (detail.value?.adjustments.exclusions.length ?? 0) > 0,
  );
  const tabs = $derived([
    ...(hasSeries ? [{ name: 'Series' }, { name: 'Data checks', count: findings.value?.length }] : []),
    ...(entry.outline.attributes ? [{ name: 'Facts' }] : []),
    { name: 'Versions' },
  ]);
  const tab = $derived(
    tabOf(
      'Data',
      tabs.map(({ name }) => name),
    ),
  );
</script>

<SampleUpdate {entry} />
<div class="card stack">
  <DatasetHeader {entry} adjustments={detail.value?.adjustments} />
  <Tabs
    label="Parts of the dataset"
    {tabs}
    selected={tabs.findIndex(({ name }) => name === tab)}
    onselect={(place) => goTo('Data', tabs[place].name)}
  />
</div>
{#if detail.problem}
  <ProblemView problem={detail.problem} />
{:else if detail.value}
  {#if tab === 'Series'}
    {#if entry.outline.frequency}<DatasetFigures outline={entry.outline} findings={findings.value} />{/if}
    <SameIsins {entry} />
    <SeriesBrowser detail={detail.value} {query} />
  {:else if tab === 'Data checks'}
    <DataChecks detail={detail.value} {findings} />
  {:else if tab === 'Facts' && detail.value.attributes}
    <AttributeTable attributes={detail.value.attributes} unmatched={detail.value.unmatched} />
  {:else}
    <VersionList detail={detail.value} />
  {/if}
{/if}

<style>
  .card {
    gap: 4px;
    padding-bottom: 0;
  }
</style>
