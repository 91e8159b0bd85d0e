<script lang="ts">
  import { untrack } from 'svelte';
  import type { ViewOf } from '$contract/exhibits/view';
  import { USUAL_SCREEN, USUAL_YEARS } from '$contract/funds/fund-screen';
  import type { ComparisonSettings, UniversePart } from '$contract/funds/universe';
  import {
    selectionDocument,
    shortParts,
    sideBySideDocument,
    universeReport,
    type UniverseSubject,
  } from '$display/templates';
  import { PLAIN_SCHEMAS } from '$contract/library/plain-items';
  import { MAX_UNIVERSES } from '$contract/funds/universe';
  import { MAX_COMPARED } from '$contract/strategies/study';
  import { setFundActions } from '../../components/exhibits/context';
  import { savedWork } from '../../state/saved-work.svelte';
  import { fundNamed, showFund, shownFund, soughtUniverse } from '../../state/funds.svelte';
  import { historyOf } from '../../state/history.svelte';
  import { Live } from '../../state/live.svelte';
  import { goTo, navigation } from '../../state/navigation.svelte';
  import { act } from '../../state/notices.svelte';
  import { universeSubject } from '../../state/reporting.svelte';
  import { copyOf } from '../../state/study.svelte';
  import { guardTyping } from '../../state/guards.svelte';
  import { screensTestedWith, tickedIds, toggleShortlisted, type Comparison, screensSeen } from './comparison';
  import { FUND_TABS, PAGE_NAMES, pageAt } from './fund-tabs';
  import { beginGrouping } from './grouping';
  import { peersOf, type Peers } from './peers';
  import { factFields } from './universe-edits';
  import DocumentButton from '../../components/DocumentButton.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ExportButton from '../../components/ExportButton.svelte';
  import FieldGroup from '../../components/fields/FieldGroup.svelte';
  import OptionalSeriesList from '../../components/fields/OptionalSeriesList.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import ColumnFigures from '../../components/exhibits/ColumnFigures.svelte';
  import FundList from './FundList.svelte';
  import FundPage from './FundPage.svelte';
  import PageSwitch from './PageSwitch.svelte';
  import Watchlist from './Watchlist.svelte';
  import GroupingFields from './GroupingFields.svelte';
  import GroupList from './GroupList.svelte';
  import PeriodSettings from './PeriodSettings.svelte';
  import ScreenSettings from './screen/ScreenSettings.svelte';
  import ShortlistFields from './ShortlistFields.svelte';
  import StrategyChoices from './StrategyChoices.svelte';
  import UniverseList from './UniverseList.svelte';
  import BusyButton from '../../components/BusyButton.svelte';

  const SCREENED: UniversePart[] = ['screen', 'screen-test'];

  const stored = savedWork.universeComparisons.items.at(0)?.value;
  let comparison: Comparison = $state(
    copyOf(stored ?? { universeIds: [], settings: { data: {}, years: USUAL_YEARS } }),
  );
  let storedText = JSON.stringify(untrack(() => comparison));
  /** On show while no screen has been set. It becomes the comparison's own only when it is changed. */
  let offeredScreen = $state(copyOf(USUAL_SCREEN));
  guardTyping(PLAIN_SCHEMAS.board, () => comparison);
  guardTyping(PLAIN_SCHEMAS.screen, () => offeredScreen);
  const history = historyOf(
    () => comparison,
    (earlier) => (comparison = { ...earlier, screensTested: comparison.screensTested }),
  );
  const firstPage: UniversePart = stored?.grouping && tickedIds(stored).length === 0 ? 'groups' : 'overview';
  const page = $derived(pageAt(navigation.tabs.Funds) ?? firstPage);
  const part = $derived(shownFund.name === null ? page : 'fund');

  // A fund that is opened from another screen may be in none of the ticked universes.
  const sought = new Live<Peers>();
  $effect(() => {
    const { name, dataset } = shownFund;
    if (name !== null && dataset !== null)
      sought.request(() => peersOf({ dataset, series: name }, tickedIds(comparison)));
  });
  const peers = $derived(
    sought.value?.item.series === shownFund.name && sought.value.item.dataset === shownFund.dataset
      ? sought.value
      : null,
  );
  const fund = $derived((shownFund.dataset === null ? shownFund.name : peers?.name) ?? undefined);
  const outsider = $derived(peers && !comparison.universeIds.includes(peers.id ?? NaN) ? peers : null);
  const outsiderSettings: ComparisonSettings = $state({ data: {}, years: USUAL_YEARS });
  guardTyping(PLAIN_SCHEMAS.board.shape.settings, () => outsiderSettings);
  let shownSettings = $derived(outsider ? outsiderSettings : comparison.settings);

  const subject: UniverseSubject | null = $derived.by(() => {
    const { grouping, settings } = comparison;
    if (part === 'fund' && fund === undefined) return null;
    if (outsider) return { board: { ...outsiderSettings, needsCash: true, universes: [outsider.universe], fund } };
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

  /** The parts of the short document, plus the current tab if it is not among them. */
  function reportedParts({ board }: UniverseSubject): UniversePart[] {
    if (['overview', 'screen', 'funds'].includes(part)) return shortParts(board);
    if (part === 'fund') return [part, 'fund-managed'];
    return part === 'table' ? [...shortParts(board), part] : [part];
  }

  function show(chosen: UniversePart): void {
    showFund(null);
    goTo('Funds', PAGE_NAMES[chosen]);
  }

  async function group(): Promise<void> {
    await beginGrouping(comparison);
    show('groups');
  }

  /** They take the place of the universes in hand, which may be in another currency. */
  async function comparePeers({ id, universe }: Peers): Promise<void> {
    const universeIds = [id ?? (await savedWork.universes.save(copyOf(universe)))];
    const { screen, columns, marked = [] } = comparison.settings;
    const shortlist = [...new Set([...marked, ...(fund === undefined ? [] : [fund])])].slice(0, MAX_COMPARED);
    Object.assign(comparison, {
      universeIds,
      settings: { ...copyOf(outsiderSettings), screen, columns, marked: shortlist },
    });
    show('overview');
  }

  /** Viewing a screen's test counts as a try, but the count is stored only along with a change. */
  function store(): void {
    if (part === 'screen-test' && subject)
      screensSeen.digests = screensTestedWith(comparison, comparison.settings.screen ?? USUAL_SCREEN);
    storeChanges();
  }

  function storeChanges(): void {
    if (JSON.stringify(comparison) === storedText) return;
    if (screensSeen.digests.length > 0) comparison.screensTested = screensSeen.digests;
    screensSeen.digests = [];
    storedText = JSON.stringify(comparison);
    void act(() => savedWork.universeComparisons.saveOnly(copyOf(comparison)));
  }

  setFundActions({
    open: (name) => showFund((outsider && fundNamed(name, shownFund.dataset)) ?? name),
    get hasShortlist() {
      return !outsider;
    },
    isShortlisted: (name) => shownSettings.marked?.includes(name) ?? false,
    toggle: (name) => void (outsider ?? act(() => toggleShortlisted(comparison.settings, name))),
  });

  $effect.pre(() => {
    if (JSON.stringify(offeredScreen) === JSON.stringify(USUAL_SCREEN)) return;
    [comparison.settings.screen, offeredScreen] = [copyOf(offeredScreen), copyOf(USUAL_SCREEN)];
  });

  $effect.pre(() => {
    const { id } = soughtUniverse;
    if (id === null) return;
    soughtUniverse.id = null;
    const ticked = tickedIds(comparison);
    if (!ticked.includes(id)) comparison.universeIds = [...ticked.slice(0, MAX_UNIVERSES - 1), id];
  });

  // A choice is stored once its result is shown. Ticks among the groups, and an empty choice, have none to wait for.
  $effect(() => {
    void [comparison.universeIds, comparison.settings.marked];
    if (!subject || part === 'groups') untrack(store);
  });
</script>

<Screen title="Funds" page={fund ?? page}>
  {#snippet bar()}
    <span class="grow"></span>
    <UndoButtons {history} />
    {#if part !== 'groups' && part !== 'fund'}
      {@const chosen = universeSubject(comparison)}
      {#if part === 'overview' && chosen && chosen.board.universes.length > 1}
        <DocumentButton label="Write the comparison" make={() => sideBySideDocument(chosen)} />
      {/if}
      <DocumentButton label="Write the fund selection" make={chosen && (() => selectionDocument(chosen))} />
    {/if}
    <ExportButton report={subject && universeReport(subject, reportedParts(subject))} />
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Views"
      tabs={FUND_TABS}
      selected={FUND_TABS.findIndex(({ pages }) => pages.includes(part))}
      onselect={(place) => show(FUND_TABS[place].pages[0])}
    />
  {/snippet}
  {#snippet settings()}
    {#if outsider}
      <FieldGroup title="Its peers">
        <p>{outsider.universe.name}</p>
        <BusyButton work={() => comparePeers(outsider)}>Compare them all</BusyButton>
      </FieldGroup>
    {:else}
      <UniverseList bind:chosen={comparison.universeIds} ongroup={group} />
    {/if}
    {#if part === 'groups' && comparison.grouping}<GroupingFields bind:grouping={comparison.grouping} />{/if}
    {#if SCREENED.includes(part)}
      <ScreenSettings
        {universes}
        isTested={part === 'screen-test'}
        bind:screen={
          () => comparison.settings.screen ?? offeredScreen, (screen) => (comparison.settings.screen = screen)
        }
      />
    {/if}
    <PeriodSettings {universes} bind:settings={shownSettings} />
    {#if part !== 'groups' && !outsider}<ShortlistFields {universes} bind:settings={comparison.settings} />{/if}
    {#if part === 'strategies' || part === 'fund'}
      <StrategyChoices isForOneFund={part === 'fund'} bind:settings={shownSettings} />
    {/if}
    {#if part === 'funds'}
      <FieldGroup title="Factors to regress on" isOpen={Boolean(comparison.settings.factors?.length)}>
        <OptionalSeriesList noun="Factor" study={comparison.settings} bind:references={comparison.settings.factors} />
      </FieldGroup>
    {/if}
    {#if part === 'funds' || part === 'fund'}
      <FieldGroup title="Style indices, two or more" isOpen={Boolean(shownSettings.styles?.length)}>
        <OptionalSeriesList noun="Index" study={shownSettings} bind:references={shownSettings.styles} />
      </FieldGroup>
    {/if}
  {/snippet}
  <PageSwitch {part} onchoose={show} />
  {#if view}
    <ViewExhibits {view} onshown={store} onleft={() => queueMicrotask(storeChanges)}>
      {#snippet headline(exhibits)}
        {#if part === 'overview'}<ColumnFigures {exhibits} id="summary" />{/if}
        {#if part === 'funds'}<ColumnFigures {exhibits} id="shortlist-table" /><Watchlist {view} said={exhibits} />{/if}
      {/snippet}
      {#snippet children(exhibits)}
        {#if exhibits.some(({ id }) => id === 'fund-facts')}
          <FundPage {exhibits} {view} onback={() => showFund(null)} />
        {:else}
          <ExhibitList exhibits={exhibits.filter(({ id }) => id !== 'period' || part === 'overview')}>
            {#snippet list(exhibit)}
              {@const { grouping } = comparison}
              {#if exhibit.id !== 'groups'}
                <FundList {exhibit} fields={factFields(universes)} bind:settings={comparison.settings} />
              {:else if grouping}
                <GroupList {exhibit} {comparison} {grouping} oncompare={() => show('overview')} />
              {/if}
            {/snippet}
          </ExhibitList>
        {/if}
      {/snippet}
    </ViewExhibits>
  {:else if shownFund.dataset !== null}
    {#if sought.problem}<ProblemView problem={sought.problem} />{:else}<p class="muted" aria-busy="true">
        Finding its peers…
      </p>{/if}
  {:else if part === 'groups'}
    <EmptyState
      title="The funds are not grouped"
      advice="Split your newest funds by a fact such as Category, and see all the groups side by side."
    >
      <button class="primary" onclick={() => act(group)}>Group the funds</button>
    </EmptyState>
  {:else}
    <EmptyState
      title="No universe is chosen"
      advice="A universe is a named set of funds, with its benchmark. Group your funds by a fact such as Category, or make a universe on the left. Tick up to four to set them side by side."
    />
  {/if}
</Screen>
