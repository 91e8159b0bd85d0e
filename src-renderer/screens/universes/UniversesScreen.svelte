<script lang="ts">
  import { untrack } from 'svelte';
  import type { ViewOf } from '$contract/exhibits/view';
  import { USUAL_SCREEN, USUAL_YEARS } from '$contract/study/fund-screen';
  import { MAX_UNIVERSES, type UniversePart } from '$contract/study/universe';
  import { shortParts, universeReport, type UniverseSubject } from '$display/templates';
  import { setFundActions } from '../../components/exhibits/context';
  import { documents } from '../../state/documents.svelte';
  import { historyOf } from '../../state/history.svelte';
  import { act } from '../../state/notices.svelte';
  import { universeSubject } from '../../state/reporting.svelte';
  import { copyOf } from '../../state/study.svelte';
  import {
    beginGrouping,
    factFields,
    likelyGrouping,
    savedGroupId,
    screensTestedWith,
    tickedIds,
    toggleGroup,
    toggleShortlisted,
    type Comparison,
  } from './comparison';
  import EmptyState from '../../components/EmptyState.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ListView from '../../components/exhibits/ListView.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import OptionalSeriesList from '../../components/fields/OptionalSeriesList.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import FundList from './FundList.svelte';
  import FundPage from './FundPage.svelte';
  import GroupingFields from './GroupingFields.svelte';
  import PeriodSettings from './PeriodSettings.svelte';
  import ScreenSettings from './screen/ScreenSettings.svelte';
  import ShortlistFields from './ShortlistFields.svelte';
  import StrategyChoices from './StrategyChoices.svelte';
  import UniverseList from './UniverseList.svelte';

  const TABS: { name: string; part: UniversePart }[] = [
    { name: 'All groups', part: 'groups' },
    { name: 'Side by side', part: 'overview' },
    { name: 'Fund table', part: 'table' },
    { name: 'Screen', part: 'screen' },
    { name: 'Shortlist', part: 'funds' },
    { name: 'Watchlist', part: 'watchlist' },
    { name: 'Skill or luck', part: 'skill' },
    { name: 'Would it have worked?', part: 'screen-test' },
    { name: 'One strategy for all', part: 'strategies' },
  ];
  const SCREENED: UniversePart[] = ['screen', 'watchlist', 'screen-test'];

  const stored = documents.universeComparisons.items.at(0)?.value;
  let comparison: Comparison = $state(
    copyOf(stored ?? { universeIds: [], settings: { data: {}, years: USUAL_YEARS } }),
  );
  const history = historyOf(
    () => comparison,
    (earlier) => (comparison = { ...earlier, screensTested: comparison.screensTested }),
  );
  let tab = $state<UniversePart>(stored?.grouping && tickedIds(stored).length === 0 ? 'groups' : 'overview');
  /** The fund whose page lies over the tab. */
  let fund = $state<string>();
  const part = $derived(fund === undefined ? tab : 'fund');

  const subject: UniverseSubject | null = $derived.by(() => {
    const { grouping, settings } = comparison;
    if (part === 'groups')
      return grouping
        ? {
            board: {
              ...settings,
              marked: undefined,
              needsCash: true,
              universes: [grouping.universe],
              groupBy: grouping.field,
            },
          }
        : null;
    const chosen = universeSubject(comparison);
    if (!chosen || !SCREENED.includes(part)) return chosen && { ...chosen, board: { ...chosen.board, fund } };
    const { screen = USUAL_SCREEN } = settings;
    const screensTried = part === 'screen-test' ? screensTestedWith(comparison, screen).length : undefined;
    return { ...chosen, board: { ...chosen.board, screen, screensTried } };
  });
  const view: ViewOf<'universes'> | null = $derived(subject && { kind: 'universes', ...subject, part });
  const universes = $derived(subject?.board.universes ?? []);

  /** The short document, with the tab in hand where that is no part of it. */
  function reportedParts({ board }: UniverseSubject): UniversePart[] {
    if (['overview', 'screen', 'funds'].includes(part)) return shortParts(board);
    if (part === 'fund') return [part, 'fund-managed'];
    return part === 'table' ? [...shortParts(board), part] : [part];
  }

  function show(chosen: UniversePart): void {
    [tab, fund] = [chosen, undefined];
    if (SCREENED.includes(chosen)) comparison.settings.screen ??= copyOf(USUAL_SCREEN);
  }

  function group(): void {
    beginGrouping(comparison, likelyGrouping());
    show('groups');
  }

  function store(): void {
    const { screen } = comparison.settings;
    if (part === 'screen-test' && screen && subject) comparison.screensTested = screensTestedWith(comparison, screen);
    if (JSON.stringify(comparison) !== JSON.stringify(documents.universeComparisons.items.at(0)?.value))
      void act(() => documents.universeComparisons.saveOnly(copyOf(comparison)));
  }

  setFundActions({
    open: (name) => (fund = name),
    isShortlisted: (name) => comparison.settings.marked?.includes(name) ?? false,
    toggle: (name) => void act(() => toggleShortlisted(comparison.settings, name)),
  });

  // A choice is stored once its result is shown. Ticks among the groups, and an empty choice, have none to wait for.
  $effect(() => {
    void [comparison.universeIds, comparison.settings.marked];
    if (!subject || part === 'groups') untrack(store);
  });
