import type { Workbench } from '$contract/add-strategy';
import type { Subject } from '../../../state/study.svelte';

export interface SectionProps {
  bench: Workbench;
  /** What the user came to test, if they came from the library. */
  subject: Subject | undefined;
  /** Told the name of the strategy that was added to the bench's study. */
  onadd: (name: string) => void;
}
