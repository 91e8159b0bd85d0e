<script lang="ts">
  import { onDestroy, untrack, type Snippet } from 'svelte';
  import type { Exhibit } from '$contract/exhibits/exhibit';
  import type { View } from '$contract/exhibits/view';
  import { LiveView } from '../../state/shown-view.svelte';
  import LiveExhibits from './LiveExhibits.svelte';

  interface Props {
    view: View;
    /** Called when the view has given a result. */
    onshown?: (exhibits: Exhibit[]) => unknown;
    /** Called if the user leaves before it has given a result or a problem. */
    onleft?: () => unknown;
    isInset?: boolean;
    headline?: Snippet<[Exhibit[]]>;
    children?: Snippet<[Exhibit[]]>;
  }
  const { view, onshown, onleft, ...drawing }: Props = $props();
  const live = new LiveView();
  const text = $derived(JSON.stringify(view));

  $effect(() => live.show(JSON.parse(text) as View, { after: untrack(() => onshown) }));
  onDestroy(() => {
    if (live.isBusy) onleft?.();
    void live.cancel();
  });
</script>

<LiveExhibits {live} {...drawing} />
