<!-- @component Where one instrument's closes come from, and how they are quoted. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { KnownSecurity } from '$contract/accounts/account';
  import type { SecurityStatus } from '$contract/calls/accounts';
  import Dialog from '../../../components/Dialog.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import Field from '../../../components/fields/Field.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import SearchBox from '../../../components/fields/SearchBox.svelte';
  import type { SearchOption } from '../../../components/fields/search-option';
  import TextField from '../../../components/fields/TextField.svelte';
  import { securities, storedSecurity } from '../securities.svelte';

  interface Props {
    shown: SecurityStatus;
    onsave: (security: KnownSecurity) => Promise<unknown>;
    onclose: () => void;
  }
  const { shown, onsave, onclose }: Props = $props();
  const own = $state({ ...storedSecurity(untrack(() => shown.code)) });
  const BY_CODES = { name: 'The series with its ISIN or ticker', source: 'Found by Ballast' };
  const NONE = { name: "The custodian's own prices", source: 'From its positions and trades' };
  const UNITS: [number, string][] = [
    [0, 'Not stated'],
    [1, 'For one unit'],
    [0.01, 'In percent of par, or in pence'],
    [100, 'For a hundredth of a unit, as an option'],
  ];

  const ownChoices = $derived([
    ...shown.suggestions.map(({ dataset, series, datasetName }) => ({
      name: series,
      source: `Likely, in ${datasetName}`,
      choose: () => (own.prices = { dataset, series }),
    })),
    { ...BY_CODES, choose: () => (own.prices = undefined) },
    { ...NONE, choose: () => (own.prices = null) },
  ]);

  function others(): SearchOption[] {
    const free = (securities.value ?? []).filter(({ code, sameAs }) => code !== own.code && sameAs === undefined);
    return [
      { name: 'No other', source: '', codes: [], choose: () => (own.sameAs = undefined) },
      ...free.map(({ code, shownAs }) => ({
        name: shownAs,
        source: '',
        codes: [code],
        choose: () => (own.sameAs = code),
      })),
    ];
  }
  const main = $derived(securities.value?.find(({ code }) => code === own.sameAs));
</script>

<Dialog title={shown.name ?? shown.shownAs} action="Save" onconfirm={() => onsave({ ...own })} {onclose}>
  <p class="muted">
    The custodian knows it as {own.code}. A change here holds for all accounts, and for all their history.
  </p>
  {#if own.sameAs === undefined}
    <Field
      label="Prices from"
      hint="Closes as they were quoted. Adjusted prices would count dividends and splits twice."
    >
      {#snippet children(id)}
        <LibraryPicker
          {id}
          item={own.prices}
          chosen={own.prices === null ? NONE : BY_CODES}
          kinds={['prices']}
          offers={() => false}
          first={ownChoices}
          onchoose={(item) => 'dataset' in item && (own.prices = item)}
        />
      {/snippet}
    </Field>
    <div class="pair">
      <ChoiceField
        label="A price is"
        hint="Where the amounts of its trades show this, they decide."
        options={UNITS}
        bind:value={() => own.priceUnit ?? 0, (unit) => (own.priceUnit = unit || undefined)}
      />
      <CurrencyField
        label="Currency of its closes"
        hint="Where their file states none. GBX says that they are in pence."
        blank="That of its trades"
        bind:value={own.currency}
      />
    </div>
    <TextField
      label="Name"
      hint="For documents. If its series has the fact Name, that is used instead."
      placeholder={shown.shownAs}
      value={own.name ?? ''}
      onchange={(name) => (own.name = name || undefined)}
    />
  {/if}
  <Field
    label="The same instrument as"
    hint="For one that has changed its code, or that two custodians name differently."
  >
    {#snippet children(id)}
      <SearchBox
        {id}
        placeholder="No other"
        nothing="The books have no such instrument."
        chosen={main && { name: main.shownAs, source: main.code }}
        options={others}
      />
    {/snippet}
  </Field>
</Dialog>
