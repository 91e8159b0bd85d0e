<script lang="ts">
  import type { Component } from 'svelte';
  import { attempt } from '$contract/errors';
  import DropTarget from './components/DropTarget.svelte';
  import NoticeList from './components/NoticeList.svelte';
  import ProblemView from './components/ProblemView.svelte';
  import SideBar from './components/SideBar.svelte';
  import CompareScreen from './screens/compare/CompareScreen.svelte';
  import DataScreen from './screens/data/DataScreen.svelte';
  import EvidenceScreen from './screens/evidence/EvidenceScreen.svelte';
  import PositionsScreen from './screens/positions/PositionsScreen.svelte';
  import ReportsScreen from './screens/reports/ReportsScreen.svelte';
  import StrategiesScreen from './screens/strategies/StrategiesScreen.svelte';
  import UniversesScreen from './screens/universes/UniversesScreen.svelte';
  import { documents } from './state/documents.svelte';
  import { library } from './state/library.svelte';
  import { navigation, type ScreenName } from './state/navigation.svelte';
  import { studies } from './state/study.svelte';

  const SCREENS: Record<ScreenName, Component> = {
    Data: DataScreen,
    Strategies: StrategiesScreen,
    Compare: CompareScreen,
    Universes: UniversesScreen,
    Evidence: EvidenceScreen,
    Positions: PositionsScreen,
    Reports: ReportsScreen,
  };
  const Shown = $derived(SCREENS[navigation.screen]);

  const started = attempt(async () => {
    await Promise.all([library, ...Object.values(documents)].map((each) => each.refresh()));
    await studies.show();
  });
</script>

<div class="app">
  <SideBar />
  <main>
    {#await started then outcome}
      {#if outcome.ok}<Shown />{:else}<ProblemView problem={outcome.problem} />{/if}
    {/await}
  </main>
</div>
<DropTarget />
<NoticeList />

<style>
  .app {
    display: grid;
    grid-template: minmax(0, 1fr) / 148px minmax(0, 1fr);
    height: 100vh;
  }
</style>
