<script lang="ts">
  import { showFirm } from '../../../state/accounts.svelte';
  import { navigation } from '../../../state/navigation.svelte';
  import Screen from '../../../components/Screen.svelte';
  import Tabs from '../../../components/Tabs.svelte';
  import { FIRM_TABS } from './firm-tabs';
  import FirmActions from './FirmActions.svelte';

  const tab = $derived(FIRM_TABS.find(({ name }) => name === navigation.tabs.Clients) ?? FIRM_TABS[0]);
</script>

<Screen title="Clients" page={tab}>
  {#snippet bar()}
    <span class="grow"></span>
    <FirmActions />
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Views"
      tabs={FIRM_TABS.map(({ name, count }) => ({ name, count: count?.() }))}
      selected={FIRM_TABS.indexOf(tab)}
      onselect={(place) => showFirm(FIRM_TABS[place].name)}
    />
  {/snippet}
  <tab.Content />
</Screen>
