<!-- @component Who holds a fund, and how much: in their accounts, and as a weight in their portfolios. -->
<script lang="ts">
  import { latestAllocation } from '$compose/portfolios/allocations';
  import type { FundHolders } from '$contract/accounts/client-list';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, listed } from '$contract/basics/wording';
  import { holderOf, portfolioTitle } from '$contract/portfolios/contents';
  import { isSameItem, type SeriesItem } from '$contract/strategies/library-item';
  import { formatValue, numberFormat, percent } from '$display/format';
  import { call } from '../host/service';
  import { firmFigures } from '../state/client-list.svelte';
  import { libraryContents } from '../state/library-contents.svelte';
  import { Live } from '../state/live.svelte';
  import { follow } from '../state/places';
  import { savedWork } from '../state/saved-work.svelte';
  import Dialog from './Dialog.svelte';
  import LongTable from './LongTable.svelte';
  import ProblemView from './ProblemView.svelte';

  const { item }: { item: SeriesItem } = $props();
  const { clients, clientAccounts, portfolios } = savedWork;
  const held = new Live<FundHolders>();
  let isOpen = $state(false);
  const units = numberFormat('en-US', { maximumFractionDigits: 4 });

  function open(): void {
    [isOpen, held.value] = [true, null];
    held.request(() => call('accounts.holders', { item, currency: firmFigures.currency }));
  }

  const weights = $derived.by(() => {
    const [contents, series] = [libraryContents(), held.value?.series ?? []];
    return contents.portfolios.flatMap(({ id, value }) => {
      const { holdings } = latestAllocation(holderOf(contents, value));
      const own = value.proposalFor ? [] : holdings.filter((each) => series.some((one) => isSameItem(each.item, one)));
      const weight = own.reduce((total, each) => total + each.weight, 0);
      return weight === 0 ? [] : { id, title: portfolioTitle(contents, value), weight };
    });
  });

  function totalOf({ holders, currency }: FundHolders): string {
    const isMadeUp = ({ account }: (typeof holders)[number]): boolean =>
      clientAccounts.find(account)?.isMadeUp ?? false;
    const real = holders.filter((each) => !isMadeUp(each));
    const own = real.length > 0 ? real : holders;
    const value = own.reduce((total, { converted }) => total + (converted ?? NaN), 0);
    const count = units(own.reduce((total, each) => total + each.units, 0));
    const worth = Number.isNaN(value)
      ? `. There are no exchange rates to give their worth in ${currency}`
      : `, worth ${currency} ${formatValue(value, 'count')}`;
    const apart = own.length < holders.length ? ' The made-up accounts are not counted.' : '';
    return `${counted(own.length, real.length > 0 ? 'account' : 'made-up account')} ${own.length === 1 ? 'holds' : 'hold'} ${count} units${worth}.${apart}`;
  }
</script>

{#if clientAccounts.items.length + portfolios.items.length > 0}<button onclick={open}>Who holds it</button>{/if}
{#if isOpen}
  <Dialog title="Who holds {item.series}" width={860} isForm={false} onclose={() => (isOpen = false)}>
    {#if held.problem}
      <ProblemView problem={held.problem} />
    {:else if !held.value}
      <p class="muted">Reading the accounts…</p>
    {:else}
      {@const { holders, unvalued } = held.value}
      <p>{holders.length > 0 ? totalOf(held.value) : 'No account holds it.'}</p>
      {#if holders.length > 0}
        <LongTable label="Accounts that hold it" rows={holders} shownRows={8}>
          {#snippet header()}
            <th scope="col">Account</th>
            <th scope="col">Client</th>
            {#each ['Units', 'Value', 'Of the account', 'At'] as label (label)}<th scope="col" class="number">
                {label}
              </th>{/each}
          {/snippet}
          {#snippet cells({ account, value, currency, weight, date, ...row })}
            {@const own = clientAccounts.find(account)}
            <th scope="row">
              <button class="quiet" onclick={() => follow({ to: 'account', account })}>{own?.name}</button>
            </th>
            <td>{clients.find(own?.client)?.name}</td>
            <td class="number">{units(row.units)}</td>
            <td class="number">{currency} {formatValue(value, 'count')}</td>
            <td class="number">{percent(weight)}</td>
            <td class="number">{dateLabel(date)}</td>
          {/snippet}
        </LongTable>
      {/if}
      {#if unvalued.length > 0}
        <p class="muted">
          It is also in the books of {listed(unvalued.map((id) => clientAccounts.find(id)?.name ?? ''))}, which cannot
          be valued.
        </p>
      {/if}
      {#if weights.length > 0}
        <LongTable label="Portfolios that hold it" rows={weights} shownRows={4}>
          {#snippet header()}
            <th scope="col">Portfolio</th>
            <th scope="col" class="number" title="Held directly, and not through another portfolio or a strategy">
              Target weight
            </th>
          {/snippet}
          {#snippet cells({ id, title, weight })}
            <th scope="row">
              <button class="quiet" onclick={() => follow({ to: 'portfolio', portfolio: id })}>{title}</button>
            </th>
            <td class="number">{percent(weight)}</td>
          {/snippet}
        </LongTable>
      {/if}
    {/if}
  </Dialog>
{/if}

<style>
  th button {
    padding-inline: 0;
  }
</style>
