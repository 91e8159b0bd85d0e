import type { Month } from '../../contract/basics/calendar';
import type { Outlook } from '../../contract/portfolios/saved-portfolios';
import { lastMonthOf } from '../series/monthly';
import type { StrategyResult } from '../study/strategy-result';
import type { PortfolioResult } from './holdings';
import { simulateOutcomes, type Outcomes } from './outcomes';

/**
 * When two portfolios are compared, one's holdings may shorten the history of both. This is what the other would show
 * on its own, longer history.
 */
export interface LongerHistory {
  /** Its place among the portfolios. */
  place: number;
  months: Month[];
  outcomes: Outcomes;
  /** The other's holdings that lack the most of those months. */
  shorter: string[];
}

/** `alone` are the portfolios' mixes, each over all its own months, and `shared` the months on show. */
export function longerHistories(
  portfolios: readonly PortfolioResult[],
  alone: readonly StrategyResult[],
  shared: readonly Month[],
  value: number,
  outlook: Outlook,
): LongerHistory[] {
  return alone.flatMap(({ months, total }, place) => {
    if (months.length <= shared.length) return [];
    const others = portfolios.flatMap(({ holdings }, other) => (other === place ? [] : holdings));
    const lacking = others.map(
      ({ backtest: { series } }) =>
        months.filter((month) => month < series.monthly.start || month > lastMonthOf(series.monthly)).length,
    );
    const shorter = others.filter((_, each) => lacking[each] === Math.max(...lacking)).map(({ name }) => name);
    return { place, months, outcomes: simulateOutcomes(total, value, outlook), shorter };
  });
}
