<script lang="ts">
  import type { MinimumVarianceStrategy, SelectionStrategy } from '$contract/strategies/selection';
  import type { Variants } from '../../../components/fields/variants';
  import type { Scope } from './scope';
  import { usualForecast, usualWindow } from './signal-variants';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import ListItem from '../../../components/fields/ListItem.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import TypeField from '../../../components/fields/TypeField.svelte';
  import UniverseField from '../../../components/fields/UniverseField.svelte';
  import SelectionTrading from './SelectionTrading.svelte';
  import ForecastFields from './ForecastFields.svelte';
  import OptionalPart from './OptionalPart.svelte';
  import ScreenFields from './ScreenFields.svelte';
  import SortFields from './SortFields.svelte';
  import WindowFields from './WindowFields.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: SelectionStrategy } = $props();
  const { study, strategies } = $derived(scope);

  const MODELS: Variants<MinimumVarianceStrategy['model']> = {
    'single-factor': ['Beta and own risk (single factor)', () => ({})],
    shrunk: ['A shrunk covariance', () => ({ maxWeight: 0.2 })],
  };

  function addScreen(): void {
    strategy.screens = [
      ...(strategy.screens ?? []),
      { type: 'drop-riskiest', signal: { type: 'volatility', ...usualWindow(scope) }, share: 0.25 },
    ];
  }
</script>

<UniverseField {study} bind:value={strategy.universe} />
{#if strategy.type === 'sort'}
  <SortFields {scope} bind:strategy />
{:else if strategy.type === 'signed'}
  <NumberField label="Formation period" unit="months" range={[1, 36, 1]} bind:value={strategy.months} />
  <ChoiceField
    label="Buy what beat"
    options={[
      [undefined, 'Cash (time series)'],
      ['mean', "The universe's mean (cross section)"],
    ]}
    bind:value={strategy.against}
  />
{:else if strategy.type === 'minimum-variance'}
  <TypeField label="Measure risk by" variants={MODELS} bind:value={strategy.model} />
  <WindowFields bind:span={strategy} />
  {#if strategy.model.type === 'shrunk'}
    <NumberField
      label="Largest weight"
      unit="%"
      range={[1, 100, 1]}
      blank="No cap"
      blankAt={100}
      bind:value={strategy.model.maxWeight}
    />
  {:else}
    <SeriesField label="Market" none="The universe's average" {study} {strategies} bind:value={strategy.model.market} />
  {/if}
{/if}
<FieldGroup title="Before choosing" isOpen={false}>
  {#each strategy.screens ?? [] as screen, place (screen)}
    <ListItem name="Screen {place + 1}" onremove={() => strategy.screens?.splice(place, 1)}>
      <ScreenFields {scope} bind:screen={() => screen, (changed) => strategy.screens?.splice(place, 1, changed)} />
    </ListItem>
  {/each}
  <button onclick={addScreen}>Add a screen</button>
  <OptionalPart
    label="Scale each asset to the same risk"
    initial={() => ({ forecast: usualForecast(scope), volatility: 0.1 })}
    bind:value={strategy.normalize}
  />
  {#if strategy.normalize}
    <NumberField
      label="Volatility of each asset"
      unit="%"
      range={[1, 40, 1]}
      bind:value={strategy.normalize.volatility}
    />
    <ForecastFields {scope} bind:forecast={strategy.normalize.forecast} />
  {/if}
</FieldGroup>
<SelectionTrading bind:strategy>
  <NumberField
    label="Delisting return"
    hint="What a holding earns on top when its data stops. −30% is usual for failures."
    unit="%"
    range={[-100, 0, 5]}
    blank="0"
    blankAt={0}
    bind:value={strategy.delistingReturn}
  />
</SelectionTrading>
