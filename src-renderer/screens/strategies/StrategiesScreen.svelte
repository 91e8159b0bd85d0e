<script lang="ts">
  import { STUDY_TEMPLATES } from '$display/templates';
  import { run } from '../../state/commands.svelte';
  import { library } from '../../state/library.svelte';
  import { studies } from '../../state/study.svelte';
  import { withItsBase } from './shown-strategies';
  import DocumentButton from '../../components/DocumentButton.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import StudyScreen from '../../components/StudyScreen.svelte';
  import Gallery from './gallery/Gallery.svelte';
  import StrategyResults from './StrategyResults.svelte';
  import StrategySettings from './StrategySettings.svelte';

  const { open } = $derived(studies);
  const strategy = $derived(open.draft.strategies.at(open.selected));
</script>

{#snippet settings()}
  {#key open.draft.strategies[open.selected]}<StrategySettings />{/key}
{/snippet}

<StudyScreen page={open.selected} settings={strategy && settings}>
  {#snippet actions()}
    {#if strategy}
      <DocumentButton
        label="Factsheet"
        make={async () => (
          await open.written(),
          STUDY_TEMPLATES.factsheet({ study: open.whole, studyId: open.id, strategy: strategy.name })
        )}
      />
    {/if}
    <ExportButton
      report={strategy
        ? STUDY_TEMPLATES.comparison({ study: open.countedDraft, strategies: withItsBase(open.draft, strategy) })
        : null}
    />
  {/snippet}
  {#if strategy && library.holdsOnlyTheSample}
    <div class="card row sample">
      <p class="grow">This is a sample: move a setting, and the results follow. Then try your own prices or returns.</p>
      <button onclick={() => run('importFiles')}>Import my file</button>
    </div>
  {/if}
  {#key open}
    {#if strategy}<StrategyResults />{:else}<Gallery />{/if}
  {/key}
</StudyScreen>

<style>
  .sample {
    padding-block: 6px;
    padding-right: 6px;
    border-color: transparent;
    background: var(--chosen);
  }
</style>
