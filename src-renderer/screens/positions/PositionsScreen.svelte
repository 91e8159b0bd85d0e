<script lang="ts">
  import type { View } from '$contract/exhibits/view';
  import { titleOf } from '$contract/strategies/study';
  import { reportOf } from '$display/templates';
  import { studies } from '../../state/study.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';

  const { saved, id: studyId } = $derived(studies.open);
  // A position comes from the latest data, whatever period the study reports.
  const view = $derived({ kind: 'positions', studyId, study: { ...saved, to: undefined } } satisfies View);
</script>

<StudyScreen>
  {#snippet actions()}<ExportButton report={reportOf(titleOf(saved), 'Model positions', [view])} />{/snippet}
  <ViewExhibits {view} />
</StudyScreen>
