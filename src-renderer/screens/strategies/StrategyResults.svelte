<script lang="ts">
  import DraftRemedy from '../../components/DraftRemedy.svelte';
  import KeyFigures from '../../components/exhibits/KeyFigures.svelte';
  import LiveExhibits from '../../components/exhibits/LiveExhibits.svelte';
  import { call } from '../../host/service';
  import { followDraft } from '../../state/follow-draft.svelte';
  import { studies } from '../../state/study.svelte';
  import { withItsBase } from './shown-strategies';

  const live = followDraft((study) => {
    const strategies = withItsBase(study, study.strategies.at(studies.open.selected));
    return strategies.length > 0 ? () => call('studies.compare', { study, strategies }) : null;
  });
</script>

<LiveExhibits {live}>
  {#snippet lead(exhibits)}<KeyFigures {exhibits} />{/snippet}
  {#snippet remedies()}<DraftRemedy />{/snippet}
</LiveExhibits>
