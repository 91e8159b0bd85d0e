<!-- @component The instrument that a series is, or is a part of: its codes, its last quote and its other series. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { quoted } from '$contract/basics/wording';
  import type { Instrument } from '$contract/data/instrument';
  import type { SeriesItem } from '$contract/strategies/library-item';
  import { call } from '../../host/service';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import { joinInstruments, separateInstruments } from './instruments';

  const { item }: { item: SeriesItem } = $props();
  const instrument = new Live<Instrument>();
  $effect(() => {
    const input = { item: { ...item }, data: library.datasets };
    instrument.request(() => call('instruments.describe', { item: input.item }));
  });

  function summaryOf({ codes, lastQuote, listings }: Instrument): string {
    const price = lastQuote?.price.toLocaleString('en-GB', { maximumFractionDigits: 6 });
    const source = listings.length > 1 ? `, from ${lastQuote?.from.datasetName}` : '';
    const quote = lastQuote
      ? `Last quoted at ${[lastQuote.currency, price].join(' ').trim()} on ${dateLabel(lastQuote.date)}${source}`
      : 'No close as quoted';
    return [codes.isin, codes.ticker, quote].filter(Boolean).join(' · ');
  }
</script>

{#if instrument.value}
  {@const { listings } = instrument.value}
  {@const [main, own] = [
    listings[0],
    listings.find(({ dataset, series }) => dataset === item.dataset && series === item.series),
  ]}
  <div class="row wrap" role="group" aria-label="Instrument">
    <p class="muted grow">
      {summaryOf(instrument.value)}
      {#if listings.length > 1}<br />One instrument with
        {listings.flatMap((each) => (each === own ? [] : `${quoted(each.series)} in ${each.datasetName}`)).join(', ')}.
        Its returns are from {main.datasetName}.{/if}
    </p>
    {#if own && listings.length > 1}
      {#if own !== main}
        <BusyButton work={() => joinInstruments([{ main: own, other: main }])}>Use these returns</BusyButton>
      {/if}
      <BusyButton work={() => separateInstruments([own])}>Separate</BusyButton>
    {/if}
  </div>
{/if}
