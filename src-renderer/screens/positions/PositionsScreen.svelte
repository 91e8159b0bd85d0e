<script lang="ts">
  import type { View } from '$contract/exhibits/view';
  import { reportOf } from '$display/templates';
  import { navigation } from '../../state/navigation.svelte';
  import { studies } from '../../state/study.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import TradeList from './TradeList.svelte';

  let selected = $state(0);
  // A position comes from the latest data, whatever period the study reports.
  const views = $derived(
    studies.entries
      .filter(({ study }) => study.strategies.length > 0)
      .map(({ id, study }) => ({ kind: 'positions', studyId: id, study: { ...study, to: undefined } }) satisfies View),
  );
</script>

{#snippet tabs()}
  <Tabs
    label="Views"
    tabs={[{ name: 'Next month' }, { name: 'Trade list' }]}
    {selected}
    onselect={(place) => (selected = place)}
  />
  <span class="grow"></span>
{/snippet}

{#if selected === 1}
  <TradeList {tabs} />
{:else}
  <Screen title="Positions">
    {#snippet bar()}
      {@render tabs()}
      <ExportButton report={views.length > 0 ? reportOf('Positions', 'Model positions', views) : null} />
    {/snippet}
    {#each views as view (view.studyId)}
      <ViewExhibits {view}>
        {#snippet children(exhibits)}<ExhibitList
            exhibits={exhibits.filter(({ id }) => id !== 'data' && id !== 'basis')}
          />{/snippet}
      </ViewExhibits>
    {:else}
      <EmptyState title="There is no saved strategy yet" advice="Add one, and what it holds next month will be here.">
        <button class="primary" onclick={() => (navigation.screen = 'Strategies')}>Go to Strategies</button>
      </EmptyState>
    {/each}
  </Screen>
{/if}
