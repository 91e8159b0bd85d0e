<!-- @component How an optimised mix is found. -->
<script lang="ts">
  import { DEFAULT_OPTIMISED, type Objective, type OptimisedStrategy } from '$contract/strategies/optimised';
  import { OBJECTIVE_LABELS } from '$display/describe/optimised';
  import ChoiceField from './ChoiceField.svelte';
  import NumberField from './NumberField.svelte';

  type Rule = Pick<OptimisedStrategy, 'objective' | 'volatility' | 'months' | 'covariance' | 'minWeight' | 'maxWeight'>;
  const { rule, onchange }: { rule: Rule; onchange: (change: Partial<Rule>) => unknown } = $props();
  const FIRST_VOLATILITY = 0.08;

  function aimAt(objective: Objective): void {
    const unlimited = objective === 'equal-risk' && { minWeight: undefined, maxWeight: undefined };
    onchange({ objective, volatility: objective === 'max-return' ? FIRST_VOLATILITY : undefined, ...unlimited });
  }
</script>

<ChoiceField
  label="Aim"
  options={Object.entries(OBJECTIVE_LABELS) as [Objective, string][]}
  bind:value={() => rule.objective, aimAt}
/>
{#if rule.objective === 'max-return'}
  <NumberField
    label="Volatility, at most"
    unit="%"
    bind:value={() => rule.volatility, (volatility) => onchange({ volatility })}
  />
{/if}
{#if rule.objective !== 'equal-risk'}
  <NumberField
    label="Each, at least"
    unit="%"
    blank="0"
    bind:value={() => rule.minWeight, (minWeight) => onchange({ minWeight })}
  />
  <NumberField
    label="Each, at most"
    unit="%"
    blank="100"
    bind:value={() => rule.maxWeight, (maxWeight) => onchange({ maxWeight })}
  />
{/if}
<NumberField
  label="Found from the last"
  unit="months"
  blank={String(DEFAULT_OPTIMISED.months)}
  bind:value={() => rule.months, (months) => onchange({ months })}
/>
<ChoiceField
  label="Risk"
  options={[
    ['shrunk', 'Shrunk'],
    ['sample', 'As measured'],
  ] as const}
  bind:value={() => rule.covariance ?? DEFAULT_OPTIMISED.covariance, (covariance) => onchange({ covariance })}
/>
