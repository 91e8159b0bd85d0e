<script lang="ts">
  import type { ManagedStrategy, Scale } from '$contract/strategies/strategy';
  import type { Variants } from '../../../components/fields/variants';
  import type { Scope } from './scope';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import TypeField from '../../../components/fields/TypeField.svelte';
  import CostFields from './CostFields.svelte';
  import ForecastFields from './ForecastFields.svelte';
  import ManagedTrading from './ManagedTrading.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: ManagedStrategy } = $props();

  const SCALES: Variants<Scale> = {
    target: ['A target volatility', () => ({ volatility: 0.12 })],
    'match-expanding': ["The base's volatility so far", () => ({ minMonths: 120 })],
    'match-in-sample': ['Whole period (looks ahead)', () => ({})],
  };
</script>

<SeriesField
  label="Base"
  hint="The series or strategy whose risk is managed."
  study={scope.study}
  strategies={scope.strategies}
  bind:value={strategy.of}
/>
{#if strategy.scale.type === 'target'}
  <NumberField label="Target volatility" unit="%" range={[1, 30, 0.5]} bind:value={strategy.scale.volatility} />
{:else if strategy.scale.type === 'match-expanding'}
  <NumberField
    label="History before starting"
    hint="The months needed for a first estimate of the scale."
    unit="months"
    range={[12, 240, 6]}
    bind:value={strategy.scale.minMonths}
  />
{/if}
<NumberField
  label="Highest exposure"
  hint="Above 100% the strategy borrows. Empty the box for no cap."
  unit="%"
  range={[25, 300, 5]}
  blank="No cap"
  blankAt={300}
  bind:value={strategy.maxExposure}
/>
<CostFields bind:strategy />
<FieldGroup title="More on exposure" isOpen={false}>
  <TypeField
    label="Aim at"
    hint="Sets the constant c in: exposure = c ÷ forecast risk."
    variants={SCALES}
    bind:value={strategy.scale}
  />
  <NumberField label="Lowest exposure" unit="%" range={[0, 100, 5]} blank="0" bind:value={strategy.minExposure} />
  <ChoiceField
    label="When volatility doubles"
    hint="Exposure is c ÷ volatility, or c ÷ variance."
    options={[
      [1, 'Hold half as much (volatility)'],
      [2, 'Hold a quarter as much (variance)'],
    ]}
    bind:value={strategy.power}
  />
</FieldGroup>
<FieldGroup title="Risk forecast" isOpen={false}>
  <ForecastFields {scope} bind:forecast={strategy.forecast} />
</FieldGroup>
<ManagedTrading {scope} bind:strategy />
