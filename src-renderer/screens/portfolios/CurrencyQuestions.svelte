<!-- @component Asks, in place, what currency a file is in and which rates convert it. Neither is ever guessed. -->
<script lang="ts">
  import { listed, quoted } from '$contract/basics/wording';
  import type { DatasetEntry } from '$contract/library/entries';
  import type { Measurement } from '$contract/portfolios/saved-portfolios';
  import { pickFiles } from '../../host/picked-files';
  import { call } from '../../host/service';
  import { startImport } from '../../state/importing.svelte';
  import { library } from '../../state/library.svelte';
  import { act, notices } from '../../state/notices.svelte';
  import type { CurrencyGaps } from './currency-gaps';
  import { ratesFrom } from './rates';
  import BusyButton from '../../components/BusyButton.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';

  interface Props {
    gaps: CurrencyGaps;
    onrates: (rates: Measurement['rates']) => unknown;
    /** Called just before an import takes the screen. */
    onleave?: () => unknown;
  }
  const { gaps, onrates, onleave }: Props = $props();
  const likely = $derived([...new Set([gaps.currency, 'USD', 'EUR', 'GBP'])]);
  const candidates = $derived(
    library.datasets.filter(({ outline }) => outline.series.some(({ kind }) => kind === 'exchange-rates')),
  );

  async function importRates(): Promise<void> {
    const files = await pickFiles('files');
    if (files.length > 0) onleave?.();
    startImport(files);
  }

  async function stateCurrency({ id, name }: DatasetEntry, currency: string): Promise<void> {
    const { adjustments, version } = await call('datasets.detail', { id });
    await library.change('datasets.adjust', {
      id,
      summary: `Stated its currency as ${currency}.`,
      adjustments: { ...adjustments, currency },
    });
    notices.tell({
      text: `${quoted(name)} is in ${currency}.`,
      undo: () => library.change('datasets.undo', { id, undoVersion: version }),
    });
  }
</script>

{#each gaps.unstated as { dataset, names } (dataset.id)}
  <section class="card stack" aria-label="Currency of {dataset.name}">
    <div>
      <h2>Which currency is {quoted(dataset.name)} in?</h2>
      <p>
        The file does not say, so {listed(names, 5)} cannot be shown in {gaps.currency} yet. The answer is kept for the whole
        file. If its funds differ, set each one's under Data.
      </p>
    </div>
    <div class="row wrap answers">
      {#each likely as currency (currency)}<BusyButton work={() => stateCurrency(dataset, currency)}>
          {currency}
        </BusyButton>{/each}
      <div class="other">
        <CurrencyField
          label="Another"
          blank="CHF"
          bind:value={
            () => undefined, (currency: string | undefined) => currency && act(() => stateCurrency(dataset, currency))
          }
        />
      </div>
    </div>
  </section>
{:else}
  <section class="card stack" aria-label="Exchange rates">
    <div>
      <h2>Which rates turn {listed(gaps.unconverted)} into {gaps.currency}?</h2>
      <p>
        Returns and sums are converted at the rates of their own dates, without hedging.
        {#if candidates.length === 0}The library has no exchange rates yet. The European Central Bank's file of
          reference rates will do.{/if}
      </p>
    </div>
    <div class="row wrap">
      {#each candidates as dataset (dataset.id)}
        {@const rates = ratesFrom(dataset)}
        <button type="button" class="primary" onclick={() => onrates(rates)}>
          Use {dataset.name}, per one {rates.base}
        </button>
      {/each}
      <button type="button" onclick={() => act(importRates)}>Import exchange rates</button>
    </div>
  </section>
{/each}

<style>
  section {
    border-left: 3px solid var(--warning);
  }

  .answers {
    align-items: end;
  }

  .other {
    width: 72px;
  }
</style>
