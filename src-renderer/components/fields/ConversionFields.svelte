<!-- @component The currency of the figures, and the exchange rates that convert series to it. -->
<script lang="ts">
  import { quoted } from '$contract/basics/wording';
  import type { Study } from '$contract/strategies/study';
  import { cashRateFor, seriesBehind } from '../../state/cash-rates.svelte';
  import { notices } from '../../state/notices.svelte';
  import CurrencyField from './CurrencyField.svelte';
  import DatasetField from './DatasetField.svelte';
  import { likelyRates } from './library-choices';

  interface Props {
    study: Pick<Study, 'data' | 'currency' | 'rates' | 'riskFree'>;
    /** That the figures are in while none is chosen. */
    dataCurrency?: string;
  }
  let { study = $bindable(), dataCurrency }: Props = $props();

  /** A cash rate belongs to one currency, so it changes with the currency. */
  function followWithCashRate(currency: string): void {
    const earlier = seriesBehind(study, study.riskFree)?.series;
    if (study.riskFree !== undefined && (earlier?.currency ?? currency) === currency) return;
    study.riskFree = cashRateFor(study, currency);
    if (earlier && study.riskFree === undefined)
      notices.tell({
        text: `The cash rate ${quoted(earlier.name)} is in ${earlier.currency}, so it was removed. Choose one in ${currency}.`,
      });
  }

  function chooseCurrency(currency: string | undefined): void {
    study.currency = currency;
    study.rates = currency ? (study.rates ?? likelyRates(study)) : undefined;
    const shown = currency ?? dataCurrency;
    if (shown) followWithCashRate(shown);
  }

  function chooseRates(dataset: string | undefined): void {
    study.rates = dataset === undefined ? undefined : likelyRates(study, dataset);
  }
</script>

<CurrencyField
  label="Currency"
  hint="Every series that states another currency is converted to it, without hedging."
  blank="The data's own"
  bind:value={() => study.currency, chooseCurrency}
/>
{#if study.currency}
  <DatasetField
    label="Exchange rates"
    use="rates"
    none="None"
    {study}
    bind:value={() => study.rates?.dataset, chooseRates}
  />
  {#if study.rates}
    <CurrencyField
      label="Rates are per one"
      hint="For columns named after a currency, such as USD. Pairs such as EURUSD need none."
      bind:value={study.rates.base}
    />
  {/if}
{/if}
