import { onDestroy } from 'svelte';
import type { Exhibit } from '$contract/exhibit';
import { parseStudy, type Study } from '$contract/study';
import { Live } from './live.svelte';
import { copyOf, studies } from './study.svelte';

/**
 * Keeps exhibits in step with the open study's draft, and stores each state of the draft that gives a result.
 * `plan` reads the settings that matter, and gives the work to do, or null if there is none.
 */
export function followDraft(plan: (study: Study) => (() => Promise<Exhibit[]>) | null): Live<Exhibit[]> {
  const live = new Live<Exhibit[]>();
  $effect(() => {
    const { open } = studies;
    const { draft } = open;
    const study = copyOf(draft);
    const work = plan(study);
    if (!work) return;
    live.request(async () => {
      parseStudy(study, 'Change that setting.');
      const exhibits = await work();
      // An undo in the meantime has put another draft in place.
      if (open.draft === draft) open.keep(study);
      return exhibits;
    });
  });
  $effect(() => {
    studies.open.hasFailed = live.problem !== null;
  });
  onDestroy(() => {
    if (studies.open.hasFailed) studies.open.discardDraft();
  });
  return live;
}
