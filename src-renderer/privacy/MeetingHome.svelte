<!-- @component Stands in for the screens that are about all clients, while the screen is shown to one. -->
<script lang="ts">
  import { ownerOf, showClient } from '../state/accounts.svelte';
  import { goTo, navigation } from '../state/navigation.svelte';
  import { follow } from '../state/places';
  import { savedWork } from '../state/saved-work.svelte';
  import EmptyState from '../components/EmptyState.svelte';
  import Screen from '../components/Screen.svelte';

  const { client }: { client: number } = $props();
  const portfolio = $derived(savedWork.portfolios.items.find(({ value }) => value.client === client)?.id);
</script>

<Screen title={navigation.screen}>
  <EmptyState
    title={savedWork.clients.find(client)?.name ?? 'One client'}
    advice="This screen is about all clients, so it is closed for now."
  >
    <div class="row wrap">
      {#if ownerOf({ client })}<button onclick={() => showClient(client)}>Accounts</button>{/if}
      {#if portfolio}<button onclick={() => follow({ to: 'portfolio', portfolio })}>Portfolio</button>{/if}
      <button onclick={() => goTo('Reports', 'Issued')}>Issued reports</button>
    </div>
  </EmptyState>
</Screen>
