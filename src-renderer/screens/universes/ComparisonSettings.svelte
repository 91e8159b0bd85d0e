<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { DocumentOf } from '$contract/library/documents';
  import { referencesOf } from '$contract/study/references';
  import type { Strategy } from '$contract/study/strategy';
  import type { UniversePart } from '$contract/study/universe';
  import { MANAGED_PRESETS } from '$display/presets/managed';
  import { LOW_RISK_PRESETS, MOMENTUM_PRESETS } from '$display/presets/selections';
  import { studies } from '../../state/study.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import CurrencyField from '../../components/fields/CurrencyField.svelte';
  import DatasetField from '../../components/fields/DatasetField.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import MonthField from '../../components/fields/MonthField.svelte';
  import OptionalSeriesList from '../../components/fields/OptionalSeriesList.svelte';
  import IconButton from '../../components/IconButton.svelte';

  let { part, settings = $bindable() }: { part: UniversePart; settings: DocumentOf<'board'>['settings'] } = $props();

  // Only a strategy that needs nothing but its base or its universe can be moved to another.
  const own = studies.open.saved.strategies
    .filter((strategy) => referencesOf(strategy).length + referencesOf(strategy, 'dataset').length === 1)
    .map((strategy) => ({ ...strategy, name: `${strategy.name.slice(0, 190)} (yours)` }));
  const managed: Strategy[] = [
    ...MANAGED_PRESETS.slice(1).map(({ name, settings: preset }) => ({
      name,
      type: 'managed' as const,
      of: 'each fund',
      ...preset,
    })),
    ...own.filter(({ type }) => type === 'managed'),
  ];
  const portfolios: Strategy[] = [
    ...[...LOW_RISK_PRESETS, ...MOMENTUM_PRESETS]
      .filter(({ needs }) => !needs)
      .map(({ name, settings: preset }) => ({
        name,
        universe: 'each universe',
        ...preset({ isDaily: false, market: '', sizes: '', scores: '' }),
      })),
    ...own.filter((strategy) => 'universe' in strategy),
  ];
</script>

{#snippet chooser(label: string, key: 'managed' | 'portfolio', usual: string, offered: Strategy[])}
  {@const names = [...new Set([...offered, settings[key]].flatMap((strategy) => strategy?.name ?? []))]}
  <ChoiceField
    {label}
    options={[[undefined, usual], ...names.map((name) => [name, name] as const)]}
    bind:value={
      () => settings[key]?.name, (name) => (settings[key] = offered.find((strategy) => strategy.name === name))
    }
  />
{/snippet}

{#if part === 'strategies'}
  <FieldGroup title="Strategies">
    {@render chooser('On every fund', 'managed', MANAGED_PRESETS[0].name, managed)}
    {@render chooser('In each universe', 'portfolio', 'Calmest third', portfolios)}
  </FieldGroup>
{/if}
<FieldGroup title="Period and currency">
  <div class="pair">
    <MonthField label="From" blank="Common start" bind:value={settings.from} />
    <MonthField label="To" blank="Common end" bind:value={settings.to} />
  </div>
  <CurrencyField label="Reporting currency" blank="Each fund's own" bind:value={settings.currency} />
  {#if settings.currency}
    <DatasetField
      label="Exchange rates"
      none="None"
      study={settings}
      use="rates"
      bind:value={
        () => settings.rates?.dataset,
        (dataset) => (settings.rates = dataset ? { base: 'EUR', ...settings.rates, dataset } : undefined)
      }
    />
    {#if settings.rates}
      <CurrencyField
        label="Rates are units per one"
        hint="For columns named by one currency, as the ECB's are. A column such as EURUSD speaks for itself."
        bind:value={settings.rates.base}
      />
    {/if}
  {/if}
</FieldGroup>
<FieldGroup title="Marked funds">
  <div>
    {#each settings.marked ?? [] as name (name)}
      <div class="row">
        <span class="grow clipped">{name}</span>
        <IconButton
          label="Unmark {name}"
          icon={X}
          onclick={() => (settings.marked = settings.marked?.filter((other) => other !== name))}
        />
      </div>
    {:else}
      <p class="muted">Tick funds in the fund table to follow them through every chart.</p>
    {/each}
  </div>
</FieldGroup>
{#if part === 'funds'}
  <FieldGroup title="Factors to regress on">
    <OptionalSeriesList noun="Factor" study={settings} bind:references={settings.factors} />
  </FieldGroup>
  <FieldGroup title="Style indices, two or more">
    <OptionalSeriesList noun="Index" study={settings} bind:references={settings.styles} />
  </FieldGroup>
{/if}
