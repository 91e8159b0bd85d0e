<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { reportNames } from '$display/report-names';
  import EmptyState from '../../components/EmptyState.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { savedWork } from '../../state/saved-work.svelte';
  import { goTo, navigation, tabOf } from '../../state/navigation.svelte';
  import { building, reportInHand } from '../../state/reporting.svelte';
  import Archive from './Archive.svelte';
  import BrandingDialog from './BrandingDialog.svelte';
  import Builder from './Builder.svelte';
  import NewReportDialog from './NewReportDialog.svelte';

  const TABS = ['Builder', 'Issued'];
  const selected = $derived(TABS.indexOf(tabOf('Reports', TABS)));
  let dialog = $derived<'new' | 'branding' | null>(navigation.tabs.Reports === 'Branding' ? 'branding' : null);
  const names = $derived(reportNames(savedWork.reports.items, savedWork.portfolios.items));
  const inHand = $derived(reportInHand());
</script>

{#snippet tabs()}
  <Tabs
    label="Views"
    tabs={TABS.map((name) => ({ name }))}
    {selected}
    onselect={(place) => goTo('Reports', TABS[place])}
  />
  <span class="grow"></span>
  {#if selected === 0 && inHand}
    <select
      aria-label="Report"
      value={inHand.id}
      onchange={({ currentTarget }) => (building.id = +currentTarget.value)}
    >
      {#each savedWork.reports.items as { id } (id)}<option value={id}>{names.get(id)}</option>{/each}
    </select>
  {/if}
  <button onclick={() => (dialog = 'new')}><Plus />New report</button>
  <button onclick={() => (dialog = 'branding')}>Branding</button>
{/snippet}

{#if selected === 0 && inHand}
  {#key inHand.id}<Builder stored={inHand} {tabs} />{/key}
{:else}
  <Screen title="Reports" bar={tabs}>
    {#if selected === 1}
      <Archive />
    {:else}
      <EmptyState
        title="There is no saved report yet"
        advice="A client's document starts from its subject: a fund, a strategy, a portfolio or a shortlist. A research report starts from a template, or from any exhibit's menu."
      >
        <button class="primary" onclick={() => (dialog = 'new')}>Choose a template</button>
      </EmptyState>
    {/if}
  </Screen>
{/if}
{#if dialog === 'new'}
  <NewReportDialog oncreated={() => goTo('Reports')} onclose={() => (dialog = null)} />
{:else if dialog === 'branding'}
  <BrandingDialog onclose={() => ((dialog = null), goTo('Reports', TABS[selected]))} />
{/if}

<style>
  select {
    max-width: 250px;
  }
</style>
