<!-- @component Names the holding whose history starts last, and offers a proxy for its early years. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { dateLabel, isoMonth, parseIsoMonth } from '$contract/basics/calendar';
  import { inOrderOfDate } from '$compose/portfolios/allocations';
  import { itemName, summaryOfItem } from '$contract/portfolios/contents';
  import { isSameItem, itemKey, type LibraryItem, type SeriesItem } from '$contract/strategies/library-item';
  import type { PortfolioDraft } from '../portfolio-draft.svelte';
  import LibraryPicker from '../../../components/fields/LibraryPicker.svelte';
  import IconButton from '../../../components/IconButton.svelte';

  const { draft }: { draft: PortfolioDraft } = $props();
  const { portfolio, contents } = $derived(draft);
  const firstOf = (item: LibraryItem): string | undefined =>
    ('dataset' in item && summaryOfItem(contents, item)?.first) || undefined;

  const youngest = $derived.by(() => {
    const allocations = inOrderOfDate(portfolio.allocations);
    const starts = allocations.flatMap(({ from, holdings }) =>
      holdings.flatMap(({ item, weight }) => {
        const proxy = portfolio.proxies?.find(({ holding }) => isSameItem(holding, item))?.proxy;
        const first = firstOf(proxy ?? item);
        return 'dataset' in item && weight !== 0 && first ? { item, first, from, hasProxy: Boolean(proxy) } : [];
      }),
    );
    const oldest = starts.map(({ first }) => first.slice(0, 7)).sort()[0];
    const late = starts.filter(({ first, from }) => first.slice(0, 7) > (from ?? draft.measurement.from ?? oldest));
    const last = late.sort((a, b) => parseIsoMonth(b.first) - parseIsoMonth(a.first)).at(0);
    return last?.hasProxy ? undefined : last;
  });

  function fillIn(holding: SeriesItem, first: string, proxy: LibraryItem): void {
    // In daily data the first month is only a part of one.
    const until = isoMonth(parseIsoMonth(first) - Number(first.length === 7));
    portfolio.proxies = [...(portfolio.proxies ?? []), { holding: { ...holding }, proxy, until }];
  }
</script>

{#each portfolio.proxies ?? [] as { holding, proxy, until }, place (itemKey(holding))}
  <div class="row">
    <p class="muted grow">{itemName(contents, proxy)} stands in for {holding.series} up to {dateLabel(until)}.</p>
    <IconButton
      label="Remove the proxy for {holding.series}"
      icon={X}
      onclick={() => portfolio.proxies?.splice(place, 1)}
    />
  </div>
{/each}
{#if youngest}
  {@const { item, first } = youngest}
  <div class="stack tight">
    <p class="muted">{item.series} limits the period: it starts in {dateLabel(first.slice(0, 7))}.</p>
    <LibraryPicker
      label="Proxy for {item.series}"
      placeholder="Choose a proxy for its early years"
      offers={(other) => !isSameItem(other, { portfolio: draft.id })}
      onchoose={(proxy) => fillIn(item, first, proxy)}
    />
  </div>
{/if}
