<script lang="ts">
  import { referencesOf } from '$contract/strategies/settings';
  import type { Strategy } from '$contract/strategies/strategy';
  import type { ComparisonSettings } from '$contract/funds/universe';
  import { MANAGED_PRESETS } from '$display/presets/managed';
  import { LOW_RISK_PRESETS, MOMENTUM_PRESETS } from '$display/presets/selections';
  import { studies } from '../../state/study.svelte';
  import ChoiceField from '../../components/fields/ChoiceField.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';

  let { isForOneFund, settings = $bindable() }: { isForOneFund: boolean; settings: ComparisonSettings } = $props();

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

<FieldGroup title="Strategies">
  {@render chooser(
    isForOneFund ? 'Manage its volatility by' : 'On every fund',
    'managed',
    MANAGED_PRESETS[0].name,
    managed,
  )}
  {#if !isForOneFund}{@render chooser('In each universe', 'portfolio', 'Calmest third', portfolios)}{/if}
</FieldGroup>
