<!-- @component The currency of the figures, and the exchange rates that convert series to it. -->
<script lang="ts">
  import type { Study } from '$contract/strategies/study';
  import { cashRateFor, seriesBehind } from '../../state/cash-rates.svelte';
  import CurrencyField from './CurrencyField.svelte';
  import DatasetField from './DatasetField.svelte';
  import { likelyRates } from './library-choices';

  let { study = $bindable() }: { study: Pick<Study, 'data' | 'currency' | 'rates' | 'riskFree'> } = $props();

  function chooseCurrency(currency: string | undefined): void {
    study.currency = currency;
    study.rates = currency ? (study.rates ?? likelyRates(study)) : undefined;
    const cashCurrency = seriesBehind(study, study.riskFree)?.series.currency;
    if (currency && (study.riskFree === undefined || (cashCurrency && cashCurrency !== currency)))
      study.riskFree = cashRateFor(study, currency);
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
