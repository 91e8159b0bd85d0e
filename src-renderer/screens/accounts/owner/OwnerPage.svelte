<!-- @component The page of an account, or of a household. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { showFirm, showOwner, type Owner } from '../../../state/accounts.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import IconButton from '../../../components/IconButton.svelte';
  import Screen from '../../../components/Screen.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import OwnerMenu from '../OwnerMenu.svelte';
  import AccountSettings from './AccountSettings.svelte';
  import HouseholdSettings from './HouseholdSettings.svelte';
  import { OWNER_TABS } from './owner-tabs';
  import OwnerActions from './OwnerActions.svelte';
  import PeriodBar from './PeriodBar.svelte';
  import ViewSettings from './ViewSettings.svelte';
  import { meeting } from '../../../state/meeting.svelte';

  const { owner }: { owner: Owner } = $props();
  const tab = $derived(OWNER_TABS.find(({ name }) => name === navigation.tabs.Clients) ?? OWNER_TABS[0]);
</script>

{#snippet settings()}
  <ViewSettings {owner} />
  {#if owner.account}
    <AccountSettings id={owner.account.id} account={owner.account.value} />
  {:else}
    <HouseholdSettings {owner} />
  {/if}
{/snippet}

<Screen title={owner.name} page={tab} settings={tab.hasPeriod ? settings : undefined}>
  {#snippet lead()}{#if meeting.client === null}<IconButton
        label="All clients"
        icon={ArrowLeft}
        onclick={() => showFirm()}
      />{/if}{/snippet}
  {#snippet bar()}
    <div class="row grow whose">
      {#if !owner.account}
        <span class="muted">Household</span>
      {:else if owner.client}
        {@const { id, value } = owner.client}
        <button class="quiet" title="Open the household" onclick={() => showOwner({ client: id })}>
          <span class="clipped">{value.name}</span>
        </button>
      {/if}
    </div>
    <div class="row wrap">
      <OwnerActions {owner} />
      <OwnerMenu name={owner.name} client={owner.client?.id} account={owner.account?.id} />
    </div>
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Views"
      tabs={OWNER_TABS.map(({ name, count }) => ({ name, count: count?.(owner) }))}
      selected={OWNER_TABS.indexOf(tab)}
      onselect={(place) => showOwner(owner.subject.of, OWNER_TABS[place].name)}
    />
  {/snippet}
  {#if tab.hasPeriod}<PeriodBar />{/if}
  <tab.Content {owner} />
</Screen>

<style>
  .whose {
    flex-basis: 70px;
  }

  .whose button {
    flex: 0 1 auto;
  }
</style>
