import { isoDay } from '../../../contract/basics/calendar';
import { counted, quoted } from '../../../contract/basics/wording';
import type { Candidate, ColumnGroup } from './candidates';
import { stepsOf } from './history';
import { totalBetween } from './move-fit';

const FEWEST_STEPS = 2;

/**
 * The rows on which a file's own returns are not those of its values, and how many were judged. `jumps` is what was paid in
 * on each row. The file may count that from the start of its period or from the end, and write percent or decimals.
 */
function missesOf(
  stated: Candidate,
  values: Candidate,
  { history }: ColumnGroup,
  jumps?: Float64Array,
): { odd: number[]; count: number } {
  const steps = stepsOf(values.values, history).filter(
    ([before, after]) => values.values[before] > 0 && Number.isFinite(stated.values[after]),
  );
  const missesIn = (per: number): number[] =>
    steps.flatMap(([before, after]) => {
      const [opening, paid] = [values.values[before], jumps ? totalBetween(jumps, before, after) : 0];
      const gain = values.values[after] - opening - paid;
      const ways = [gain / opening, gain / (opening + paid), Math.log1p(gain / opening)];
      const slack = stated.tick / per + (2 * values.tick) / opening + 1e-5;
      const own = stated.values[after] / per;
      return own >= Math.min(...ways) - slack && own <= Math.max(...ways) + slack ? [] : after;
    });
  const [odd] = [missesIn(1), missesIn(100)].sort((a, b) => a.length - b.length);
  return { odd, count: steps.length };
}

/** Says whether a column of returns agrees with the values beside it. True also where there are too few to tell. */
export function checkOwnReturns(
  stated: Candidate,
  values: Candidate,
  group: ColumnGroup,
  jumps?: Float64Array,
): boolean {
  const { odd, count } = missesOf(stated, values, group, jumps);
  if (count < FEWEST_STEPS) return true;
  const subject = `The file’s own ${quoted(stated.label)}`;
  const source = `the returns worked out from ${quoted(values.label)}`;
  group.context.crossChecked(
    odd.length === 0,
    odd.length === 0
      ? `${subject} agrees with ${source}, on ${counted(count, 'date')}.`
      : `${subject} differs from ${source} on ${odd.length} of ${counted(count, 'date')}, the first ${isoDay(group.history.days[odd[0]])}.`,
  );
  return odd.length === 0;
}
