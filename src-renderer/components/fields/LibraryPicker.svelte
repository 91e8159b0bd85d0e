<!-- @component Picks anything in the library: a series by name or code, an account, a saved strategy, a portfolio or a benchmark. -->
<script lang="ts">
  import type { SeriesKind } from '$contract/data/dataset';
  import { savedChoices, seriesChoices, type LibraryChoice } from '$compose/portfolios/choices';
  import { itemName } from '$contract/portfolios/contents';
  import type { LibraryItem } from '$contract/strategies/library-item';
  import { ownersWithoutSeries, seriesOf } from '../../state/account-series';
  import { libraryContents } from '../../state/library-contents.svelte';
  import { library } from '../../state/library.svelte';
  import type { SearchOption } from './search-option';
  import SearchBox from './SearchBox.svelte';

  interface Props {
    id?: string;
    label?: string;
    placeholder?: string;
    item?: LibraryItem | null;
    /** Shown where there is no `item`. */
    chosen?: { name: string; source: string };
    kinds?: readonly SeriesKind[];
    /** Which saved strategies, portfolios and benchmarks to offer; all by default. */
    offers?: (item: LibraryItem) => boolean;
    /** To list before the library's own. */
    first?: { name: string; source?: string; choose: () => unknown }[];
    onchoose: (item: LibraryItem) => unknown;
  }
  const {
    item,
    chosen,
    kinds = ['prices', 'returns'],
    offers = () => true,
    first = [],
    onchoose,
    ...box
  }: Props = $props();

  function described(own: LibraryItem): { name: string; source: string } {
    const name = itemName(libraryContents(), own) ?? 'Deleted';
    return { name, source: 'dataset' in own ? (library.find(own.dataset)?.name ?? '') : 'saved in the library' };
  }

  function options(): SearchOption[] {
    const contents = libraryContents();
    const saved = savedChoices(contents).filter((choice) => offers(choice.item));
    const isStrategy = (choice: LibraryChoice): boolean => 'study' in choice.item;
    const choices = [
      ...saved.filter((choice) => !isStrategy(choice)),
      ...seriesChoices(contents, kinds),
      ...saved.filter(isStrategy),
    ];
    return [
      ...first.map((option) => ({ source: '', codes: [], ...option })),
      ...choices.map((choice) => ({ ...choice, choose: () => onchoose(choice.item) })),
      ...(kinds.includes('prices') && kinds.includes('returns') ? ownersWithoutSeries() : []).map((owner) => ({
        ...owner,
        choose: async () => onchoose(await seriesOf(owner.of)),
      })),
    ];
  }
</script>

<SearchBox {...box} chosen={item ? described(item) : chosen} {options} />
