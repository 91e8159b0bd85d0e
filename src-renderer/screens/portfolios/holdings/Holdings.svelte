<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack } from 'svelte';
  import { dateLabel, isoMonth, parseIsoMonth } from '$contract/basics/calendar';
  import { InputError } from '$contract/basics/errors';
  import { counted, quoted } from '$contract/basics/wording';
  import { inOrderOfDate, latestAllocation } from '$compose/portfolios/allocations';
  import { allocationsSetAside, followsFrom, isYetToFollow } from '$compose/portfolios/following';
  import { valueDateOf, withPasted } from '$compose/portfolios/pasted-allocations';
  import { holderOf, itemName } from '$contract/portfolios/contents';
  import type { DatedHoldings } from '$contract/portfolios/saved-portfolios';
  import { percent } from '$display/format';
  import { shownPortfolio } from '../../../state/saved-work.svelte';
  import { act } from '../../../state/notices.svelte';
  import { copyOf } from '../../../state/study.svelte';
  import type { PortfolioDraft } from '../portfolio-draft.svelte';
  import { manageRisk } from './managing';
  import { unfinishedPastes } from './unfinished-paste';

  import MoneyField from '../../../components/fields/MoneyField.svelte';
  import MonthField from '../../../components/fields/MonthField.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import Menu from '../../../components/Menu.svelte';
  import HoldingsGrid from './HoldingsGrid.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import ShortHistory from './ShortHistory.svelte';
  import TargetLine from './TargetLine.svelte';

  const { draft }: { draft: PortfolioDraft } = $props();
  const { portfolio, measurement, contents } = $derived(draft);
  const holder = $derived(holderOf(contents, portfolio));
  let picked = $state<number | null>(null);
  const count = $derived(portfolio.allocations.length);
  // Selects a newly added allocation, however it was added.
  $effect(() => void (count && (picked = null)));
  const allocation = $derived((picked !== null && portfolio.allocations.at(picked)) || latestAllocation(portfolio));
  const held = $derived(latestAllocation(holder).holdings);
  const valuedOn = $derived(
    measurement.valuedOn?.slice(0, 7) === measurement.valuedIn ? measurement.valuedOn : undefined,
  );
  let isPasting = $state(untrack(() => unfinishedPastes.has(draft.id)));

  function setMonth(from: string | undefined): void {
    if (portfolio.allocations.some((other) => other !== allocation && other.from === from))
      throw new InputError('Another allocation starts then.', 'Choose a different month.');
    picked = portfolio.allocations.indexOf(allocation);
    allocation.from = from;
  }

  /** Correcting only its currency leaves its month unchanged. */
  function setWorth(value: number | undefined, currency: string | undefined): void {
    if (value === measurement.value) measurement.valueCurrency = currency;
    else draft.setValue(value, currency);
  }

  function addAllocation(): void {
    const latest = latestAllocation(portfolio);
    const now = parseIsoMonth(new Date().toISOString());
    portfolio.allocations.push({
      ...copyOf(latest),
      heldAt: undefined,
      from: isoMonth(Math.max(now, latest.from ? parseIsoMonth(latest.from) + 1 : now)),
    });
    picked = null;
  }

  function removeAllocation(): void {
    portfolio.allocations.splice(portfolio.allocations.indexOf(allocation), 1);
    picked = null;
  }

  function usePasted(pasted: DatedHoldings[], value: number | undefined, currency?: string, date?: string): void {
    const latest = latestAllocation(portfolio).from ?? '';
    portfolio.allocations = withPasted(portfolio.allocations, pasted);
    if (value && !draft.replaced && pasted.some(({ from = '' }) => from >= latest))
      draft.setValue(value, currency, date ? valueDateOf(date) : undefined);
    picked = null;
  }
</script>

<div class="row">
  <h2 class="grow">{draft.replaced ? 'Proposed' : 'Holdings'}</h2>
  {#if !portfolio.follows}<button onclick={() => (isPasting = true)}>Paste or import</button>{/if}
  {#if held.length > 0}
    <Menu label="Manage its risk">
      {#snippet children(close)}
        <p class="muted hint">
          Hold less when markets turn rough{portfolio.client && !draft.replaced ? ', in a proposal' : ''}:
        </p>
        <button class="item" onclick={() => (close(), act(() => manageRisk(draft)))}>The whole portfolio</button>
        {#each held as { item }, place (place)}
          <button class="item" onclick={() => (close(), act(() => manageRisk(draft, item)))}>
            {itemName(contents, item)} only
          </button>
        {/each}
      {/snippet}
    </Menu>
  {/if}
</div>
{#if portfolio.follows}
  {@const setAside = allocationsSetAside(contents, portfolio).length}
  {#if portfolio.followsSince && isYetToFollow(portfolio, draft.lastPriced)}
    <p>It is to follow the model {quoted(holder.name)} from {dateLabel(portfolio.followsSince)}.</p>
  {:else}
    <p>
      It follows the model {quoted(holder.name)}{setAside > 0
        ? `, in place of ${counted(setAside, 'allocation')} of its own`
        : ''}.
    </p>
  {/if}
  <table>
    <tbody>
      {#each held as { item, weight }, place (place)}<tr>
          <th scope="row">{itemName(contents, item)}</th><td class="number">{percent(weight)}</td>
        </tr>{/each}
    </tbody>
  </table>
  <div class="row">
    <button onclick={() => (shownPortfolio.id = portfolio.follows ?? null)}>Open the model</button>
    <button onclick={() => draft.follow(undefined)}>Stop following it</button>
  </div>
{:else}
  {#if portfolio.allocations.length > 1}
    <div class="row">
      <select
        class="grow"
        aria-label="Allocation"
        value={portfolio.allocations.indexOf(allocation)}
        onchange={({ currentTarget }) => (picked = Number(currentTarget.value))}
      >
        {#each inOrderOfDate(portfolio.allocations) as each (each)}
          <option value={portfolio.allocations.indexOf(each)}>
            {each.from ? `From ${dateLabel(each.from)}` : 'From the start'}
          </option>
        {/each}
      </select>
      <IconButton label="Delete this allocation" icon={Trash} onclick={removeAllocation} />
    </div>
  {/if}
  <HoldingsGrid {draft} {allocation} />
  <TargetLine {portfolio} name="The whole" />
  <ShortHistory {draft} />
{/if}
<div class="pair">
  <MoneyField
    label="Worth"
    blank="Not set"
    amount={measurement.value}
    currency={measurement.valueCurrency}
    usual={draft.shownCurrency}
    onchange={setWorth}
  />
  {#if measurement.value}<MonthField
      label={valuedOn ? `Valued on day ${Number(valuedOn.slice(8))} of` : 'Valued at the end of'}
      blank="Any month"
      bind:value={measurement.valuedIn}
    />{/if}
  {#if portfolio.follows}
    <MonthField
      label="Following since"
      blank="Not stated"
      bind:value={() => followsFrom(contents, portfolio), (month) => draft.followSince(month)}
    />
  {:else if !draft.replaced}
    <MonthField label="Held since" blank="Today's weights" bind:value={() => allocation.from, setMonth} />
  {/if}
</div>
{#if !portfolio.follows && !draft.replaced && held.length > 0}
  <div><button class="quiet" onclick={addAllocation}>Add a later allocation</button></div>
{/if}
{#if isPasting}<PasteDialog
    {draft}
    shown={allocation.from}
    onuse={usePasted}
    onclose={() => (isPasting = false)}
  />{/if}

<style>
  .hint {
    padding: 4px 10px;
  }
</style>
