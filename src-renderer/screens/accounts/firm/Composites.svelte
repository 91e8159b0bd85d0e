<!-- @component The actual records of the accounts that follow each model, or that the user has named. -->
<script lang="ts">
  import { compositesIn } from '$compose/accounts/composites';
  import { isSameOwner } from '$contract/accounts/kept-series';
  import type { CompositeTerms } from '$contract/accounts/pinned-books';
  import type { Report } from '$contract/documents/report';
  import { compositeFactsheet } from '$display/firm-report';
  import { seriesOf } from '../../../state/account-series';
  import { booksMark } from '../../../state/accounts.svelte';
  import { cashRateFor } from '../../../state/cash-rates.svelte';
  import { libraryContents } from '../../../state/library-contents.svelte';
  import { library } from '../../../state/library.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import DocumentButton from '../../../components/DocumentButton.svelte';
  import EmptyState from '../../../components/EmptyState.svelte';
  import ViewExhibits from '../../../components/exhibits/ViewExhibits.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import { ratesFrom } from '../../portfolios/rates';
  import PeriodBar from '../owner/PeriodBar.svelte';
  import CompositeDialog from './CompositeDialog.svelte';
  import { shownComposite } from './shown-composite.svelte';

  const all = $derived(
    compositesIn({
      accounts: savedWork.clientAccounts.items,
      portfolios: savedWork.portfolios.items,
      composites: savedWork.composites.items,
    }),
  );
  const wanted = $derived(shownComposite.of);
  const chosen = $derived(all.length === 1 ? all[0] : all.find(({ of }) => wanted && isSameOwner(of, wanted)));
  const books = $derived(booksMark());
  let dialog = $state<{ id?: number } | null>(null);

  async function factsheetOf(terms: CompositeTerms): Promise<Report> {
    const item = await seriesOf(terms.of);
    const sole = library.datasets.find(({ outline }) => outline.series.some(({ kind }) => kind === 'exchange-rates'));
    const rates = savedWork.pricing.items.at(0)?.value.rates ?? (sole && ratesFrom(sole));
    return compositeFactsheet(terms, item, libraryContents(), rates, cashRateFor);
  }
</script>

{#if all.length === 0}
  <EmptyState
    title="There is no composite yet"
    advice="A composite is the actual record of several accounts together. Each model has one as soon as an account follows it. You can also name the accounts yourself."
  >
    <button disabled={savedWork.clientAccounts.items.length === 0} onclick={() => (dialog = {})}>New composite</button>
  </EmptyState>
{:else}
  <div class="row wrap choices">
    <div class="chooser">
      <ChoiceField
        label="Composite"
        options={[
          ...(all.length > 1 ? [[-1, 'All, side by side'] as const] : []),
          ...all.map(({ name }, place) => [place, name] as const),
        ]}
        bind:value={() => (chosen ? all.indexOf(chosen) : -1), (place) => (shownComposite.of = all[place]?.of)}
      />
    </div>
    <PeriodBar shown={shownComposite} />
    <span class="grow"></span>
    {#if chosen && 'composite' in chosen.of}
      {@const id = chosen.of.composite}
      <button onclick={() => (dialog = { id })}>Edit</button>
    {/if}
    <button onclick={() => (dialog = {})}>New composite</button>
    {#if chosen}<DocumentButton label="Factsheet" make={() => factsheetOf(chosen)} />{/if}
  </div>
  {#key books}
    <ViewExhibits view={{ kind: 'firm', part: 'composites', period: shownComposite.period, only: chosen?.of }} />
  {/key}
{/if}
{#if dialog}<CompositeDialog
    id={dialog.id}
    onsaved={(composite) => (shownComposite.of = { composite })}
    onclose={() => (dialog = null)}
  />{/if}

<style>
  .choices {
    align-items: end;
  }

  .chooser {
    width: 260px;
  }
</style>
