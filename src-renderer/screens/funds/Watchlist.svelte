<!-- @component What changed this month for the shortlist, and for the picks of the screen. -->
<script lang="ts">
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import type { ViewOf } from '$contract/exhibits/view';
  import { USUAL_SCREEN } from '$contract/funds/fund-screen';
  import ExhibitList from '../../components/exhibits/ExhibitList.svelte';
  import ViewExhibits from '../../components/exhibits/ViewExhibits.svelte';

  /** `said` is what the page around it shows. */
  const { view, said }: { view: ViewOf<'universes'>; said: Exhibit[] } = $props();
  const board = $derived({ ...view.board, screen: view.board.screen ?? USUAL_SCREEN });

  /** It lists more funds than the shortlist has, so it brings its own word on those that were set aside. */
  function isOwn(exhibit: Exhibit): boolean {
    const isNew = !said.some((each) => each.id === exhibit.id && JSON.stringify(each) === JSON.stringify(exhibit));
    return exhibit.id === 'watchlist' || (exhibit.id === 'set-aside' && isNew);
  }
</script>

<ViewExhibits view={{ ...view, board, part: 'watchlist' }} isInset>
  {#snippet children(exhibits)}<ExhibitList exhibits={exhibits.filter(isOwn)} />{/snippet}
</ViewExhibits>
