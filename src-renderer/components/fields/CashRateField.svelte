<!-- @component Picks a cash rate, and offers to make it the library's default for its currency. -->
<script lang="ts">
  import type { HasData } from '$compose/strategies/study-edits';
  import { cashRateFor, cashRates, seriesBehind, setDefaultCashRate } from '../../state/cash-rates.svelte';
  import BusyButton from '../BusyButton.svelte';
  import SeriesField from './SeriesField.svelte';

  interface Props {
    study: HasData;
    /** The currency of the figures, where it is known. */
    currency: string | undefined;
    /** The label of the choice of no rate. */
    none?: string;
    value: string | undefined;
  }

  let { study, currency, none = 'None: cash earns nothing', value = $bindable() }: Props = $props();
  const chosen = $derived(seriesBehind(study, value));
  const own = $derived(chosen?.series.currency ?? currency);
  const usual = $derived(cashRates().find((rate) => rate.currency === own));
</script>

<SeriesField
  label="Cash rate"
  hint="What uninvested money earns, and what borrowing costs before its spread. Sharpe ratios are measured over it."
  {none}
  kinds={['yield', 'returns', 'prices']}
  {study}
  bind:value
/>
{#if chosen && own && (usual?.dataset !== chosen.dataset.id || usual.series !== chosen.series.name)}
  {@const rate = { currency: own, dataset: chosen.dataset.id, series: chosen.series.name }}
  <BusyButton look="quiet" work={() => setDefaultCashRate(rate)}>Make it the default for {own}</BusyButton>
{:else if value === undefined && usual}
  <button class="quiet" onclick={() => (value = cashRateFor(study, own))}>Use the default for {own}</button>
{/if}
