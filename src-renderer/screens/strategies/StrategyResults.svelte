<script lang="ts">
  import DraftRemedy from '../../components/DraftRemedy.svelte';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import KeyFigures from '../../components/exhibits/KeyFigures.svelte';
  import LiveExhibits from '../../components/exhibits/LiveExhibits.svelte';
  import Tabs from '../../components/Tabs.svelte';
  import { followDraft } from '../../state/follow-draft.svelte';
  import { studies } from '../../state/study.svelte';
  import HoldingsView from './HoldingsView.svelte';
  import { withItsBase } from './shown-strategies';

  const { open } = studies;
  const live = followDraft(({ study, studyId }) => {
    const strategies = withItsBase(study, study.strategies.at(open.selected));
    return strategies.length > 0 ? { kind: 'comparison', study, studyId, strategies } : null;
  });
  const saved = $derived(open.saved.strategies.at(open.selected));
  let selected = $state(0);
</script>

<LiveExhibits {live}>
  {#snippet headline(exhibits)}<KeyFigures {exhibits} />{/snippet}
  {#snippet children(exhibits)}
    {@const hasHoldings = exhibits.some(({ id }) => id === 'holding-count')}
    {#if hasHoldings}
      <Tabs
        label="Views"
        tabs={[{ name: 'Performance' }, { name: 'Holdings' }]}
        {selected}
        onselect={(place) => (selected = place)}
      />
    {/if}
    {#if hasHoldings && selected === 1 && saved}
      <HoldingsView study={open.saved} studyId={open.id} strategy={saved.name} />
    {:else}
      <ExhibitList {exhibits} />
    {/if}
  {/snippet}
  {#snippet remedies()}<DraftRemedy />{/snippet}
</LiveExhibits>
