<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import { InputError } from '$contract/basics/errors';
  import { quoted } from '$contract/basics/wording';
  import { needsConfirming, totalWeight } from '$compose/portfolios/allocations';
  import { itemName } from '$contract/portfolios/contents';
  import type { DatedHoldings, WeightedItem } from '$contract/portfolios/saved-portfolios';
  import { isSameItem, type LibraryItem } from '$contract/strategies/library-item';
  import { formatValue } from '$display/format';
  import type { PortfolioDraft } from '../portfolio-draft.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import NumberCell from '../../../components/fields/NumberCell.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import TargetLine from './TargetLine.svelte';

  const { draft, allocation }: { draft: PortfolioDraft; allocation: DatedHoldings } = $props();
  const MOST_WEIGHT = 10;
  const { portfolio } = $derived(draft);
  const { holdings } = $derived(allocation);
  // Dated weights have drifted since, so today's value would give them false amounts.
  const value = $derived(allocation.from ? undefined : draft.measurement.value);
  const total = $derived(totalWeight(holdings));
  let grid: HTMLElement;

  const nameOf = (item: LibraryItem): string => itemName(draft.contents, item) ?? 'a deleted holding';
  const offers = (item: LibraryItem): boolean => !isSameItem(item, { portfolio: draft.id });

  function requireNew(item: LibraryItem): void {
    if (holdings.some((each) => isSameItem(each.item, item)))
      throw new InputError(`It already holds ${quoted(nameOf(item))}.`, 'Change the weight on that line.');
  }

  async function add(item: LibraryItem): Promise<void> {
    requireNew(item);
    holdings.push({ item, weight: Math.max(0, Number((1 - total).toFixed(10))) });
    await tick();
    Array.from(grid.querySelectorAll<HTMLElement>('.weight input')).at(-1)?.focus();
  }

  /** A target or a proxy is removed with the last line that holds its fund. */
  function tidy(): void {
    const isHeld = (item?: LibraryItem): boolean =>
      !item || portfolio.allocations.some((each) => each.holdings.some((holding) => isSameItem(holding.item, item)));
    portfolio.targets &&= portfolio.targets.filter(({ holding }) => isHeld(holding));
    portfolio.proxies &&= portfolio.proxies.filter(({ holding }) => isHeld(holding));
  }

  function replace(holding: WeightedItem, item: LibraryItem): void {
    if (isSameItem(holding.item, item)) return;
    requireNew(item);
    holding.item = item;
    tidy();
  }

  function weigh(holding: WeightedItem, weight: number): void {
    if (Math.abs(weight) > MOST_WEIGHT)
      throw new InputError('A weight can be at most 1,000%.', 'Type it in percent, such as 25.');
    holding.weight = weight;
  }

  function scaleTo100(): void {
    const before = total;
    for (const holding of holdings) holding.weight /= before;
  }
</script>

{#snippet summary(label: string, weight: number)}
  <span class="label">{label}</span>
  <span class="number figure">{formatValue(weight * 100, 'ratio', 1)}</span>
  {#if value}<span class="number figure">{formatValue(weight * value, 'count')}</span>{/if}
  <span></span>
{/snippet}

<div class="grid" class:valued={value} role="group" aria-label="Holdings" bind:this={grid}>
  {#if holdings.length > 0}
    <span></span>
    <span class="muted number figure">%</span>
    {#if value}<span class="muted number figure">
        {draft.measurement.valueCurrency ?? draft.currency ?? 'Value'}
      </span>{/if}
    <span></span>
  {/if}
  {#each holdings as holding, place (holding)}
    {@const name = nameOf(holding.item)}
    <div>
      <LibraryPicker
        label="Holding {place + 1}"
        item={holding.item}
        {offers}
        onchoose={(item) => replace(holding, item)}
      />
    </div>
    <div class="weight">
      <NumberCell
        label="Weight of {name}"
        unit="percent"
        value={holding.weight}
        onchange={(weight) => weigh(holding, weight)}
      />
    </div>
    {#if value}<NumberCell
        label="Value of {name}"
        unit="money"
        currency={draft.measurement.valueCurrency ?? draft.currency}
        value={holding.weight * value}
        onchange={(amount) => weigh(holding, amount / value)}
      />{/if}
    <IconButton label="Remove {name}" icon={X} onclick={() => (holdings.splice(place, 1), tidy())} />
    <TargetLine {portfolio} holding={holding.item} {name} />
  {/each}
  <div class="add">
    <LibraryPicker label="Add a holding" placeholder="Add a holding: name, ISIN or ticker" {offers} onchoose={add} />
  </div>
  <div class="totals" role="status" aria-label="Total">
    {@render summary('Invested', total)}
    {@render summary(total > 1.00005 ? 'Borrowed' : 'Cash', total > 1.00005 ? total - 1 : Math.max(0, 1 - total))}
  </div>
</div>
{#if needsConfirming(allocation)}
  <div class="row wrap">
    <button onclick={scaleTo100}>Scale to 100%</button>
    <button onclick={() => (allocation.confirmedTotal = total)}>The rest is borrowed</button>
  </div>
{/if}

<style>
  .grid {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 60px 30px;
    grid-auto-flow: dense;
    align-items: center;
    gap: 4px;
  }

  .weight {
    display: contents;
  }

  .valued {
    grid-template-columns: minmax(0, 1fr) 60px 90px 30px;
  }

  .add {
    grid-column: 1 / -2;
  }

  .totals {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    margin-top: 2px;
    font-weight: 600;
  }

  .label,
  .figure {
    padding-inline: 9px;
  }
</style>
