<script lang="ts">
  import type { ManagedStrategy } from '$contract/strategies/strategy';
  import { someSeries } from '../../../components/fields/library-choices';
  import type { Scope } from './scope';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import OptionalPart from './OptionalPart.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: ManagedStrategy } = $props();

  function chooseWeeks(weeks: ManagedStrategy['rebalanceWeeks']): void {
    [strategy.rebalanceWeeks, strategy.rebalanceMonths] = [weeks, undefined];
  }
</script>

<FieldGroup title="More on costs" isOpen={false}>
  <NumberField
    label="Borrowing spread"
    hint="Paid each year, on top of the cash rate, on exposure above 100%."
    unit="bps"
    range={[0, 300, 5]}
    blank="0"
    bind:value={strategy.borrowSpreadBps}
  />
  <OptionalPart
    label="Trading costs more in stress"
    initial={() => ({ volatility: 0.3, costBps: (strategy.costBps ?? 10) + 4 })}
    bind:value={strategy.stress}
  />
  {#if strategy.stress}
    <div class="pair">
      <NumberField label="Above a forecast of" unit="%" bind:value={strategy.stress.volatility} />
      <NumberField label="It costs" unit="bps" bind:value={strategy.stress.costBps} />
    </div>
  {/if}
</FieldGroup>
<FieldGroup title="Trading" isOpen={false}>
  <ChoiceField
    label="Rebalance"
    options={[
      [1, 'Every week'],
      [2, 'Every two weeks'],
      [undefined, 'At month ends'],
    ]}
    bind:value={() => strategy.rebalanceWeeks, chooseWeeks}
  />
  {#if !strategy.rebalanceWeeks}
    <NumberField
      label="Months between trades"
      unit="months"
      range={[1, 24, 1]}
      blank="1"
      bind:value={strategy.rebalanceMonths}
    />
  {/if}
  <NumberField
    label="Trading delay"
    hint="Trading days from a decision to its trade."
    unit="days"
    range={[0, 10, 1]}
    blank="0"
    bind:value={strategy.delayDays}
  />
  <NumberField
    label="No-trade band"
    hint="A change of exposure this small is not traded."
    unit="%"
    range={[0, 50, 1]}
    blank="0"
    bind:value={strategy.band}
  />
  <ChoiceField
    label="Trades are measured from"
    hint="The papers ignore that the market moves the position during the month."
    options={[
      ['drifted', 'The position as it has drifted'],
      ['target', 'The last target, as in the papers'],
    ]}
    bind:value={() => strategy.turnover ?? 'drifted', (value) => (strategy.turnover = value)}
  />
  <OptionalPart
    label="Get leverage from an instrument"
    hint="Holds some of a high-beta instrument, such as call options, in place of borrowing."
    initial={() => ({ series: someSeries(scope.study)[0], beta: 3 })}
    bind:value={strategy.leverage}
  />
  {#if strategy.leverage}
    <SeriesField
      label="Instrument"
      study={scope.study}
      strategies={scope.strategies}
      bind:value={strategy.leverage.series}
    />
    <NumberField label="Its beta to the base" range={[1.5, 10, 0.5]} bind:value={strategy.leverage.beta} />
  {/if}
</FieldGroup>
