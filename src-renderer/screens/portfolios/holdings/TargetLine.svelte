<!-- @component The volatility target of a holding, or of the whole, where it has one. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { InputError } from '$contract/basics/errors';
  import type { Portfolio } from '$contract/portfolios/saved-portfolios';
  import { isSameItem, type LibraryItem } from '$contract/strategies/library-item';
  import { countTry } from './managing';
  import NumberCell from '../../../components/fields/NumberCell.svelte';
  import IconButton from '../../../components/IconButton.svelte';

  const { portfolio, holding, name }: { portfolio: Portfolio; holding?: LibraryItem; name: string } = $props();
  const target = $derived(portfolio.targets?.find((each) => isSameItem(each.holding, holding)));

  function aimAt(volatility: number): void {
    if (!(volatility > 0 && volatility <= 1))
      throw new InputError('A volatility target lies above 0% and up to 100%.', 'Type one such as 10.');
    if (target) target.volatility = volatility;
    countTry(portfolio);
  }
</script>

{#if target}
  <div class="row line" class:inner={holding}>
    <span class="muted grow">{holding ? 'Managed' : 'The whole is managed'} to a volatility of</span>

    <NumberCell label="Volatility target of {name}" unit="percent" value={target.volatility} onchange={aimAt} />
    <span class="muted">%</span>
    <IconButton
      label="Stop managing {name}"
      icon={X}
      onclick={() => (portfolio.targets = portfolio.targets?.filter((each) => each !== target))}
    />
  </div>
{/if}

<style>
  .line {
    grid-column: 1 / -1;
    gap: 4px;
    --cell-width: 52px;
  }

  .inner {
    margin-left: 8px;
    padding-left: 8px;
    border-left: 2px solid var(--accent);
  }
</style>
