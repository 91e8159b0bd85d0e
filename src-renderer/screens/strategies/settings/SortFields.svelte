<script lang="ts">
  import type { SortStrategy, Weighting } from '$contract/strategies/selection';
  import { someDataset } from '../../../components/fields/library-choices';
  import type { Variants } from '../../../components/fields/variants';
  import type { Scope } from './scope';
  import { usualWindow } from './signal-variants';
  import DatasetField from '../../../components/fields/DatasetField.svelte';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import TypeField from '../../../components/fields/TypeField.svelte';
  import OptionalPart from './OptionalPart.svelte';
  import RankingFields from './RankingFields.svelte';
  import WindowFields from './WindowFields.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: SortStrategy } = $props();

  const WEIGHTINGS: Variants<Weighting> = {
    equal: ['Equally', () => ({})],
    size: ['By size', () => ({ dataset: someDataset(scope.study, 'levels') })],
    'inverse-volatility': ['By 1 ÷ volatility', () => usualWindow(scope)],
  };
</script>

<FieldGroup title="Ranking">
  <RankingFields {scope} bind:ranking={strategy} />
  <OptionalPart
    label="Add a second, independent ranking"
    initial={() => ({ signal: { type: 'momentum' as const, months: 12, skip: 1 }, groups: 2 })}
    bind:value={strategy.second}
  />
  {#if strategy.second}<RankingFields {scope} isSecond bind:ranking={strategy.second} />{/if}
</FieldGroup>
<FieldGroup title="Weights" isOpen={false}>
  <TypeField
    label="Weigh the assets"
    variants={WEIGHTINGS}
    bind:value={() => strategy.weighting ?? { type: 'equal' as const }, (chosen) => (strategy.weighting = chosen)}
  />
  {#if strategy.weighting?.type === 'size'}
    <DatasetField label="Sizes" study={scope.study} use="levels" bind:value={strategy.weighting.dataset} />
  {:else if strategy.weighting?.type === 'inverse-volatility'}
    <WindowFields bind:span={strategy.weighting} />
  {/if}
  <NumberField
    label="Holding period"
    hint="Each month's choice is held this long, beside those of the months before."
    unit="months"
    range={[1, 12, 1]}
    blank="1"
    bind:value={strategy.holdMonths}
  />
</FieldGroup>
