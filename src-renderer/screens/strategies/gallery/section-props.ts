import type { StudyDraft } from '$display/presets/add-strategy';
import type { StartingSeries } from '../../../state/study.svelte';

export interface SectionProps {
  bench: StudyDraft;
  /** What the user came to test, if they came from the library. */
  subject: StartingSeries | undefined;
  /** Otherwise only the leading presets are offered. */
  showsAll: boolean;
  /** Told the name of the strategy that was added to the bench's study. */
  onadd: (name: string) => void;
}
