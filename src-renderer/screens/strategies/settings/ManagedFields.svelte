<script lang="ts">
  import type { ManagedStrategy, Scale } from '$contract/strategy';
  import type { Study } from '$contract/study';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import TypeField, { type Variants } from '../../../components/fields/TypeField.svelte';
  import ForecastFields from './ForecastFields.svelte';

  interface Props {
    study: Study;
    earlier: string[];
    strategy: ManagedStrategy;
  }
  let { study, earlier, strategy = $bindable() }: Props = $props();

  const SCALES: Variants<Scale> = [
    ['A target volatility', { type: 'target', volatility: 0.12 }],
    ["The base's volatility so far", { type: 'match-expanding', minMonths: 120 }],
    ['Whole period (looks ahead)', { type: 'match-in-sample' }],
  ];
</script>

<SeriesField
  label="Base"
  hint="The series or strategy whose risk is managed."
  {study}
  strategies={earlier}
  bind:value={strategy.of}
/>
<FieldGroup title="Exposure">
  <TypeField
    label="Aim at"
    hint="Sets the constant c in: exposure = c ÷ forecast risk."
    variants={SCALES}
    bind:value={strategy.scale}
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
<FieldGroup title="Risk forecast"><ForecastFields bind:forecast={strategy.forecast} /></FieldGroup>
<FieldGroup title="Costs">
  <NumberField
    label="Trading cost"
    hint="Charged on every purchase and sale. 10 bps is 0.1% of the amount traded."
    unit="bps"
    range={[0, 100, 1]}
    blank="0"
    bind:value={strategy.costBps}
  />
  <NumberField
    label="Borrowing spread"
    hint="Paid each year, on top of the cash rate, on exposure above 100%."
    unit="bps"
    range={[0, 300, 5]}
    blank="0"
    bind:value={strategy.borrowSpreadBps}
  />
  <ChoiceField
    label="Trades are measured from"
    hint="The papers ignore that the market moves the position during the month."
    options={[
      ['drifted', 'The position after the market moved'],
      ['target', "Last month's target, as in the papers"],
    ]}
    bind:value={() => strategy.turnover ?? 'drifted', (value) => (strategy.turnover = value)}
  />
</FieldGroup>