</script>

<Screen title="Funds" page={fund ?? tab}>
  {#snippet bar()}
    <span class="grow"></span>
    <UndoButtons {history} />
    <ExportButton report={subject && universeReport(subject, reportedParts(subject))} />
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Views"
      tabs={TABS}
      selected={TABS.findIndex((each) => each.part === part)}
      onselect={(place) => show(TABS[place].part)}
    />
  {/snippet}
  {#snippet settings()}
    <UniverseList bind:chosen={comparison.universeIds} ongroup={group} />
    {#if part === 'groups' && comparison.grouping}<GroupingFields bind:grouping={comparison.grouping} />{/if}
    {#if SCREENED.includes(part) && comparison.settings.screen}
      <ScreenSettings {universes} isTested={part === 'screen-test'} bind:screen={comparison.settings.screen} />
    {/if}
    {#if part === 'strategies' || part === 'fund'}<StrategyChoices
        isForOneFund={part === 'fund'}
        bind:settings={comparison.settings}
      />{/if}
    <PeriodSettings {universes} bind:settings={comparison.settings} />
    {#if part !== 'groups'}<ShortlistFields bind:names={comparison.settings.marked} />{/if}
    {#if part === 'funds'}
      <FieldGroup title="Factors to regress on">
        <OptionalSeriesList noun="Factor" study={comparison.settings} bind:references={comparison.settings.factors} />
      </FieldGroup>
    {/if}
    {#if part === 'funds' || part === 'fund'}
      <FieldGroup title="Style indices, two or more">
        <OptionalSeriesList noun="Index" study={comparison.settings} bind:references={comparison.settings.styles} />
      </FieldGroup>
    {/if}
  {/snippet}
  {#if view}
    <ViewExhibits {view} onshown={store}>
      {#snippet children(exhibits)}
        {#if exhibits.some(({ id }) => id === 'fund-facts')}
          <FundPage {exhibits} {view} onback={() => (fund = undefined)} />
        {:else}
          <ExhibitList exhibits={exhibits.filter(({ id }) => id !== 'period' || part === 'overview')}>
            {#snippet list(exhibit)}
              {@const { grouping } = comparison}
              {#if exhibit.id !== 'groups'}
                <FundList {exhibit} fields={factFields(universes)} bind:settings={comparison.settings} />
              {:else if grouping}
                {@const ticked = tickedIds(comparison)}
                <ListView
                  {exhibit}
                  noun="Group"
                  isTicked={(label) => ticked.includes(savedGroupId(grouping, label) ?? NaN)}
                  isFull={ticked.length >= MAX_UNIVERSES}
                  ontick={(label) => act(() => toggleGroup(comparison, grouping, label))}
                />
              {/if}
            {/snippet}
          </ExhibitList>
        {/if}
      {/snippet}
    </ViewExhibits>
  {:else if part === 'groups'}
    <EmptyState
      title="The funds are not grouped"
      advice={'"Group by a fact" splits your newest funds by a fact such as Category, and sets all the groups side by side.'}
    />
  {:else}
    <EmptyState
      title="No universe is chosen"
      advice="A universe is a named set of funds, with its benchmark. Group your funds by a fact such as Category, or make a universe on the left. Tick up to four to set them side by side."
    />
  {/if}
</Screen>
