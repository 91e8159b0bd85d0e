<script lang="ts">
  import { assignColours } from '$display/palette';
  import { STUDY_TEMPLATES } from '$display/templates';
  import { run } from '../../state/commands.svelte';
  import { library } from '../../state/library.svelte';
  import { studies } from '../../state/study.svelte';
  import { withItsBase } from './shown-strategies';
  import ExportButton from '../../components/ExportButton.svelte';
  import Screen from '../../components/Screen.svelte';
  import StudyChooser from '../../components/StudyChooser.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import Gallery from './gallery/Gallery.svelte';
  import StrategyResults from './StrategyResults.svelte';
  import StrategySettings from './StrategySettings.svelte';
  import StudyActions from './StudyActions.svelte';

  const { open } = $derived(studies);
  const strategy = $derived(open.draft.strategies.at(open.selected));
  const strategyTabs = $derived(
    open.draft.strategies.map(({ name }, place) => ({ name, colour: assignColours([place])[0] })),
  );
</script>

{#snippet settings()}
  {#key open.draft.strategies[open.selected]}<StrategySettings />{/key}
{/snippet}

<Screen title="Strategies" page={open.selected} settings={strategy && settings}>
  {#snippet bar()}
    <StudyChooser />
    <StudyActions />
    <ExportButton
      report={strategy
        ? STUDY_TEMPLATES.comparison({ study: open.countedDraft, strategies: withItsBase(open.draft, strategy) })
        : null}
    />
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Strategies"
      tabs={[...strategyTabs, { name: '+ Add a strategy' }]}
      selected={open.selected}
      onselect={(place) => open.select(place)}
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
</Screen>

<style>
  .sample {
    padding-block: 6px;
    padding-right: 6px;
    border-color: transparent;
    background: var(--chosen);
  }
</style>
