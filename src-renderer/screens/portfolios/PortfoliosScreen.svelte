<script lang="ts">
  import { savedWork, shownPortfolio } from '../../state/saved-work.svelte';
  import { addPortfolio, clientsWithoutPortfolio } from '../../state/portfolios.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Screen from '../../components/Screen.svelte';
  import ClientDialog from '../../dialogs/ClientDialog.svelte';
  import OpenPortfolio from './OpenPortfolio.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import { sharing } from '../../state/sharing.svelte';

  const { portfolios } = savedWork;
  const id = $derived((portfolios.items.find((each) => each.id === shownPortfolio.id) ?? portfolios.items.at(0))?.id);
  let isAdding = $state(false);
  $effect(() => {
    if (shownPortfolio.id === null && id !== undefined) shownPortfolio.id = id;
  });
</script>

{#if id !== undefined}
  {#key `${id} ${sharing.replacements}`}<OpenPortfolio {id} />{/key}
{:else}
  <Screen title="Portfolios">
    <EmptyState
      title="There is no portfolio yet"
      advice="Add a client and paste what they hold, or build a model portfolio for clients to follow."
    >
      <div class="row wrap">
        <button class="primary" onclick={() => (isAdding = true)}>New client</button>
        <BusyButton work={() => addPortfolio('Model portfolio')}>New model portfolio</BusyButton>
        {#each clientsWithoutPortfolio() as client (client.id)}<BusyButton
            work={() => addPortfolio('Current portfolio', client.id)}
          >
            New portfolio for {client.value.name}
          </BusyButton>{/each}
      </div>
    </EmptyState>
  </Screen>
  {#if isAdding}<ClientDialog onclose={() => (isAdding = false)} />{/if}
{/if}
