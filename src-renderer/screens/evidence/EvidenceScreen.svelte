<script lang="ts">
  import type { View } from '$contract/exhibits/view';
  import {
    analysisOptionsSchema,
    type AnalysisName,
    type AnalysisOptions,
    type EvidenceOverview,
  } from '$contract/evidence/analyses';
  import { MAX_COMPARED, titleOf } from '$contract/strategies/study';
  import { paperAppendix } from '$display/paper-appendix';
  import { reportOf } from '$display/templates';
  import { call } from '../../host/service';
  import { followDraft } from '../../state/follow-draft.svelte';
  import { library } from '../../state/library.svelte';
  import { Live } from '../../state/live.svelte';
  import { copyOf, studies } from '../../state/study.svelte';
  import { guardTyping } from '../../state/guards.svelte';
  import LiveExhibits from '../../components/exhibits/LiveExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';
  import AnalysisSettings from './AnalysisSettings.svelte';
  import QuestionList from './QuestionList.svelte';
  import SideBySide from './SideBySide.svelte';
  import Verdicts from './Verdicts.svelte';

  const { open } = $derived(studies);
  const hasPaper = $derived(open.draft.paper !== undefined);
  // A paper's study opens at its published figures. Choosing a question overrides this until another study is opened.
  let question = $derived<AnalysisName | 'paper'>(open && hasPaper ? 'paper' : 'reality-check');
  let options = $state<AnalysisOptions>({});
  guardTyping(analysisOptionsSchema, () => options);
  let others = $state<string[] | null>(null);

  const strategies = $derived.by(() => {
    const names = open.draft.strategies.map(({ name }) => name);
    const beside = names
      .filter((name) => name !== open.chosenName && others?.includes(name))
      .slice(0, MAX_COMPARED - 1);
    return beside.length > 0 ? names.filter((name) => name === open.chosenName || beside.includes(name)) : undefined;
  });

  const live = followDraft(({ study, studyId }): View | null => {
    if (question === 'paper') return { kind: 'paper', study };
    const strategy = open.chosenName;
    return strategy
      ? { kind: 'analysis', study, studyId, strategy, strategies, analysis: question, options: copyOf(options) }
      : null;
  });

  const overview = new Live<EvidenceOverview>();
  $effect(() => {
    // A repair to the data can change the verdict.
    void library.datasets;
    const [study, strategy] = [copyOf(open.countedDraft), open.chosenName];
    if (strategy) overview.request(() => call('views.evidence', { study, strategy }));
  });

  const report = $derived.by(() => {
    const view = live.value?.view;
    if (view?.kind !== 'analysis') return view?.kind === 'paper' ? paperAppendix(view.study) : null;
    return reportOf(view.strategies ? titleOf(view.study) : view.strategy, 'Research note', [view]);
  });
</script>

<StudyScreen page={question}>
  {#snippet actions()}
    <ExportButton {report} />
  {/snippet}
  {#snippet settings()}
    <QuestionList
      obstacles={overview.value?.obstacles}
      {hasPaper}
      chosen={question}
      onchoose={(name) => ([question, options] = [name, {}])}
    />
  {/snippet}
  {#if question === 'paper'}
    <LiveExhibits {live} />
  {:else}
    <Verdicts
      overview={overview.value}
      isBusy={overview.isBusy}
      hasReasons={question !== 'reality-check' || strategies !== undefined}
    />
    <SideBySide bind:others />
    <LiveExhibits {live} />
    {#key open.draft}<AnalysisSettings analysis={question} bind:options bind:study={open.draft} />{/key}
  {/if}
</StudyScreen>
