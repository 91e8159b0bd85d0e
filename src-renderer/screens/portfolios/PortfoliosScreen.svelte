<script lang="ts">
  import { savedWork, shownPortfolio } from '../../state/saved-work.svelte';
  import { act } from '../../state/notices.svelte';
  import { addPortfolio } from '../../state/portfolios.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Screen from '../../components/Screen.svelte';
  import ClientDialog from '../../dialogs/ClientDialog.svelte';
  import OpenPortfolio from './OpenPortfolio.svelte';

  const { portfolios } = savedWork;
  const id = $derived((portfolios.items.find((each) => each.id === shownPortfolio.id) ?? portfolios.items.at(0))?.id);
  let isAdding = $state(false);
  $effect(() => {
    if (shownPortfolio.id === null && id !== undefined) shownPortfolio.id = id;
  });
</script>

{#if id !== undefined}
  {#key id}<OpenPortfolio {id} />{/key}
{:else}
  <Screen title="Portfolios">
    <EmptyState
      title="There is no portfolio yet"
      advice="Add a client and paste what they hold, or build a model portfolio for clients to follow."
    >
      <div class="row">
        <button class="primary" onclick={() => (isAdding = true)}>New client</button>
        <button onclick={() => act(() => addPortfolio('Model portfolio'))}>New model portfolio</button>
      </div>
    </EmptyState>
  </Screen>
  {#if isAdding}<ClientDialog onclose={() => (isAdding = false)} />{/if}
{/if}
