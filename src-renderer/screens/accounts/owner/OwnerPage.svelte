<!-- @component The page of an account, or of a household. -->
<script lang="ts">
  import { showFirm, showOwner, type Owner } from '../../../state/accounts.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import Screen from '../../../components/Screen.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import AccountSettings from './AccountSettings.svelte';
  import { OWNER_TABS } from './owner-tabs';
  import OwnerActions from './OwnerActions.svelte';
  import PeriodBar from './PeriodBar.svelte';

  const { owner }: { owner: Owner } = $props();
  const tab = $derived(OWNER_TABS.find(({ name }) => name === navigation.tabs.Clients) ?? OWNER_TABS[0]);
</script>

<Screen title={owner.name} page={tab}>
  {#snippet bar()}
    <button class="quiet" onclick={() => showFirm()}>All clients</button>
    <span class="grow"></span>
    <OwnerActions {owner} />
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Views"
      tabs={OWNER_TABS.map(({ name, count }) => ({ name, count: count?.(owner) }))}
      selected={OWNER_TABS.indexOf(tab)}
      onselect={(place) => showOwner(owner.subject.of, OWNER_TABS[place].name)}
    />
  {/snippet}
  {#snippet settings()}
    {#if owner.account}<AccountSettings id={owner.account.id} account={owner.account.value} />{/if}
  {/snippet}
  {#if tab.hasPeriod}<PeriodBar />{/if}
  <tab.Content {owner} />
</Screen>
