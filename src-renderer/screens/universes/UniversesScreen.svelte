<script lang="ts">
  import { untrack } from 'svelte';
  import { UNIVERSE_PARTS } from '$contract/study/universe';
  import { universeReport } from '$display/templates';
  import { documents } from '../../state/documents.svelte';
  import { historyOf } from '../../state/history.svelte';
  import { act } from '../../state/notices.svelte';
  import { universeSubject } from '../../state/reporting.svelte';
  import { copyOf } from '../../state/study.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ListView from '../../components/exhibits/ListView.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import ComparisonSettings from './ComparisonSettings.svelte';
  import UniverseList from './UniverseList.svelte';

  const TABS = ['Side by side', 'Fund table', 'Marked funds', 'One strategy for all'];
  let comparison = $state(
    copyOf(documents.universeComparisons.items.at(0)?.value ?? { universeIds: [], settings: { data: {} } }),
  );
  const history = historyOf(
    () => comparison,
    (earlier) => (comparison = earlier),
  );
  let selected = $state(0);
  const part = $derived(UNIVERSE_PARTS[selected]);
  const subject = $derived(universeSubject(comparison));

  function store(): void {
    if (JSON.stringify(comparison) !== JSON.stringify(documents.universeComparisons.items.at(0)?.value))
      void act(() => documents.universeComparisons.saveOnly(copyOf(comparison)));
  }

  // A choice is stored once its result is shown, and an empty one has none to wait for.
  $effect(() => {
    if (!subject) untrack(store);
  });
</script>

<Screen title="Funds" page={part}>
  {#snippet bar()}
    <Tabs label="Views" tabs={TABS.map((name) => ({ name }))} {selected} onselect={(place) => (selected = place)} />
    <span class="grow"></span>
    <UndoButtons {history} />
    <ExportButton report={subject && universeReport(subject, selected < 2 ? undefined : [part])} />
  {/snippet}
  {#snippet settings()}
    <UniverseList bind:chosen={comparison.universeIds} />
    <ComparisonSettings {part} bind:settings={comparison.settings} />
  {/snippet}
  {#if subject}
    <ViewExhibits view={{ kind: 'universes', ...subject, part }} onshown={store}>
      {#snippet children(exhibits)}
        <ExhibitList {exhibits}>
          {#snippet list(exhibit)}
            <ListView
              {exhibit}
              bind:marked={() => comparison.settings.marked ?? [], (names) => (comparison.settings.marked = names)}
              oncolumns={(labels) => (comparison.settings.columns = labels)}
            />
          {/snippet}
        </ExhibitList>
      {/snippet}
    </ViewExhibits>
  {:else}
    <EmptyState
      title="No universe is chosen"
      advice="A universe is a named set of funds, with its benchmark and cash rate. Make one on the left, and tick up to four to set them side by side."
    />
  {/if}
</Screen>
