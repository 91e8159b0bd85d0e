<!-- @component One row of the Clients list. -->
<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { dateLabel } from '$contract/basics/calendar';
  import { counted } from '$contract/basics/wording';
  import { BLANK, percent } from '$display/format';
  import { showClient, showOwner } from '../../../state/accounts.svelte';
  import { act } from '../../../state/notices.svelte';
  import { openPortfolio, portfolioOf } from '../client-portfolio';
  import OwnerMenu from '../OwnerMenu.svelte';
  import { moneyLabel } from '../words';
  import type { ClientRow } from './client-rows';

  interface Props {
    row: ClientRow;
    /** The latest day that any books reach. */
    date?: string;
    isOpen: boolean;
    ontoggle: () => void;
    /** For a client who has nothing to open. */
    onempty: (client: number) => void;
  }
  const { row, date = '', isOpen, ontoggle, onempty }: Props = $props();
  const { name, client, account, figures, breaks, breaches } = $derived(row);
  const isClosed = $derived(figures?.value === 0);
  const isBehind = $derived(figures !== undefined && figures.date < date);
  const detail = $derived(
    [row.isMadeUp && !row.isMember && !name.includes('made up') && 'Made up', row.detail].filter(Boolean).join(' · '),
  );

  function open(tab?: string): void {
    if (client && row.hasBooks) showClient(client, tab);
    else if (account) showOwner({ account }, tab);
    else if (client && portfolioOf(client)) void act(() => openPortfolio(client));
    else if (client) onempty(client);
  }
</script>

{#snippet share(value: number | null | undefined, decimals: number, title?: string)}
  <td class="number" {title}>{figures ? percent(value ?? null, decimals) : ''}</td>
{/snippet}
{#snippet count(value: number | null, words: string, none: string, tab?: string)}
  <td class="number">
    {#if value}
      <button class="badge held" aria-label="{words} of {name}" onclick={() => open(tab)}>{value}</button>
    {:else if row.hasBooks && !row.isAwaited}
      <span class="muted" title={value === null ? none : undefined}>{value ?? BLANK}</span>
    {/if}
  </td>
{/snippet}

<th scope="row" class="name">
  <div class="row" class:member={row.isMember}>
    {#if row.members.length > 0}
      <button class="quiet fold" aria-label="The accounts of {name}" aria-expanded={isOpen} onclick={ontoggle}>
        {#if isOpen}<ChevronDown />{:else}<ChevronRight />{/if}
      </button>
    {:else}
      <span class="fold"></span>
    {/if}
    <button class="quiet own" title={name} onclick={() => open()}><span class="clipped">{name}</span></button>
    <span class="muted clipped grow" title={detail}>{detail}</span>
  </div>
</th>
<td class="number">
  {#if figures}
    {#if isClosed}<span class="badge" title="Its books end on {dateLabel(figures.date)}.">Closed</span>
    {:else if isBehind}<span class="badge warning" title="Its books end on that day.">
        {dateLabel(figures.date)}
      </span>{/if}
    {moneyLabel(figures.value, figures.currency)}
  {:else if row.unvalued}
    <button class="badge held" title={row.unvalued} onclick={() => open()}>Not valued</button>
  {:else if row.hasBooks}
    <span class="muted">{row.isAwaited ? '…' : 'No transactions'}</span>
  {/if}
</td>
{@render share(figures && figures.date.slice(0, 4) >= date.slice(0, 4) ? figures.thisYear : null, 2)}
{@render share(figures?.oneYear, 2)}
{@render share(figures?.sinceStart, 2, figures?.opened ? `From ${dateLabel(figures.opened)}` : undefined)}
<td class="model" title={row.model}>{row.model}</td>
{#if row.unchecked}
  <td class="number">
    <button class="badge warning" title={row.unchecked} onclick={() => open()}>Not checked</button>
  </td>
{:else}
  {@render share(row.drift, 1)}
{/if}
{@render share(figures?.cash, 1)}
{@render count(
  breaks,
  counted(breaks ?? 0, 'break'),
  "Not checked against the custodian's positions",
  'Reconciliation',
)}
{@render count(breaches, counted(breaches ?? 0, 'breach', 'breaches'), 'No mandate', 'Mandate')}
<td class="number">{row.reviewed ? dateLabel(row.reviewed) : BLANK}</td>
<td class="more">
  {#key row.key}<OwnerMenu {name} {client} {account} />{/key}
</td>

<style>
  .name {
    position: sticky;
    left: 0;
    z-index: 1;
    padding-left: 0;
    background: var(--panel);
  }

  :global(tr:hover) > .name {
    background: var(--wash);
  }

  .name > div {
    gap: 4px;
    width: clamp(150px, 21vw, 480px);
  }

  div > .fold {
    flex: none;
    width: 22px;
    padding: 0;
  }

  div > .own {
    flex: 0 1 auto;
    padding-inline: 2px;
    font-weight: 600;
  }

  .member {
    padding-left: 14px;
  }

  .member .own {
    font-weight: 400;
  }

  td {
    padding-inline: 7px;
  }

  td.model:not(.number, .name) {
    max-width: 10vw;
  }

  button.badge {
    min-height: 20px;
    border: 0;
    font-weight: 600;
  }

  .more {
    width: 32px;
    padding-inline: 0;
  }
</style>
