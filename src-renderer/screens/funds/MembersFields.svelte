<script lang="ts">
  import type { DatasetDetail } from '$contract/library/entries';
  import type { Members } from '$contract/strategies/members';
  import type { Universe } from '$contract/funds/universe';
  import { LIKELY, datasetUnder, datasetsFor, someAttribute } from '../../components/fields/library-choices';
  import { call } from '../../host/service';
  import { isFund } from '../../state/funds.svelte';
  import { Live } from '../../state/live.svelte';
  import { act } from '../../state/notices.svelte';
  import { wholeDataset } from './universe-edits';
  import AttributeChoice from '../../components/fields/AttributeChoice.svelte';
  import CheckList from '../../components/fields/CheckList.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import DatasetField from '../../components/fields/DatasetField.svelte';

  let { owner, isWhole, members = $bindable() }: { owner: Universe; isWhole: boolean; members: Members } = $props();
  const names = $derived(
    datasetUnder(owner, members.dataset)
      ?.outline.series.filter(isFund)
      .map(({ name }) => name) ?? [],
  );
  const way = $derived(members.names ? 'hand' : members.where ? 'attribute' : 'all');

  const described = new Live<DatasetDetail>();
  $effect(() => {
    const id = datasetUnder(owner, members.where?.dataset)?.id;
    if (id) described.request(() => call('datasets.detail', { id }));
  });
  const values = $derived.by(() => {
    const { fields = [], rows = [] } = described.value?.attributes ?? {};
    const column = fields.indexOf(members.where?.field ?? '');
    return [...new Set(rows.flatMap((row) => row[column] || []))].sort();
  });

  /** What picked the funds of the old dataset may mean nothing in the new. */
  function chooseDataset(key: string): void {
    const dataset = datasetUnder(owner, key);
    if (dataset) Object.assign(members, { names: members.names && [], where: undefined }, wholeDataset(owner, dataset));
  }

  function chooseWay(chosen: string): void {
    members.where =
      chosen === 'attribute' ? { ...someAttribute(owner, LIKELY.sector, members.dataset), values: [] } : undefined;
    members.names = chosen === 'hand' ? [] : undefined;
  }
</script>

<div class="pair">
  <DatasetField label="Dataset" study={owner} use="series" bind:value={() => members.dataset, chooseDataset} />
  <div class="pair">
    <ChoiceField
      label="Take"
      options={isWhole
        ? [['all', 'All']]
        : [
            ['all', 'All'],
            ['hand', 'By hand'],
            ['attribute', 'By attribute'],
          ]}
      bind:value={() => way, (chosen) => void act(() => chooseWay(chosen))}
    />
    <CurrencyField
      label="Currency"
      hint="For funds whose attributes name none."
      blank="Unknown"
      bind:value={members.currency}
    />
  </div>
</div>
{#if !members.where && datasetsFor('attributes').length > 0}
  <DatasetField
    label="Facts"
    hint="A table with a row for each fund, for screens and the funds' pages."
    none="The dataset's own"
    study={owner}
    use="attributes"
    bind:value={
      () => members.facts?.dataset, (dataset) => (members.facts = dataset === undefined ? undefined : { dataset })
    }
  />
{/if}
{#if members.names}
  <CheckList label="funds" {names} bind:chosen={members.names} />
{:else if members.where}
  <AttributeChoice label="Fact" study={owner} bind:value={members.where} />
  <CheckList label="values" names={values} bind:chosen={members.where.values} />
{/if}
