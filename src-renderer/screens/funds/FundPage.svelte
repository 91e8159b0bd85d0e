<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import type { ViewOf } from '$contract/exhibits/view';
  import type { SeriesItem } from '$contract/strategies/library-item';
  import { referencesOf } from '$contract/strategies/settings';
  import type { Study } from '$contract/strategies/study';
  import { heldFundFactsheet } from '$display/fund-factsheet';
  import { getFundActions } from '../../components/exhibits/context';
  import { seriesBehind } from '../../state/cash-rates.svelte';
  import AddToPortfolio from '../../components/AddToPortfolio.svelte';
  import DocumentButton from '../../components/DocumentButton.svelte';
  import ExhibitCard from '../../components/exhibits/ExhibitCard.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import FundHolders from '../../components/FundHolders.svelte';
  import IconButton from '../../components/IconButton.svelte';

  const FACTS_AT_FIRST = 16;
  interface Props {
    exhibits: Exhibit[];
    view: ViewOf<'universes'>;
    onback: () => void;
  }
  const { exhibits, view, onback }: Props = $props();
  const isSmallPrint = (exhibit: Exhibit): boolean => exhibit.type === 'note' && exhibit.tone === 'small-print';
  const funds = getFundActions();
  const facts = $derived(exhibits.filter((exhibit) => exhibit.type === 'table').find(({ id }) => id === 'fund-facts'));
  const place = $derived(facts ? exhibits.indexOf(facts) : 0);
  let showsAllFacts = $state(false);

  function heldItem(study: Study): SeriesItem | undefined {
    const held = seriesBehind(study, referencesOf(study.strategies[0]).at(0));
    return held && { dataset: held.dataset.id, series: held.series.name };
  }
</script>

{#if facts?.holding}
  {@const { holding, rows } = facts}
  {@const name = facts.columns[0].label}
  {@const item = heldItem(holding)}
  <div class="row wrap">
    <IconButton label="Close the page" icon={ArrowLeft} onclick={onback} />
    <h2 class="grow">{name}</h2>
    <div class="row wrap">
      {#if funds?.hasShortlist}
        <button onclick={() => funds.toggle(name)}>
          {funds.isShortlisted(name) ? 'Take off the shortlist' : 'Add to the shortlist'}
        </button>
      {/if}
      {#if item}<FundHolders {item} /><AddToPortfolio {item} />{/if}
      <DocumentButton label="Make its factsheet" make={() => heldFundFactsheet(holding)} />
    </div>
  </div>
  <ExhibitList exhibits={exhibits.slice(0, place)} />
  <ExhibitCard exhibit={facts}>
    <dl>
      {#each showsAllFacts ? rows : rows.slice(0, FACTS_AT_FIRST) as { label, values }, index (index)}
        <div>
          <dt class="muted">{label}</dt>
          <dd title={String(values[0])}>{values[0]}</dd>
        </div>
      {/each}
    </dl>
    {#if !showsAllFacts && rows.length > FACTS_AT_FIRST}
      <div><button class="quiet" onclick={() => (showsAllFacts = true)}>Show all {rows.length} facts</button></div>
    {/if}
  </ExhibitCard>
  <ExhibitList exhibits={exhibits.slice(place + 1).filter((exhibit) => !isSmallPrint(exhibit))} />
  <ViewExhibits view={{ ...view, part: 'fund-managed', board: { ...view.board, fund: name } }}>
    {#snippet children(managed)}<ExhibitList
        exhibits={managed.filter(({ id }) => id.startsWith('fund-managed'))}
      />{/snippet}
  </ViewExhibits>
  <ExhibitList exhibits={exhibits.filter(isSmallPrint)} />
{/if}

<style>
  h2 {
    flex-basis: 320px;
    font-size: 16px;
  }

  dd {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    line-clamp: 3;
  }

  dl {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(140px, 1fr));
    gap: 8px 16px;
  }
</style>
