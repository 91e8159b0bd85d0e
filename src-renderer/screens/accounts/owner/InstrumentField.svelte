<!-- @component An instrument that the books know, a fund of the library, or a new one by its code. -->
<script lang="ts">
  import { seriesChoices } from '$compose/portfolios/choices';
  import type { KnownSecurity } from '$contract/accounts/account';
  import { unusedName } from '$contract/basics/wording';
  import { isSameItem } from '$contract/strategies/library-item';
  import { library } from '../../../state/library.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import SearchBox from '../../../components/fields/SearchBox.svelte';
  import type { SearchOption } from '../../../components/fields/search-option';
  import TextField from '../../../components/fields/TextField.svelte';
  import { securities } from '../securities.svelte';

  interface Props {
    code: string | undefined;
    isOptional: boolean;
    /** A fund of the library comes with its `prices`. */
    onchoose: (security: KnownSecurity | undefined) => void;
  }
  const { code, isOptional, onchoose }: Props = $props();
  let isNew = $state(false);
  const known = $derived(securities.value ?? []);
  const chosen = $derived(
    code ? { name: known.find((each) => each.code === code)?.shownAs ?? code, source: code } : undefined,
  );

  function options(): SearchOption[] {
    const plain = (name: string, choose: () => unknown): SearchOption => ({ name, source: '', codes: [], choose });
    const inBooks = known.flatMap(({ code: own, bookedAs, shownAs, isin, ticker }) =>
      own === bookedAs
        ? {
            name: shownAs,
            source: 'In the books',
            codes: [own, isin ?? '', ticker ?? ''],
            choose: () => onchoose({ code: own }),
          }
        : [],
    );
    const funds = seriesChoices(library, ['prices']).flatMap(({ item, ...choice }) => {
      if (!('dataset' in item) || known.some(({ series }) => isSameItem(series, item))) return [];
      const free = (): string => unusedName(item.series, (name) => known.some((each) => each.code === name));
      return { ...choice, choose: () => onchoose({ code: free(), prices: item }) };
    });
    return [
      ...(isOptional ? [plain('None', () => onchoose(undefined))] : []),
      plain('Another instrument…', () => (onchoose(undefined), (isNew = true))),
      ...inBooks,
      ...funds,
    ];
  }
</script>

{#if isNew}
  <TextField
    label="Instrument"
    placeholder="Its ISIN or ticker, as the custodian writes it"
    isRequired={!isOptional}
    value={code ?? ''}
    onchange={(text) => onchoose(text ? { code: text } : undefined)}
  />
{:else}
  <Field label="Instrument">
    {#snippet children(id)}
      <SearchBox
        {id}
        {chosen}
        {options}
        placeholder={isOptional ? 'None' : undefined}
        nothing="Nothing has that name. Clear the box and choose “Another instrument…”."
      />
    {/snippet}
  </Field>
{/if}
