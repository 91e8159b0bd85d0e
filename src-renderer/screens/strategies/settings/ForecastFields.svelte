<script lang="ts">
  import type { Forecast } from '$contract/forecast';
  import { MONTHLY_FORECAST } from '$contract/presets';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TypeField, { type Variants } from '../../../components/fields/TypeField.svelte';

  let { forecast = $bindable() }: { forecast: Forecast } = $props();

  const FORECASTS: Variants<Forecast> = [
    ["Last month's daily returns", { type: 'realized-month' }],
    ['A window of daily returns', { type: 'rolling', days: 126 }],
    ['Daily returns, recent ones most', { type: 'ewma', lambda: 0.94 }],
    ['A window of monthly returns', MONTHLY_FORECAST],
  ];
</script>

<TypeField label="Forecast risk from" variants={FORECASTS} bind:value={forecast} />
{#if forecast.type === 'rolling'}
  <NumberField
    label="Window"
    hint="Variance = days in a year × the mean squared daily return."
    unit="days"
    range={[10, 504, 1]}
    bind:value={forecast.days}
  />
{:else if forecast.type === 'ewma'}
  <NumberField
    label="Memory"
    hint="The decay λ in: variance = λ × yesterday's + (1 − λ) × today's squared return. Higher is slower and steadier."
    range={[0.8, 0.998, 0.002]}
    bind:value={forecast.lambda}
  />
{:else if forecast.type === 'rolling-months'}
  <NumberField
    label="Window"
    hint="Variance = 12 × the sample variance of monthly returns."
    unit="months"
    range={[3, 60, 1]}
    bind:value={forecast.months}
  />
{/if}
