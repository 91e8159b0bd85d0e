import { quoted } from '../../../contract/basics/wording';
import type { Examined } from '../../../core/evidence/groundwork/examined';

/** Names the series that a figure belongs to, and says so where that is not the strategy itself. */
export function ownerOf({ result: { strategy } }: Examined, name: string): string {
  return name === strategy.name ? quoted(name) : `${quoted(name)} (which ${quoted(strategy.name)} is built on)`;
}
