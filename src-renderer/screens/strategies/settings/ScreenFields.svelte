<script lang="ts">
  import type { Screen } from '$contract/strategies/signal';
  import { LIKELY, someAttribute, someDataset } from '../../../components/fields/library-choices';
  import type { Variants } from '../../../components/fields/variants';
  import type { Scope } from './scope';
  import { usualWindow } from './signal-variants';
  import AttributeChoice from '../../../components/fields/AttributeChoice.svelte';
  import DatasetField from '../../../components/fields/DatasetField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TextField from '../../../components/fields/TextField.svelte';
  import TypeField from '../../../components/fields/TypeField.svelte';
  import SignalFields from './SignalFields.svelte';

  let { scope, screen = $bindable() }: { scope: Scope; screen: Screen } = $props();
  const { study } = $derived(scope);

  const SCREENS: Variants<Screen> = {
    'drop-riskiest': [
      'Drop the riskiest',
      () => ({ signal: { type: 'volatility', ...usualWindow(scope) }, share: 0.25 }),
    ],
    member: ['Index members at the time', () => ({ dataset: someDataset(study, 'levels') })],
    'min-price': ['Minimum price', () => ({ price: 5 })],
    'min-size': ['Minimum size', () => ({ dataset: someDataset(study, 'levels'), size: 0 })],
    'min-trading-days': ['Minimum trading days', () => ({ days: 10 })],
    exclude: ['An exclusion list', () => ({ assets: [] })],
    'best-in-class': [
      'Best in class, by sector',
      () => ({
        sector: someAttribute(study, LIKELY.sector),
        signal: { type: 'momentum', months: 12, skip: 1 },
        share: 0.5,
      }),
    ],
  };
</script>

<TypeField label="Screen" variants={SCREENS} bind:value={screen} />
{#if screen.type === 'member'}
  <DatasetField
    label="Membership"
    hint="1 while an asset is a member; 0 or blank otherwise."
    {study}
    use="levels"
    bind:value={screen.dataset}
  />
{:else if screen.type === 'min-price'}
  <NumberField label="Least price" bind:value={screen.price} />
{:else if screen.type === 'min-size'}
  <DatasetField label="Sizes" {study} use="levels" bind:value={screen.dataset} />
  <NumberField label="Least size" bind:value={screen.size} />
{:else if screen.type === 'min-trading-days'}
  <NumberField
    label="Days with a price change"
    hint="In the month just ended."
    unit="days"
    range={[1, 23, 1]}
    bind:value={screen.days}
  />
{:else if screen.type === 'exclude'}
  {@const list = screen}
  <TextField
    label="Never hold"
    remark="Separate the names with semicolons."
    maxlength={100_000}
    value={list.assets.join('; ')}
    onchange={(text) => (list.assets = text.split(';').flatMap((name) => name.trim() || []))}
  />
{:else}
  <SignalFields
    label={screen.type === 'best-in-class' ? 'Best is highest in' : 'Riskiest is highest in'}
    {scope}
    bind:value={screen.signal}
  />
  {#if screen.type === 'best-in-class'}<AttributeChoice label="Sector" {study} bind:value={screen.sector} />{/if}
  <NumberField
    label={screen.type === 'best-in-class' ? 'Share kept' : 'Share dropped'}
    unit="%"
    range={[5, 95, 5]}
    bind:value={screen.share}
  />
{/if}
