<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { LibraryItem, SeriesItem } from '$contract/strategies/library-item';
  import { datasetsFor } from '../../components/fields/library-choices';
  import { library } from '../../state/library.svelte';
  import { usualCashRate } from '../../state/portfolios.svelte';
  import type { PortfolioDraft } from './portfolio-draft.svelte';
  import { ratesFrom } from './rates';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import Field from '../../components/fields/Field.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import LibraryPicker from '../../components/fields/LibraryPicker.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import RebalancingFields from '../../components/RebalancingFields.svelte';
  import BenchmarkDialog from './BenchmarkDialog.svelte';

  const { draft }: { draft: PortfolioDraft } = $props();
  const { portfolio, measurement, client } = $derived(draft);
  let dialog = $state<{ id?: number } | null>(null);
  const savedBenchmark = $derived(
    measurement.benchmark && 'benchmark' in measurement.benchmark ? measurement.benchmark.benchmark : undefined,
  );
  const models = $derived(
    draft.contents.portfolios.filter(({ id, value }) => id !== draft.id && !value.client && !value.proposalFor),
  );
  const asSeries = (item: LibraryItem): SeriesItem | undefined => ('dataset' in item ? item : undefined);
  const noSaved = (): boolean => false;

  function chooseCurrency(currency: string | undefined): void {
    [measurement.currency, measurement.riskFree] = [currency, usualCashRate(currency)];
  }

  function chooseRates(id: number | undefined): void {
    const dataset = library.find(id);
    measurement.rates = dataset && ratesFrom(dataset);
  }
</script>

<FieldGroup title={draft.replaced ? 'Benchmark and period, for both' : 'Benchmark and period'}>
  <Field label="Benchmark">
    {#snippet children(id)}
      <div class="row">
        <div class="grow">
          <LibraryPicker
            {id}
            placeholder="None"
            item={measurement.benchmark}
            first={[
              { name: 'New benchmark…', source: 'A blend, a splice or a margin', choose: () => (dialog = {}) },
              { name: 'None', choose: () => (measurement.benchmark = undefined) },
            ]}
            onchoose={(item) => (measurement.benchmark = item)}
          />
        </div>
        {#if savedBenchmark}<IconButton
            label="Edit the benchmark"
            icon={Pencil}
            onclick={() => (dialog = { id: savedBenchmark })}
          />{/if}
        <button aria-label="New benchmark" onclick={() => (dialog = {})}>New</button>
      </div>
    {/snippet}
  </Field>
  <div class="pair">
    <MonthField label="From" blank="The start" bind:value={measurement.from} />
    <MonthField label="To" blank="The end" bind:value={measurement.to} />
  </div>
</FieldGroup>
<FieldGroup title="Fee and rebalancing" isOpen={false}>
  <div class="pair">
    <NumberField
      label="Fee"
      hint="A twelfth is taken each month. Left empty, it is the client's."
      unit="% a year"
      blank={String((client?.feeBps ?? 0) / 100)}
      bind:value={
        () => (portfolio.feeBps === undefined ? undefined : portfolio.feeBps / 1e4),
        (fee) => (portfolio.feeBps = fee && Number((fee * 1e4).toFixed(4)))
      }
    />
    {#if !portfolio.follows}
      <NumberField
        label="Trading cost"
        hint="Charged on every purchase and sale. 10 bps is 0.1% of the amount traded."
        unit="bps"
        blank="0"
        bind:value={portfolio.costBps}
      />
    {/if}
  </div>
  {#if !portfolio.follows}<RebalancingFields bind:months={portfolio.rebalanceMonths} bind:band={portfolio.band} />{/if}
</FieldGroup>
<FieldGroup title="Currency and cash{draft.currency ? `: ${draft.currency}` : ''}" isOpen={false}>
  {#if !client}<CurrencyField
      label="Currency"
      blank="The data's own"
      bind:value={() => measurement.currency, chooseCurrency}
    />{/if}
  {#if draft.currency}
    <div class="pair">
      <ChoiceField
        label="Exchange rates"
        options={[[undefined, 'None'], ...datasetsFor('rates').map(({ id, name }) => [id, name] as const)]}
        bind:value={() => measurement.rates?.dataset, chooseRates}
      />
      {#if measurement.rates}<CurrencyField label="Rates are per one" bind:value={measurement.rates.base} />{/if}
    </div>
  {/if}
  <Field label="Cash rate" hint="What cash earns. It must be in the portfolio's currency.">
    {#snippet children(id)}
      <LibraryPicker
        {id}
        placeholder="None: cash earns nothing"
        kinds={['yield', 'returns', 'prices']}
        item={measurement.riskFree}
        offers={noSaved}
        first={[{ name: 'None', choose: () => (measurement.riskFree = undefined) }]}
        onchoose={(item) => (measurement.riskFree = asSeries(item))}
      />
    {/snippet}
  </Field>
</FieldGroup>
<FieldGroup title="Name, model and statement" isOpen={false}>
  <TextField label="Name" value={portfolio.name} isRequired onchange={(name) => (portfolio.name = name)} />
  {#if models.length > 0 || portfolio.follows}
    <ChoiceField
      label="Follows the model"
      hint="It then has the model's holdings and rebalancing, with its own fee, currency and benchmark."
      options={[
        [undefined, 'None: it has its own holdings'],
        ...models.map(({ id, value }) => [id, value.name] as const),
      ]}
      bind:value={() => portfolio.follows, (model) => draft.follow(model)}
    />
  {/if}
  {#if client && !draft.replaced}
    <Field
      label="Account statement"
      remark="An imported file of dates, values and flows. Its actual returns are shown apart from the model's."
    >
      {#snippet children(id)}
        <LibraryPicker
          {id}
          placeholder="None"
          item={measurement.statement}
          offers={noSaved}
          first={[{ name: 'None', choose: () => (measurement.statement = undefined) }]}
          onchoose={(item) => (measurement.statement = asSeries(item))}
        />
      {/snippet}
    </Field>
  {/if}
</FieldGroup>
{#if dialog}<BenchmarkDialog
    id={dialog.id}
    onchange={(item) => (draft.measurement.benchmark = item)}
    onclose={() => (dialog = null)}
  />{/if}
