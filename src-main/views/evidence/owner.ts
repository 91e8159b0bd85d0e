import { quoted } from '../../contract/basics/wording';
import type { Subject } from '../../core/evidence/subject';

/** Names the series that a figure belongs to, and says so where that is not the strategy itself. */
export function ownerOf({ result: { strategy } }: Subject, name: string): string {
  return name === strategy.name ? quoted(name) : `${quoted(name)} (which ${quoted(strategy.name)} is built on)`;
}
