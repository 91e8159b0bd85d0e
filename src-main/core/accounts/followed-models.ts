import type { FollowedModel } from '../../contract/accounts/account';
import { parseIsoDay } from '../../contract/basics/calendar';
import type { Period } from './performance';

/** The days of a period on which each model was followed without a break, in order. Of two entries for one day, the later counts. */
export function modelStretches(models: readonly FollowedModel[], period: Period): (Period & { model: number })[] {
  const dated = [...new Map(models.map(({ from, model }) => [parseIsoDay(from), model]))].sort(([a], [b]) => a - b);
  const changes = dated.filter(([, model], place) => model !== dated[place - 1]?.[1]);
  return changes.flatMap(([day, model], place) => {
    const [from, to] = [Math.max(day, period.from), Math.min((changes.at(place + 1)?.[0] ?? Infinity) - 1, period.to)];
    return model !== null && from <= to ? { from, to, model } : [];
  });
}
