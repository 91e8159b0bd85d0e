import { parseIsoMonth } from '../../contract/basics/calendar';
import { compound } from '../stats/compound';
import type { StrategyResult } from '../study/strategy-result';

/** What 1 at the end of a month, given as `YYYY-MM`, has become by the last reported month. With no month it is 1. */
export function growthSince({ months, total }: StrategyResult, month: string | undefined): number {
  const first = month === undefined ? -1 : months.findIndex((each) => each > parseIsoMonth(month));
  return first < 0 ? 1 : 1 + compound(total, first, total.length);
}
