<script lang="ts">
  import { hasReturns, type Basis } from '$contract/data/dataset';
  import type { DatasetDetail } from '$contract/library/entries';
  import { KIND_LABELS } from '$display/data-labels';
  import { isFund, showFund } from '../../state/funds.svelte';
  import { library } from '../../state/library.svelte';
  import { goTo } from '../../state/navigation.svelte';
  import { fundFactsheet } from '$display/fund-factsheet';
  import { cashRateFor } from '../../state/cash-rates.svelte';
  import { act } from '../../state/notices.svelte';
  import { studies } from '../../state/study.svelte';
  import { exclude, setBasis } from './adjusting';
  import { matches } from './dataset-words';
  import BusyButton from '../../components/BusyButton.svelte';
  import DocumentButton from '../../components/DocumentButton.svelte';
  import NoteView from '../../components/exhibits/NoteView.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import FundHolders from '../../components/FundHolders.svelte';
  import ExcludeDialog from './ExcludeDialog.svelte';
  import InstrumentLine from './InstrumentLine.svelte';
  import SeriesDialog from './SeriesDialog.svelte';
  import SeriesTable from './SeriesTable.svelte';

  const { detail, query }: { detail: DatasetDetail; query: string } = $props();
  let isExcluding = $state(false);
  let isDescribing = $state(false);

  /** An account's series follows its books, and is changed there. */
  const isImported = $derived(!library.find(detail.id)?.keptFor);
  const found = $derived(detail.outline.series.filter(({ name }) => matches(name, query)));
  const series = $derived(found.length > 0 ? found : detail.outline.series);
  const shown = $derived(series.find(({ name }) => name === library.shownSeries) ?? series.at(0));

  function testStrategy(name: string): void {
    studies.begin(detail.name, {
      dataset: detail.id,
      series: name,
    });
    goTo('Strategies');
  }
</script>

{#if shown}
  {@const { name, kind, basis } = shown}
  <div class="card stack">
    <SeriesTable {series} selected={name} onselect={(chosen) => (library.shownSeries = chosen)}>
      {#snippet holds(row)}{KIND_LABELS[row.kind]}{row.basis === 'excess' ? ', over cash' : ''}{row.currency
          ? `, ${row.currency}`
          : ''}{row.record && row.record !== 'actual' ? `, ${row.record}` : ''}{/snippet}
    </SeriesTable>
    {#if isFund(shown) && isImported}<InstrumentLine item={{ dataset: detail.id, series: name }} />{/if}
    <div class="row wrap">
      {#if hasReturns(kind) && isImported}
        <select
          aria-label="What the returns of {name} include"
          title="A factor or a long-short return is over cash already. The cash rate is taken off an ordinary return."
          value={basis}
          onchange={({ currentTarget }) => act(() => setBasis(detail, name, currentTarget.value as Basis))}
        >
          <option value="total">Ordinary return</option>
          <option value="excess">Return over cash</option>
        </select>
      {/if}
      {#if isImported}
        <button onclick={() => (isDescribing = true)}>Name and facts…</button>
        <button onclick={() => (isExcluding = true)}>Exclude dates…</button>
        <BusyButton work={() => exclude(detail, { series: name })}>Exclude the series</BusyButton>
      {/if}
      <span class="grow"></span>
      {#if isFund(shown)}<FundHolders item={{ dataset: detail.id, series: name }} />{/if}
      {#if isFund(shown)}<button onclick={() => showFund({ dataset: detail.id, series: name })}>
          Open its page
        </button>{/if}
      {#if hasReturns(kind)}<DocumentButton
          label="Factsheet"
          make={() => fundFactsheet(detail, name, (study) => cashRateFor(study, shown.currency))}
        />
        <button class="primary" onclick={() => testStrategy(name)}> Test a strategy on it </button>{/if}
    </div>
  </div>
  {#key detail.version}<ViewExhibits view={{ kind: 'series', dataset: detail.id, series: name }} />{/key}
  {#if isDescribing}<SeriesDialog
      {detail}
      series={shown}
      onrenamed={(to) => (library.shownSeries = to)}
      onclose={() => (isDescribing = false)}
    />{/if}
  {#if isExcluding}<ExcludeDialog {detail} series={shown} onclose={() => (isExcluding = false)} />{/if}
{:else}
  <p class="card">Every series is excluded. Put them back under Data checks.</p>
{/if}
{#if detail.notes.length > 0}
  <NoteView exhibit={{ type: 'note', id: 'read', title: 'How it was read', tone: 'plain', paragraphs: detail.notes }} />
{/if}
