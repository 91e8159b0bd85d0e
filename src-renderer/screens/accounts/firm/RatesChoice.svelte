<script lang="ts">
  import type { PricingSettings } from '$contract/accounts/account';
  import { likelyAccountRates, likelyBase } from '$contract/data/rates';
  import { library } from '../../../state/library.svelte';
  import { act } from '../../../state/notices.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import { changePricing, currentPricing } from '../securities.svelte';

  const { rates } = $derived(currentPricing());
  const all = $derived(
    library.datasets.filter(({ outline }) => outline.series.some(({ kind }) => kind === 'exchange-rates')),
  );
  const likely = $derived(rates ? undefined : likelyAccountRates(all));
  const used = $derived(rates ?? (likely && { dataset: likely.dataset, base: likely.base }));
  const isDeleted = $derived(rates !== undefined && !all.some(({ id }) => id === rates.dataset));
  const options = $derived<[number | undefined, string][]>([
    ...(rates && isDeleted ? [[rates.dataset, 'Deleted'] satisfies [number, string]] : []),
    ...all.map(({ id, name }): [number, string] => [id, name]),
  ]);

  const set = (chosen: PricingSettings['rates']): void =>
    void act(() => changePricing((pricing) => ({ ...pricing, rates: chosen })));

  function choose(dataset: number | undefined): void {
    const entry = library.find(dataset);
    if (entry) set({ dataset: entry.id, base: likelyBase(entry.outline) });
  }
</script>

<section class="card row wrap" aria-label="Exchange rates of accounts">
  <div class="grow">
    <h2>Exchange rates</h2>
    <p class="muted">
      {#if all.length === 0}
        The library has none. Import a file of rates to value accounts that have more than one currency.
      {:else if likely?.doubt}
        <span class="badge warning">To confirm</span> {likely.doubt}
      {:else}
        Every account is valued at these, each day at the latest rate up to that day.
      {/if}
    </p>
  </div>
  {#if all.length > 0}
    <ChoiceField label="Rates from" {options} bind:value={() => used?.dataset, choose} />
    {#if used}
      <div class="base">
        <CurrencyField
          label="Rates are per one"
          hint="For columns named after a currency, such as USD. Pairs such as EURUSD need none."
          bind:value={() => used.base, (base) => set({ ...used, base })}
        />
      </div>
      {#if likely?.doubt}<button onclick={() => set(used)}>That is right</button>{/if}
    {/if}
  {/if}
</section>

<style>
  .grow {
    flex-basis: 260px;
  }

  .base {
    width: 110px;
  }
</style>
