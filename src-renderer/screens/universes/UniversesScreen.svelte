<script lang="ts">
  import { untrack } from 'svelte';
  import { BOARD_PARTS } from '$contract/study/universe';
  import { universeReport } from '$display/templates';
  import { documents } from '../../state/documents.svelte';
  import { historyOf } from '../../state/history.svelte';
  import { act } from '../../state/notices.svelte';
  import { boardSubject } from '../../state/reporting.svelte';
  import { copyOf } from '../../state/study.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ListView from '../../components/exhibits/ListView.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import BoardSettings from './BoardSettings.svelte';
  import UniverseList from './UniverseList.svelte';

  const TABS = ['Side by side', 'Fund table', 'Marked funds', 'One strategy for all'];
  let board = $state(copyOf(documents.boards.items.at(0)?.value ?? { universeIds: [], settings: { data: {} } }));
  const history = historyOf(
    () => board,
    (earlier) => (board = earlier),
  );
  let selected = $state(0);
  const part = $derived(BOARD_PARTS[selected]);
  const subject = $derived(boardSubject(board));

  function store(): void {
    if (JSON.stringify(board) !== JSON.stringify(documents.boards.items.at(0)?.value))
      void act(() => documents.boards.saveOnly(copyOf(board)));
  }

  // A choice is stored once its result is shown, and an empty one has none to wait for.
  $effect(() => {
    if (!subject) untrack(store);
  });
</script>

<Screen title="Universes" page={part}>
  {#snippet bar()}
    <Tabs label="Views" tabs={TABS.map((name) => ({ name }))} {selected} onselect={(place) => (selected = place)} />
    <span class="grow"></span>
    <UndoButtons {history} />
    <ExportButton report={subject && universeReport(subject, selected < 2 ? undefined : [part])} />
  {/snippet}
  {#snippet settings()}
    <UniverseList bind:chosen={board.universeIds} />
    <BoardSettings {part} bind:settings={board.settings} />
  {/snippet}
  {#if subject}
    <ViewExhibits view={{ kind: 'universes', ...subject, part }} onshown={store}>
      {#snippet children(exhibits)}
        <ExhibitList {exhibits}>
          {#snippet list(exhibit)}
            <ListView
              {exhibit}
              bind:marked={() => board.settings.marked ?? [], (names) => (board.settings.marked = names)}
              oncolumns={(labels) => (board.settings.columns = labels)}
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
