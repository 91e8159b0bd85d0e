<!-- @component Picks from the library, or one of the given strategies, as a reference within a study or a universe. -->
<script lang="ts" generics="Value extends string | undefined">
  import type { SeriesKind } from '$contract/data/dataset';
  import { linkItem } from '$compose/portfolios/links';
  import type { LibraryItem } from '$contract/strategies/library-item';
  import { splitReference } from '$contract/strategies/study';
  import { includeDataset, type HasData } from '$compose/strategies/study-edits';
  import { libraryContents } from '../../state/library-contents.svelte';
  import { library } from '../../state/library.svelte';
  import { studies } from '../../state/study.svelte';
  import { datasetUnder } from './library-choices';
  import Field from './Field.svelte';
  import LibraryPicker from './LibraryPicker.svelte';

  interface Props {
    label: string;
    hint?: string;
    study: HasData;
    value: Value;
    strategies?: readonly string[];
    /** Where they are given, only series are offered. */
    kinds?: readonly SeriesKind[];
    /** Whether saved benchmarks, portfolios and strategies are offered. By default, they are in a study. */
    offersSaved?: boolean;
    /** The label of the choice of no series. Without it, one is required. */
    none?: string;
  }
  let { study, value = $bindable(), strategies = [], kinds, offersSaved, none, ...labels }: Props = $props();

  const isStudy = $derived('strategies' in study);
  const chosen = $derived.by(() => {
    if (value === undefined) return undefined;
    if (strategies.includes(value)) return { name: value, source: 'In this study' };
    if (study.linked?.items.some(({ name }) => name === value)) return { name: value, source: 'Saved in the library' };
    const parts = splitReference(value);
    const dataset = datasetUnder(study, parts?.dataset);
    return parts && dataset ? { name: parts.column, source: dataset.name } : { name: `${value} (missing)`, source: '' };
  });
  const first = $derived([
    ...(none ? [{ name: none, choose: () => (value = undefined as Value) }] : []),
    ...strategies.map((name) => ({ name, source: 'In this study', choose: () => (value = name as Value) })),
  ]);

  function offers(item: LibraryItem): boolean {
    return (offersSaved ?? (isStudy && !kinds)) && !(isStudy && 'study' in item && item.study === studies.open.id);
  }

  function onchoose(item: LibraryItem): void {
    if (!('dataset' in item)) return void (value = linkItem(study, libraryContents(), item) as Value);
    const name = library.find(item.dataset)?.name ?? '';
    value = `${includeDataset(study, { id: item.dataset, name })}/${item.series}` as Value;
  }
</script>

<Field {...labels} remark={chosen?.source}>
  {#snippet children(id)}
    <LibraryPicker
      {id}
      placeholder={none}
      kinds={kinds ?? ['prices', 'returns', 'exchange-rates']}
      {chosen}
      {first}
      {offers}
      {onchoose}
    />
  {/snippet}
</Field>
