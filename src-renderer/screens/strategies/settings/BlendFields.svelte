<script lang="ts">
  import { DEFAULT_BLEND_MONTHS, type BlendStrategy } from '$contract/strategies/strategy';
  import { formatBrief } from '$display/format';
  import type { Scope } from './scope';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import NumberField from '../../../components/fields/NumberField.svelte';
  import SeriesList from '../../../components/fields/SeriesList.svelte';
  import SelectionTrading from './SelectionTrading.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: BlendStrategy } = $props();
  const fixed = $derived(Array.isArray(strategy.weights) ? strategy.weights : null);
  const rule = $derived(Array.isArray(strategy.weights) ? undefined : strategy.weights);
  const inCash = $derived(Number((1 - (fixed ?? [1]).reduce((total, weight) => total + weight, 0)).toFixed(6)));

  function chooseRule(chosen: typeof rule): void {
    [strategy.weights, strategy.months] = [chosen ?? strategy.of.map(() => 1 / strategy.of.length), undefined];
  }
</script>

<ChoiceField
  label="Weights"
  options={[
    [undefined, 'Fixed'],
    ['risk-parity', 'Inverse volatility'],
    ['max-sharpe-expanding', 'Highest Sharpe ratio so far'],
    ['max-sharpe-in-sample', 'Highest Sharpe ratio (looks ahead)'],
  ]}
  bind:value={() => rule, chooseRule}
/>
{#if rule === 'risk-parity' || rule === 'max-sharpe-expanding'}
  <NumberField
    label={rule === 'risk-parity' ? 'Window' : 'History before starting'}
    unit="months"
    range={[12, 180, 6]}
    blank={String(DEFAULT_BLEND_MONTHS[rule])}
    blankAt={DEFAULT_BLEND_MONTHS[rule]}
    bind:value={strategy.months}
  />
{/if}
<SeriesList
  study={scope.study}
  strategies={scope.strategies}
  fewest={1}
  bind:references={strategy.of}
  onresize={(removed) => (removed === null ? fixed?.push(0) : fixed?.splice(removed, 1))}
>
  {#snippet extra(place)}
    {#if fixed}<NumberField label="Weight {place + 1}" unit="%" range={[-100, 100, 5]} bind:value={fixed[place]} />{/if}
  {/snippet}
</SeriesList>
{#if inCash !== 0}
  <p class="muted">
    {formatBrief(Math.abs(inCash), 'percent')} is {inCash > 0 ? 'held in cash' : 'borrowed at the cash rate'}.
  </p>
{/if}
<SelectionTrading bind:strategy />
