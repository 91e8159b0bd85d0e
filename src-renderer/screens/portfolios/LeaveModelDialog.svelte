<!-- @component Asks whose holdings a portfolio keeps, where it has its own for the time that it followed a model. -->
<script lang="ts">
  import { dateLabel } from '$contract/basics/calendar';
  import { counted, listed } from '$contract/basics/wording';
  import { allocationsSetAside } from '$compose/portfolios/following';
  import type { PortfolioDraft } from './portfolio-draft.svelte';
  import Dialog from '../../components/Dialog.svelte';

  const { draft }: { draft: PortfolioDraft } = $props();
  const months = $derived(
    allocationsSetAside(draft.contents, draft.portfolio).map(({ from }) =>
      from ? `from ${dateLabel(from)}` : 'with no date',
    ),
  );

  function keep(whose: 'own' | 'model'): void {
    draft.follow(draft.leaving?.for, whose);
    draft.leaving = undefined;
  }
</script>

<Dialog
  title="Whose holdings does it keep?"
  action="Keep its own"
  onconfirm={() => keep('own')}
  onclose={() => (draft.leaving = undefined)}
>
  <p>The model has stood in for {counted(months.length, 'allocation')} of its own: {listed(months, 4)}.</p>
  <p>
    Its own bring back the returns that they give. The model's keep the returns as they are shown now, and its own are
    dropped.
  </p>
  {#snippet buttons()}
    <button type="button" onclick={() => keep('model')}>Keep the model's</button>
  {/snippet}
</Dialog>
