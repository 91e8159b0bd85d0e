<script lang="ts">
  import type { View } from '$contract/exhibits/view';
  import { ANALYSIS_NAMES, QUESTIONS, type AnalysisName, type AnalysisOptions } from '$contract/study/analyses';
  import { reportOf } from '$display/templates';
  import { followDraft } from '../../state/follow-draft.svelte';
  import { copyOf, studies } from '../../state/study.svelte';
  import LiveExhibits from '../../components/exhibits/LiveExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';
  import AnalysisSettings from './AnalysisSettings.svelte';

  const { open } = $derived(studies);
  let analysis = $state<AnalysisName>('reality-check');
  let options = $state<AnalysisOptions>({});

  const live = followDraft(({ study, studyId }): View | null => {
    const strategy = open.chosenName;
    return strategy
      ? {
          kind: 'analysis',
          study,
          studyId,
          strategy,
          analysis,
          options: copyOf(options),
        }
      : null;
  });
</script>

<StudyScreen page={analysis}>
  {#snippet actions()}
    <ExportButton
      report={live.value && open.chosenName ? reportOf(open.chosenName, 'Research note', [live.value.view]) : null}
    />
  {/snippet}
  {#snippet settings()}
    <ul aria-label="Questions">
      {#each ANALYSIS_NAMES as name (name)}
        <li>
          <button class="item" aria-current={name === analysis} onclick={() => ([analysis, options] = [name, {}])}>
            {QUESTIONS[name]}
          </button>
        </li>
      {/each}
    </ul>
  {/snippet}
  <LiveExhibits {live} />
  {#key open.draft}<AnalysisSettings {analysis} bind:options bind:study={open.draft} />{/key}
</StudyScreen>

<style>
  ul {
    margin: -4px -10px;
  }

  button.item {
    padding-block: 4px;
  }
</style>
