<script lang="ts">
  import type { Component } from 'svelte';
  import { STUDY_SECTIONS, tabOf, type StudySection } from '../state/navigation.svelte';
  import { studies } from '../state/study.svelte';
  import CompareScreen from './compare/CompareScreen.svelte';
  import EvidenceScreen from './evidence/EvidenceScreen.svelte';
  import LiveRecordScreen from './positions/LiveRecordScreen.svelte';
  import PositionsScreen from './positions/PositionsScreen.svelte';
  import TradeListScreen from './positions/TradeListScreen.svelte';
  import StrategiesScreen from './strategies/StrategiesScreen.svelte';

  const SECTIONS: Record<StudySection, Component> = {
    Results: StrategiesScreen,
    Evidence: EvidenceScreen,
    Positions: PositionsScreen,
    'Trade list': TradeListScreen,
    'Live record': LiveRecordScreen,
    Compare: CompareScreen,
  };
  const Shown = $derived(SECTIONS[studies.open.chosenName ? tabOf('Strategies', STUDY_SECTIONS) : 'Results']);
</script>

<Shown />
