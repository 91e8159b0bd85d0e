import { listed, quoted } from '../../../contract/basics/wording';
import type { CapOverrun } from '../../../core/evidence/groundwork/cap-overrun';
import { percent } from '../../../display/format';

/** Empty where every cap held. */
export function capOverrunText(overruns: readonly CapOverrun[], shownName: string): string {
  const drifts = overruns.map(
    ({ name, cap, highest }) =>
      `to ${percent(highest, 0)} under ${name === shownName ? 'a cap' : `the cap on ${quoted(name)}`} of ${percent(cap, 0)}`,
  );
  return drifts.length > 0 ? `A cap holds only when it trades: in between, exposure drifted ${listed(drifts)}.` : '';
}
