<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import EmptyState from '../../components/EmptyState.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { documents } from '../../state/documents.svelte';
  import { building, reportInHand } from '../../state/reporting.svelte';
  import Archive from './Archive.svelte';
  import BrandingDialog from './BrandingDialog.svelte';
  import Builder from './Builder.svelte';
  import MonthEnd from './MonthEnd.svelte';
  import NewReportDialog from './NewReportDialog.svelte';

  const TABS = ['Builder', 'Month end', 'Issued'];
  let selected = $state(0);
  let dialog = $state<'new' | 'branding' | null>(null);
  const inHand = $derived(reportInHand());
</script>

{#snippet tabs()}
  <Tabs label="Views" tabs={TABS.map((name) => ({ name }))} {selected} onselect={(place) => (selected = place)} />
  <span class="grow"></span>
  {#if selected === 0 && inHand}
    <select
      aria-label="Report"
      value={inHand.id}
      onchange={({ currentTarget }) => (building.id = +currentTarget.value)}
    >
      {#each documents.reports.items as { id, value } (id)}<option value={id}>
          {value.genre}: {value.title}
        </option>{/each}
    </select>
  {/if}
  <button onclick={() => (dialog = 'new')}><Plus />New report</button>
  <button onclick={() => (dialog = 'branding')}>Branding</button>
{/snippet}

{#if selected === 0 && inHand}
  {#key inHand.id}<Builder stored={inHand} {tabs} />{/key}
{:else}
  <Screen title="Reports" bar={tabs}>
    {#if selected === 2}
      <Archive />
    {:else if inHand}
      <MonthEnd />
    {:else}
      <EmptyState
        title="There is no saved report yet"
        advice="Start from a template, or add any exhibit from any screen with the menu in its corner."
      >
        <button class="primary" onclick={() => (dialog = 'new')}>Choose a template</button>
      </EmptyState>
    {/if}
  </Screen>
{/if}
{#if dialog === 'new'}
  <NewReportDialog oncreated={() => (selected = 0)} onclose={() => (dialog = null)} />
{:else if dialog === 'branding'}
  <BrandingDialog onclose={() => (dialog = null)} />
{/if}

<style>
  select {
    max-width: 250px;
  }
</style>
