<script lang="ts" generics="Value extends string | undefined">
  import { includeDataset, type HasData } from '$compose/strategies/study-edits';
  import { datasetUnder, datasetsFor, type DatasetUse } from './library-choices';
  import ChoiceField from './ChoiceField.svelte';

  interface Props {
    label: string;
    hint?: string;
    study: HasData;
    use: DatasetUse;
    value: Value;
    /** The label of the choice of no dataset. Without it, one is required. */
    none?: string;
  }
  let { study, use, value = $bindable(), none, ...labels }: Props = $props();
  const datasets = $derived(datasetsFor(use));
  const chosenId = $derived(datasetUnder(study, value)?.id);
  const blank = $derived(none ?? (chosenId === undefined ? `${value} (missing)` : undefined));
  const options = $derived([
    ...(blank ? [[undefined, blank] as const] : []),
    ...datasets.map(({ id, name }) => [id, name] as const),
  ]);

  function choose(id: number | undefined): void {
    const dataset = datasets.find((each) => each.id === id);
    if (dataset || none) value = (dataset && includeDataset(study, dataset)) as Value;
  }
</script>

<ChoiceField {...labels} {options} bind:value={() => chosenId, choose} />
