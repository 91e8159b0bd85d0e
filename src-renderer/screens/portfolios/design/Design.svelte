<!-- @component Finds a new mix of a portfolio's holdings, and tests the rule that found it. -->
<script lang="ts">
  import { latestAllocation } from '$compose/portfolios/allocations';
  import { DEFAULT_DESIGN, DESIGNED_MIX, type Design } from '$contract/portfolios/design';
  import type { Portfolio } from '$contract/portfolios/saved-portfolios';
  import type { PortfolioSubject } from '$contract/portfolios/subject';
  import type { View } from '$contract/exhibits/view';
  import { copyAsModel, propose } from '../../../state/portfolios.svelte';
  import { savedWork } from '../../../state/saved-work.svelte';
  import { LiveView } from '../../../state/shown-view.svelte';
  import { countTry } from '../holdings/managing';
  import type { PortfolioDraft } from '../portfolio-draft.svelte';
  import BusyButton from '../../../components/BusyButton.svelte';
  import { setPointPicker } from '../../../components/exhibits/context';
  import ExhibitList from '../../../components/exhibits/ExhibitList.svelte';
  import LiveExhibits from '../../../components/exhibits/LiveExhibits.svelte';
  import ViewExhibits from '../../../components/exhibits/ViewExhibits.svelte';
  import ChoiceField from '../../../components/fields/ChoiceField.svelte';
  import MixRuleFields from '../../../components/fields/MixRuleFields.svelte';
  import DecisionButtons from './DecisionButtons.svelte';
  import ReturnsChoice from './ReturnsChoice.svelte';

  const { draft, subject }: { draft: PortfolioDraft; subject: PortfolioSubject } = $props();
  const design = $derived(draft.portfolio.design ?? DEFAULT_DESIGN);
  const frontier = new LiveView();
  const text = $derived(JSON.stringify({ kind: 'portfolio', part: 'design', ...subject } satisfies View));
  $effect(() => frontier.show(JSON.parse(text) as View));

  /** Null while what is on show is not yet that of the settings. */
  const weights = $derived.by(() => {
    const table = frontier.value?.exhibits.find(({ id }) => id === DESIGNED_MIX);
    const isCurrent = !frontier.isBusy && !frontier.problem && table?.type === 'table';
    return isCurrent ? table.rows.map(({ values }) => Number(values.at(-1))) : null;
  });

  function change(changed: Partial<Design>): void {
    // The design that the tab opened on also counts as a variant tried.
    if (!draft.portfolio.design) countTry(draft.portfolio);
    draft.portfolio.design = { ...design, ...changed };
    countTry(draft.portfolio);
  }

  // Rounded up, so that the calmest mix is still within it.
  setPointPicker((volatility) => change({ objective: 'max-return', volatility: Math.ceil(volatility * 1e4) / 1e4 }));

  function takeWeights(copy: Portfolio): void {
    const { holdings } = latestAllocation(copy);
    copy.allocations = [{ holdings: holdings.map(({ item }, place) => ({ item, weight: weights?.[place] ?? 0 })) }];
    copy.design = undefined;
  }

  const mandates = $derived([
    ...(draft.client ? [[undefined, 'The client’s'] as const, [0, 'None'] as const] : [[undefined, 'None'] as const]),
    ...savedWork.mandates.items.map(({ id, value }) => [id, value.name] as const),
    ...(design.mandate && !savedWork.mandates.find(design.mandate) ? [[design.mandate, 'Deleted'] as const] : []),
  ]);
</script>

<div class="card settings" role="group" aria-label="Settings of this view">
  <MixRuleFields rule={design} onchange={change} />
  <ChoiceField
    label="Mandate"
    options={mandates}
    bind:value={() => (design.mandate === null ? 0 : design.mandate), (id) => change({ mandate: id === 0 ? null : id })}
  />
  <ReturnsChoice
    bind:isOwn={() => design.usesExpectedReturns, (usesExpectedReturns) => change({ usesExpectedReturns })}
  />
</div>
<div class="row wrap">
  <BusyButton
    disabled={!weights}
    work={() => copyAsModel(draft.portfolio, { ...draft.measurement, currency: draft.currency }, takeWeights)}
  >
    Save as model
  </BusyButton>
  <BusyButton disabled={!weights} work={() => propose(draft.id, draft.portfolio, takeWeights)}>Propose it</BusyButton>
  <DecisionButtons {draft} {subject} part="design-test" disabled={Boolean(frontier.problem)} />
  <span class="muted">To consider another fund, add it on the left with no weight.</span>
</div>
<LiveExhibits live={frontier}>
  <!-- The test beneath it names the same data. -->
  {#snippet children(exhibits)}<ExhibitList
      exhibits={exhibits.filter(({ id }) => id !== 'data' && id !== 'basis')}
    />{/snippet}
</LiveExhibits>
<!-- It follows the frontier, so that the two do not share the processor. -->
{#if frontier.value?.view.kind === 'portfolio' && !frontier.problem}
  <ViewExhibits view={{ ...frontier.value.view, part: 'design-test' }} />
{/if}

<style>
  .settings {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(126px, 1fr));
    gap: 10px;
    padding-block: 10px;
  }

  .settings > :global(:first-child) {
    grid-column: span 2;
  }
</style>
