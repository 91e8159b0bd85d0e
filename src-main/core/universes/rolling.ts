import type { Month } from '../../contract/basics/calendar';
import { memoised } from '../caching';
import { wholeWindow, type MonthlySeries } from '../series/monthly';
import { compoundYearly } from '../stats/performance';
import { percentileRanks } from '../stats/ranks';
import type { PeerGroup } from './peer-group';

export type ByMonth = (month: Month) => number;

/** A measure of the `count` months up to each month; NaN unless all are there. */
export function rolling(series: MonthlySeries, count: number, measure: (window: Float64Array) => number): ByMonth {
  return (month) => {
    const window = wholeWindow(series, month, count);
    return window ? measure(window) : NaN;
  };
}

/** Each fund's percentile rank by return over the `count` months up to a month. */
export function rollingRanks({ funds }: PeerGroup, count: number): (month: Month) => number[] {
  return memoised((month: Month) =>
    percentileRanks(funds.map(({ total }) => rolling(total, count, compoundYearly)(month))),
  );
}
