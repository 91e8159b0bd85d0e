<!-- @component The frame of all that is shown about a study: its strategies on the left, and the ways to see them on the right. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { assignColours } from '$display/palette';
  import { STUDY_SECTIONS, goTo, tabOf, type StudySection } from '../state/navigation.svelte';
  import { studies } from '../state/study.svelte';
  import Screen from './Screen.svelte';
  import StudyActions from './StudyActions.svelte';
  import StudyChooser from './StudyChooser.svelte';
  import Tabs from './Tabs.svelte';

  interface Props {
    page?: unknown;
    /** The buttons at the end of the bar. */
    actions: Snippet;
    settings?: Snippet;
    children: Snippet;
  }
  const { actions, ...frame }: Props = $props();
  const { open } = $derived(studies);
  const section = $derived(open.chosenName ? tabOf('Strategies', STUDY_SECTIONS) : 'Results');
  const isOfWholeStudy = $derived(section === 'Compare' || section === 'Positions');
  const strategies = $derived(
    open.draft.strategies.map(({ name }, place) => ({ name, colour: assignColours([place])[0] })),
  );

  function select(place: number): void {
    if (isOfWholeStudy || place === strategies.length) goTo('Strategies');
    open.select(place);
  }

  function show(chosen: StudySection): void {
    if (open.selected >= strategies.length) open.select(strategies.length - 1);
    goTo('Strategies', chosen);
  }
</script>

<Screen title="Strategies" {...frame}>
  {#snippet bar()}
    <StudyChooser />
    <StudyActions />
    {@render actions()}
  {/snippet}
  {#snippet tabs()}
    <div class="row wrap">
      <div class="strategies">
        <Tabs
          label="Strategies"
          tabs={[...strategies, { name: '+ Add a strategy' }]}
          selected={isOfWholeStudy ? -1 : open.selected}
          onselect={select}
        />
      </div>
      {#if strategies.length > 0}
        <nav class="segments" aria-label="Ways to see the study">
          {#each STUDY_SECTIONS as name (name)}
            <button aria-current={name === section} onclick={() => show(name)}>{name}</button>
          {/each}
        </nav>
      {/if}
    </div>
  {/snippet}
</Screen>

<style>
  .row {
    align-items: start;
    row-gap: 0;
  }

  .strategies {
    flex: 1 1 400px;
    min-width: 0;
  }

  nav {
    margin-block: 5px;
  }
</style>
