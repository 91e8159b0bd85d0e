import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { extremesOf, omegaRatio, type Extremes } from '../stats/extremes';
import { asShown, measurePerformance, type Performance } from '../stats/performance';
import { relativeTo, type Relative } from '../stats/relative';
import type { RankedUniverse } from './ranked-universes';

export type FundStatistics = Omit<Performance, 'trailing'> & Relative & Extremes & { calmar: number; omega: number };

/** Of each ranked fund, over the common period. Under a year, nothing is annualised. */
export function fundStatistics(
  { ranked, yardstick, cashReturns }: RankedUniverse,
  months: readonly Month[],
): FundStatistics[] {
  const against = relativeTo(yardstick, cashReturns);
  return ranked.map(({ returns, excess }) => {
    const performance = asShown(measurePerformance(months, returns, excess));
    const relative = {
      ...against(returns),
      ...(months.length < MONTHS_PER_YEAR && { alpha: NaN, trackingError: NaN, informationRatio: NaN }),
    };
    const calmar = (performance.cagr ?? NaN) / -(performance.maxDrawdown ?? NaN);
    return Object.assign(performance, relative, extremesOf(returns), { calmar, omega: omegaRatio(excess) });
  });
}
