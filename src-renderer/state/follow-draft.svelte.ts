import { onDestroy, untrack } from 'svelte';
import type { View } from '$contract/exhibits/view';
import { parseStudy, type Study, studySchema } from '$contract/strategies/study';
import { LiveView } from './shown-view.svelte';
import { copyOf, studies } from './study.svelte';
import { guardTyping } from './guards.svelte';

/**
 * Keeps exhibits in step with the open study's draft, and stores each state of the draft that gives a result.
 * `viewOf` gives what to show, or null if there is nothing.
 */
export function followDraft(viewOf: (of: { study: Study; studyId?: number }) => View | null): LiveView {
  const live = new LiveView();
  guardTyping(studySchema, () => studies.open.draft);
  $effect(() => {
    const { open } = studies;
    const { draft } = open;
    const study = copyOf(draft);
    // The verdict allows for the variants tried, so every screen must know of them.
    const view = viewOf({ study: { ...study, variantsTried: open.variantsTried }, studyId: untrack(() => open.id) });
    if (!view) return;
    live.show(view, {
      before: () => parseStudy(study, 'Change that setting.'),
      // An undo in the meantime has put another draft in place.
      after: () => open.draft === draft && open.keep(study),
    });
  });
  $effect(() => {
    studies.open.hasFailed = live.problem !== null;
  });
  onDestroy(() => {
    void live.cancel();
    studies.open.leaveFailedDraft();
  });
  return live;
}
