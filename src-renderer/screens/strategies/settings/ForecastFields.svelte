<script lang="ts">
  import { DEFAULT_FIT_MONTHS, DEFAULT_REFIT_MONTHS, type Forecast } from '$contract/strategies/forecast';
  import { referencesOf } from '$contract/strategies/settings';
  import { LIKELY, someDataset, someSeries } from '../../../components/fields/library-choices';
  import type { Variants } from '../../../components/fields/variants';
  import type { Scope } from './scope';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import DatasetField from '../../../components/fields/DatasetField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import SeriesList from '../../../components/fields/SeriesList.svelte';
  import TypeField from '../../../components/fields/TypeField.svelte';

  let { scope, forecast = $bindable() }: { scope: Scope; forecast: Forecast } = $props();
  const { study, strategies } = $derived(scope);

  const universe = (): string => referencesOf(study.strategies, 'dataset').at(0) ?? someDataset(study, 'universe');
  const FORECASTS: Variants<Forecast> = {
    'realized-month': ["Last month's daily returns", () => ({})],
    rolling: ['A window of daily returns', () => ({ days: 126 })],
    ewma: ['Daily returns, recent ones most', () => ({ lambda: 0.94 })],
    'rolling-months': ['A window of monthly returns', () => ({ months: 18 })],
    downside: ['Daily losses alone', () => ({ days: 63 })],
    ar: ["Past months' variances (AR)", () => ({ lags: 1 })],
    har: ['Week, month and quarter (HAR)', () => ({})],
    garch: ['GARCH(1,1)', () => ({})],
    figarch: ['FIGARCH(1,d,0), long memory', () => ({})],
    'principal-component': ['Risk common to several series', () => ({ of: someSeries(study, 3) })],
    imported: [
      'An imported series, such as the VIX',
      () => ({ series: someSeries(study, 1, LIKELY.implied)[0], unit: 'volatility-percent' }),
    ],
    dispersion: ['Dispersion across a universe', () => ({ universe: universe(), months: 36 })],
    'dispersion-in-sample': ['Actual dispersion (looks ahead)', () => ({ universe: universe() })],
  };
</script>

<TypeField label="Forecast risk from" variants={FORECASTS} bind:value={forecast} />
{#if forecast.type === 'rolling' || forecast.type === 'downside'}
  <NumberField
    label="Window"
    hint="Variance = days in a year × the mean squared daily return. For losses alone, twice the mean squared loss."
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
{:else if forecast.type === 'ar'}
  <NumberField
    label="Months looked back"
    hint="The p of an AR(p) model of log variance."
    range={[1, 12, 1]}
    bind:value={forecast.lags}
  />
{:else if forecast.type === 'principal-component'}
  <SeriesList {study} {strategies} bind:references={forecast.of} />
{:else if forecast.type === 'imported'}
  <SeriesField
    label="Series of risk"
    kinds={['levels', 'prices', 'yield', 'returns']}
    {study}
    bind:value={forecast.series}
  />
  <ChoiceField
    label="Its values are"
    options={[
      ['volatility-percent', 'Volatility in percent (20 is 20%)'],
      ['volatility', 'Volatility (0.2 is 20%)'],
      ['variance', 'Yearly variance'],
    ]}
    bind:value={forecast.unit}
  />
{:else if forecast.type === 'dispersion' || forecast.type === 'dispersion-in-sample'}
  <DatasetField
    label="Dispersion of"
    hint="The standard deviation of a month's returns across these assets."
    {study}
    use="universe"
    bind:value={forecast.universe}
  />
{/if}
{#if forecast.type === 'rolling-months' || forecast.type === 'dispersion'}
  <NumberField label="Window" unit="months" range={[6, 60, 1]} bind:value={forecast.months} />
{/if}
{#if forecast.type === 'ar' || forecast.type === 'har' || forecast.type === 'garch' || forecast.type === 'figarch' || forecast.type === 'principal-component'}
  <ChoiceField
    label="Fit the model to"
    options={[
      [undefined, 'The history known at the time'],
      ['in-sample', 'The whole period (looks ahead)'],
    ]}
    bind:value={forecast.fit}
  />
  <div class="pair">
    <NumberField
      label="Least history"
      unit="months"
      blank={String(DEFAULT_FIT_MONTHS)}
      bind:value={forecast.minMonths}
    />
    {#if (forecast.type === 'garch' || forecast.type === 'figarch') && forecast.fit !== 'in-sample'}
      <NumberField
        label="Refit every"
        unit="months"
        blank={String(DEFAULT_REFIT_MONTHS)}
        bind:value={forecast.refitMonths}
      />
    {/if}
  </div>
{/if}
