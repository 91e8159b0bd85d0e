import type { Month } from '../../contract/basics/calendar';
import { isPresent } from '../stats/basics/missing';
import { hasClosedBy, type Fund, type Span } from './fund';
import { FEWEST_FOR_PERCENTILES } from './places';
import { rankFunds } from './ranking';

const CLOSED = 4;

/** Each list has a count for the first to the fourth quartile, and then for closures. */
export interface QuartilePersistence {
  /** Pairs of periods, which do not overlap. */
  pairs: number;
  first: Month;
  /** Where the top quartile's funds went. */
  outcomes: number[];
  /** Where the same number of funds, picked at random from the same cohorts, would go on average. */
  byChance: number[];
}

/**
 * Follows each period's top quartile into the next, stepping back from `last`. The next period's quartiles are among
 * the same cohort, so that new funds do not change anyone's quartile. A fund that is open but has no sound figure is
 * left out.
 */
export function quartilePersistence(funds: readonly Fund[], { last, count }: Span): QuartilePersistence {
  const earliest = funds.reduce((least, { firstPriced }) => Math.min(least, firstPriced), Infinity);
  const result = { pairs: 0, first: last, outcomes: [0, 0, 0, 0, 0], byChance: [0, 0, 0, 0, 0] };
  for (let end = last; end - 2 * count >= earliest; end -= count) {
    const { ranked } = rankFunds(funds, { last: end - count, count });
    const next = rankFunds(
      ranked.map(({ fund }) => fund),
      { last: end, count },
    );
    if (next.ranked.length < FEWEST_FOR_PERCENTILES) continue;
    const cohort = ranked.flatMap(({ fund, standing }) => {
      const outcome = hasClosedBy(fund, end) ? CLOSED : (next.of(fund)?.standing.quartile ?? NaN) - 1;
      return isPresent(outcome) ? { outcome, wasTop: standing.quartile === 1 } : [];
    });
    const topShare = cohort.filter(({ wasTop }) => wasTop).length / cohort.length;
    for (const { outcome, wasTop } of cohort) {
      result.outcomes[outcome] += Number(wasTop);
      result.byChance[outcome] += topShare;
    }
    result.pairs++;
    result.first = end - 2 * count + 1;
  }
  return result;
}
