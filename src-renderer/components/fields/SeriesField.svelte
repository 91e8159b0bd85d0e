<!-- @component Picks a series from the library, or one of the given strategies, as a reference within a study. -->
<script lang="ts" generics="Value extends string | undefined">
  import { isCashName, type SeriesKind } from '$contract/data/dataset';
  import type { DatasetEntry } from '$contract/library/entries';
  import { splitReference } from '$contract/study/study';
  import { includeDataset, type HasData } from '$contract/study/study-edits';
  import { library } from '../../state/library.svelte';
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    study: HasData;
    value: Value;
    strategies?: readonly string[];
    kinds?: readonly SeriesKind[];
    /** The label of the choice of no series. Without it, one is required. */
    none?: string;
  }
  let {
    study,
    value = $bindable(),
    strategies = [],
    kinds = ['prices', 'returns', 'exchange-rates'],
    none,
    ...labels
  }: Props = $props();

  const namesIn = (dataset?: DatasetEntry): string[] =>
    dataset?.outline.series.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name) ?? [];
  const datasets = $derived(library.datasets.filter((each) => namesIn(each).length > 0));
  const isStrategy = $derived(value !== undefined && strategies.includes(value));
  const parts = $derived(value === undefined || isStrategy ? null : splitReference(value));
  const dataset = $derived(datasets.find(({ id }) => parts && id === study.data[parts.dataset]?.library));
  const source = $derived(isStrategy ? `strategy:${value}` : value === undefined ? 'none' : `dataset:${dataset?.id}`);

  function chooseSource(key: string): void {
    const chosen = datasets.find(({ id }) => key === `dataset:${id}`);
    const reference = chosen
      ? `${includeDataset(study, chosen)}/${firstOf(chosen)}`
      : strategies.find((name) => key === `strategy:${name}`);
    value = reference as Value;
  }

  /** Where a yield would do, a cash rate is being chosen. */
  function firstOf(chosen: DatasetEntry): string {
    const names = namesIn(chosen);
    return (kinds.includes('yield') && names.find(isCashName)) || names[0];
  }
</script>

<Field {...labels}>
  {#snippet children(id)}
    <select {id} value={source} onchange={({ currentTarget }) => chooseSource(currentTarget.value)}>
      {#if none}<option value="none">{none}</option>{/if}
      {#if value !== undefined && !isStrategy && !dataset}<option value={source}>{value} (missing)</option>{/if}
      {#if strategies.length > 0}
        <optgroup label="Strategies in this study">
          {#each strategies as name (name)}<option value="strategy:{name}">{name}</option>{/each}
        </optgroup>
      {/if}
      <optgroup label="Datasets">
        {#each datasets as each (each.id)}<option value="dataset:{each.id}">{each.name}</option>{/each}
      </optgroup>
    </select>
    {#if dataset && parts && namesIn(dataset).join() !== parts.column}
      <select
        aria-label="{labels.label}, column"
        value={parts.column}
        onchange={({ currentTarget }) => (value = `${parts.dataset}/${currentTarget.value}` as Value)}
      >
        {#each namesIn(dataset) as name (name)}<option value={name}>{name}</option>{/each}
      </select>
    {/if}
  {/snippet}
</Field>
