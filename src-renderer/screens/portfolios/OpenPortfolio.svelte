<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import type { Report } from '$contract/documents/report';
  import type { PortfolioPart, PortfolioSubject } from '$contract/portfolios/subject';
  import { hasManagedPart, portfolioDocument } from '$display/portfolio-report';
  import { goTo, tabOf } from '../../state/navigation.svelte';
  import { propose } from '../../state/portfolios.svelte';
  import { currenciesOfSums, currencyGaps, seriesUsedBy } from './currency-gaps';
  import { PortfolioDraft } from './portfolio-draft.svelte';
  import BusyButton from '../../components/BusyButton.svelte';
  import DocumentButton from '../../components/DocumentButton.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import KeyFigures from '../../components/exhibits/KeyFigures.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';
  import ProblemView from '../../components/ProblemView.svelte';
  import Screen from '../../components/Screen.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import UndoButtons from '../../components/UndoButtons.svelte';
  import CurrencyQuestions from './CurrencyQuestions.svelte';
  import DecisionButtons from './design/DecisionButtons.svelte';
  import Design from './design/Design.svelte';
  import Holdings from './holdings/Holdings.svelte';
  import LeaveModelDialog from './LeaveModelDialog.svelte';
  import ModelChangeDialog from './ModelChangeDialog.svelte';
  import PartSettings from './PartSettings.svelte';
  import PortfolioChooser from './PortfolioChooser.svelte';
  import PortfolioSettings from './PortfolioSettings.svelte';

  const { id }: { id: number } = $props();
  const draft = new PortfolioDraft(untrack(() => id));
  type Tab = Exclude<PortfolioPart, 'design-test'>;
  const TITLES: Record<Tab, string> = {
    proposal: 'Current and proposed',
    performance: 'Performance',
    allocation: 'Allocation and costs',
    attribution: 'Attribution',
    risk: 'Risk',
    managed: 'Managed risk',
    outlook: 'Range of outcomes',
    design: 'Design',
    trades: 'Trades',
  };

  const HEADLINE_TABLES = ['key-figures', 'side-by-side'];

  /** Those tables begin with the current portfolio, if there is one to replace, and end with the benchmark. */
  function headlineColumns({ current, study }: PortfolioSubject): Omit<ComponentProps<typeof KeyFigures>, 'exhibits'> {
    if (current) return { column: 1, beside: { column: 0, name: 'Current' } };
    return { column: 0, beside: study.benchmark ? { column: -1, name: 'Benchmark' } : null };
  }

  const { subject, problem } = $derived(draft.built);
  const isManaged = $derived(subject ? hasManagedPart(subject) : Boolean(draft.portfolio.targets?.length));
  const parts = $derived(
    (Object.keys(TITLES) as Tab[]).filter(
      (each) => (each !== 'proposal' || draft.replaced) && (each !== 'managed' || isManaged),
    ),
  );
  const part = $derived(tabOf('Portfolios', parts));
  const gaps = $derived(
    subject &&
      currencyGaps(seriesUsedBy(subject.study), draft.currency, draft.measurement.rates, currenciesOfSums(subject)),
  );
  const ready = $derived(gaps ? undefined : subject);
  const isEmpty = $derived(
    !draft.portfolio.follows && draft.portfolio.allocations.every(({ holdings }) => holdings.length === 0),
  );
  const maker = (isFactsheet: boolean): (() => Report) | null =>
    ready && !isEmpty ? () => portfolioDocument(ready, draft.client, isFactsheet) : null;
</script>

<Screen title="Portfolios" page={part} hasWideSettings>
  {#snippet bar()}
    <PortfolioChooser {draft} />
    <span class="grow"></span>
    <UndoButtons history={draft.history} />
    {#if !draft.replaced}<BusyButton disabled={isEmpty} work={() => propose(id, draft.portfolio)}>
        Propose a change
      </BusyButton>{/if}
    {#if !draft.client && !draft.replaced}<DocumentButton label="Factsheet" make={maker(true)} />{/if}
    <DocumentButton
      label={draft.replaced ? 'Write the proposal' : 'Write the review'}
      look="primary"
      make={maker(false)}
    />
  {/snippet}
  {#snippet tabs()}
    <Tabs
      label="Views"
      tabs={parts.map((each) => ({ name: TITLES[each] }))}
      selected={parts.indexOf(part)}
      onselect={(place) => goTo('Portfolios', parts[place])}
    />
  {/snippet}
  {#snippet settings()}
    <Holdings {draft} />
    <PortfolioSettings {draft} />
  {/snippet}
  {#if isEmpty}
    <EmptyState
      title="It holds nothing yet"
      advice="On the left, type a fund's name, ISIN or ticker, or paste the holdings from a statement. A holding can also be a saved strategy, or another portfolio."
    />
  {:else if problem}
    <ProblemView {problem} />
  {:else if gaps}
    <CurrencyQuestions {gaps} onrates={(rates) => (draft.measurement.rates = rates)} />
  {:else if ready && part === 'design'}
    <Design {draft} subject={ready} />
  {:else if ready}
    {#if part === 'managed'}<div class="row"><DecisionButtons {draft} subject={ready} {part} /></div>{/if}
    <PartSettings {draft} {part} subject={ready} />
    <ViewExhibits view={{ kind: 'portfolio', part, ...ready }}>
      {#snippet headline(exhibits)}
        <KeyFigures exhibits={exhibits.filter(({ id }) => HEADLINE_TABLES.includes(id))} {...headlineColumns(ready)} />
      {/snippet}
    </ViewExhibits>
  {/if}
</Screen>
{#if draft.modelChange}<ModelChangeDialog
    change={draft.modelChange}
    onsettle={(model) => draft.settleModel(model)}
  />{/if}
{#if draft.leaving}<LeaveModelDialog {draft} />{/if}
