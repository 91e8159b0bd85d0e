<script lang="ts">
  import {
    SWEPT_SETTINGS,
    type AnalysisName,
    type AnalysisOptions,
    type SweptSetting,
    analysisOptionsSchema,
  } from '$contract/evidence/analyses';
  import type { Study } from '$contract/strategies/study';
  import { parseWith } from '$contract/basics/schema';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import NumberField from '../../components/fields/NumberField.svelte';
  import OptionalSeriesList from '../../components/fields/OptionalSeriesList.svelte';
  import SeriesField from '../../components/fields/SeriesField.svelte';
  import TextField from '../../components/fields/TextField.svelte';
  import PeriodFields from '../../components/PeriodFields.svelte';
  import { studies } from '../../state/study.svelte';
  import OptionalPart from '../strategies/settings/OptionalPart.svelte';
  import SignalFields from '../strategies/settings/SignalFields.svelte';

  interface Props {
    analysis: AnalysisName;
    options: AnalysisOptions;
    study: Study;
  }
  let { analysis, options = $bindable(), study = $bindable() }: Props = $props();
  const SETTINGS = [[undefined, 'The usual'] as const, ...(Object.entries(SWEPT_SETTINGS) as [SweptSetting, string][])];
  const ANY = ['levels', 'prices', 'returns', 'yield'] as const;

  function setVariantsTried(count: number | undefined): void {
    const { trials = 1 } = parseWith(analysisOptionsSchema, { trials: count }, '');
    studies.open.setVariantsTried(trials);
  }
</script>

<section class="card" aria-label="Settings of the test">
  <div class="stack">
    <h2>Period and benchmark</h2>
    <PeriodFields bind:study />
  </div>
  <div class="stack">
    <h2>Factors</h2>
    <OptionalSeriesList noun="Factor" {study} bind:references={study.factors} />
  </div>
  <div class="stack">
    <h2>This test</h2>
    {#if analysis === 'reality-check'}
      <NumberField
        label="Variants tried"
        hint="Ballast counts those tried in this study. Raise it for any tried elsewhere. Every screen and new document then uses this count."
        bind:value={() => studies.open.variantsTried, setVariantsTried}
      />
    {:else if analysis === 'subsamples'}
      <TextField
        label="New periods start in"
        placeholder="2000-01, 2010-01"
        value={options.splits?.join(', ') ?? ''}
        onchange={(text) => (options.splits = text ? text.split(/[\s,;]+/) : undefined)}
      />
    {:else if analysis === 'sweep'}
      <ChoiceField label="Setting in the rows" options={SETTINGS} bind:value={options.rows} />
      <ChoiceField label="Setting in the columns" options={SETTINGS} bind:value={options.columns} />
    {:else if analysis === 'impulse-response'}
      <SeriesField
        label="Valuation ratio"
        hint="Such as Shiller's CAPE."
        none="None"
        kinds={ANY}
        {study}
        bind:value={options.valuation}
      />
      <NumberField label="Lags, in months" blank="2" bind:value={options.lags} />
    {:else if analysis === 'price-of-risk'}
      <NumberField
        label="Share that other signals forecast"
        hint="The share of a year's return. It is assumed, for equations 12 and 13."
        unit="%"
        blank="6"
        bind:value={options.forecastable}
      />
    {:else if analysis === 'common-volatility'}
      <OptionalSeriesList noun="Series" {study} bind:references={options.series} />
      {#if !options.series?.length}<p class="muted">
          With none chosen, those that the study manages, and its factors.
        </p>{/if}
    {:else if analysis === 'double-sort'}
      <OptionalPart
        label="Choose the second signal"
        initial={() => ({ type: 'momentum' as const, months: 12, skip: 1 })}
        bind:value={options.second}
      />
      {#if options.second}<SignalFields
          label="Second signal"
          scope={{ study, strategies: [], isDaily: false }}
          bind:value={options.second}
        />{/if}
      <OptionalPart
        label="Make quadrants with another signal"
        initial={() => ({ type: 'momentum' as const, months: 1, skip: 0 })}
        bind:value={options.third}
      />
      {#if options.third}<SignalFields
          label="The other signal"
          scope={{ study, strategies: [], isDaily: false }}
          bind:value={options.third}
        />{/if}
    {:else if ['regimes', 'costs', 'volatility-buckets'].includes(analysis)}
      <SeriesField
        label="Recessions"
        hint="A series that is 1 in a recession and 0 otherwise."
        none="United States (NBER)"
        kinds={ANY}
        {study}
        bind:value={study.recessions}
      />
    {:else if !['equilibrium-models', 'risk-decomposition'].includes(analysis)}
      <p class="muted">It has no settings of its own.</p>
    {/if}
    {#if ['risk-decomposition', 'volatility-buckets'].includes(analysis)}
      <NumberField label="Window, in months" blank="6" bind:value={options.window} />
    {/if}
    {#if ['impulse-response', 'price-of-risk', 'equilibrium-models'].includes(analysis)}
      <div class="pair">
        <NumberField label="Random draws" blank="The usual" bind:value={options.draws} />
        <NumberField label="Seed" blank="1" bind:value={options.seed} />
      </div>
    {/if}
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    gap: 24px;
  }
</style>
