<!-- @component What can be done with a client, with an account, or with a client's only account. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { showSeriesOf } from '../../state/account-series';
  import { act } from '../../state/notices.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import Menu from '../../components/Menu.svelte';
  import ClientDialog from '../../dialogs/ClientDialog.svelte';
  import { openPortfolio, portfolioOf } from './client-portfolio';
  import NewAccountDialog from './NewAccountDialog.svelte';
  import { remove } from './removing';
  import { meeting } from '../../state/meeting.svelte';
  import { showOnly } from '../../state/switch-meeting';

  const { name, client, account }: { name: string; client?: number; account?: number } = $props();
  let dialog = $state<'client' | 'account' | null>(null);
  const onclose = (): void => void (dialog = null);

  function actions(): [string, () => unknown][] {
    const [ownClient, ownAccount] = [savedWork.clients.find(client), savedWork.clientAccounts.find(account)];
    const all: [string, () => unknown][] = [];
    const hasBooks = savedWork.clientAccounts.items.some(({ value }) => value.client === client);
    const of = account ? { account } : client && hasBooks && { client };
    if (client && ownClient && meeting.client === null) all.push(['Show only this client', () => showOnly(client)]);
    if (of) all.push(['Use as a series', () => showSeriesOf(of)]);
    if (client && ownClient)
      all.push(
        ['Edit the client…', () => (dialog = 'client')],
        ['New account for this client…', () => (dialog = 'account')],
        [
          portfolioOf(client) ? "Open the client's portfolio" : 'New portfolio for this client',
          () => openPortfolio(client),
        ],
      );
    if (account && ownAccount)
      all.push(['Delete the account', () => remove({ kind: 'clientAccount', id: account }, ownAccount.name)]);
    if (client && ownClient)
      all.push(['Delete the client', () => remove({ kind: 'client', id: client }, ownClient.name)]);
    return all;
  }
</script>

<Menu label="More for {name}">
  {#snippet face()}<Ellipsis />{/snippet}
  {#snippet children(close)}
    {#each actions() as [label, run] (label)}<button class="item" onclick={() => (close(), act(run))}>
        {label}
      </button>{/each}
  {/snippet}
</Menu>
{#if dialog === 'client'}<ClientDialog id={client} {onclose} />{/if}
{#if dialog === 'account'}<NewAccountDialog {client} {onclose} />{/if}
