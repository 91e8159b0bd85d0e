<script lang="ts">
  import type { PricingSettings } from '$contract/accounts/account';
  import { likelyBase } from '$contract/data/rates';
  import { library } from '../../../state/library.svelte';
  import { act } from '../../../state/notices.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../../components/fields/CurrencyField.svelte';
  import { changePricing, currentPricing } from '../securities.svelte';

  const { rates } = $derived(currentPricing());
  const all = $derived(
    library.datasets.filter(({ outline }) => outline.series.some(({ kind }) => kind === 'exchange-rates')),
  );
  const only = $derived(all.length === 1 ? { dataset: all[0].id, base: likelyBase(all[0].outline) } : undefined);
  const used = $derived(rates ?? only);
  const isDeleted = $derived(rates !== undefined && !all.some(({ id }) => id === rates.dataset));
  const options = $derived<[number | undefined, string][]>([
    ...(used ? [] : [[undefined, 'Not chosen'] satisfies [undefined, string]]),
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
      {:else if !used}
        The library has several. Choose those that all accounts are valued at.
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
