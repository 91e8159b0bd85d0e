<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { isoMonth, parseIsoMonth } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import type { Allocation, PortfolioStrategy } from '$contract/strategies/portfolio';
  import { formatBrief } from '$display/format';
  import { act } from '../../../state/notices.svelte';
  import type { Scope } from './scope';
  import FieldGroup from '../../../components/fields/FieldGroup.svelte';
  import ListItem from '../../../components/fields/ListItem.svelte';
  import MonthField from '../../../components/fields/MonthField.svelte';
  import NumberCell from '../../../components/fields/NumberCell.svelte';
  import SeriesField from '../../../components/fields/SeriesField.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import RebalancingFields from '../../../components/RebalancingFields.svelte';
  import CostFields from './CostFields.svelte';

  let { scope, strategy = $bindable() }: { scope: Scope; strategy: PortfolioStrategy } = $props();
  const cashIn = ({ weights }: Allocation): number =>
    Number(
      Object.values(weights)
        .reduce((rest, weight) => rest - weight, 1)
        .toFixed(6),
    );

  /** Without `before`, it adds a holding. */
  function hold(allocation: Allocation, reference: string | undefined, before?: string): void {
    if (reference === undefined || reference === before) return;
    if (Object.hasOwn(allocation.weights, reference))
      throw new InputError('The allocation already holds that.', 'Change its weight.');
    const lines = Object.entries(allocation.weights).map(
      ([each, weight]) => [each === before ? reference : each, weight] as const,
    );
    allocation.weights = Object.fromEntries(before ? lines : [...lines, [reference, Math.max(0, cashIn(allocation))]]);
  }

  function addAllocation(): void {
    const { from, weights } = strategy.allocations[strategy.allocations.length - 1];
    strategy.allocations.push({ from: isoMonth(parseIsoMonth(from) + 12), weights: { ...weights } });
  }
</script>

{#each strategy.allocations as allocation, place (allocation)}
  {@const cash = cashIn(allocation)}
  <ListItem
    name="Allocation {place + 1}"
    canRemove={strategy.allocations.length > 1}
    onremove={() => strategy.allocations.splice(place, 1)}
  >
    <MonthField
      label="Held from"
      blank="2010-01"
      isRequired
      bind:value={() => allocation.from, (from) => from && (allocation.from = from)}
    />
    {#each Object.entries(allocation.weights) as [reference, weight], line (line)}
      <div class="line">
        <SeriesField
          label="Holding {line + 1}"
          study={scope.study}
          strategies={scope.strategies}
          bind:value={() => reference, (other) => act(() => hold(allocation, other, reference))}
        />
        <div class="row">
          <NumberCell
            label="Weight {line + 1}"
            unit="percent"
            value={weight}
            onchange={(typed) => (allocation.weights[reference] = typed)}
          />%
          <IconButton label="Remove holding {line + 1}" icon={X} onclick={() => delete allocation.weights[reference]} />
        </div>
      </div>
    {/each}
    <SeriesField
      label="Add a holding"
      study={scope.study}
      strategies={scope.strategies}
      bind:value={() => undefined, (added: string | undefined) => act(() => hold(allocation, added))}
    />
    {#if cash !== 0}<p class="muted">
        {formatBrief(Math.abs(cash), 'percent')} is {cash > 0 ? 'held in cash' : 'borrowed at the cash rate'}.
      </p>{/if}
  </ListItem>
{/each}
<button onclick={addAllocation}>Add a later allocation</button>
<FieldGroup title="Costs and trading">
  <RebalancingFields bind:months={strategy.rebalanceMonths} bind:band={strategy.band} />
  <CostFields bind:strategy />
</FieldGroup>

<style>
  .line {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 100px;
    align-items: start;
    gap: 6px;
  }

  .row {
    gap: 3px;
    margin-top: 21px;
    --cell-width: 52px;
  }
</style>
