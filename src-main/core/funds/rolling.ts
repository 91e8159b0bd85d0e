import type { Month } from '../../contract/basics/calendar';
import { memoised } from '../caching';
import type { Cash } from '../series/cash';
import { sharpeRatio } from '../stats/returns/performance';
import { soundReturnsIn, type Fund, type PeerGroup } from './fund';
import { rankFunds } from './ranking';

/** A measure of the `count` months up to each month; NaN unless the fund has a sound figure for them. */
export function rolling(
  fund: Fund,
  count: number,
  measure: (returns: Float64Array, last: Month) => number,
): (month: Month) => number {
  return (last) => {
    const returns = soundReturnsIn(fund, { last, count });
    return returns ? measure(returns, last) : NaN;
  };
}

export function rollingSharpe(fund: Fund, count: number, cash: Cash): (month: Month) => number {
  return rolling(fund, count, (returns, last) =>
    sharpeRatio(returns.map((value, row) => value - cash(last - count + 1 + row))),
  );
}

/** A fund's percentile by return over the `count` months up to a month. Funds of one group share the work. */
export function rollingPercentiles({ funds }: PeerGroup, count: number): (fund: Fund, month: Month) => number {
  const rankingAt = memoised((last: Month) => rankFunds(funds, { last, count }));
  return (fund, month) =>
    soundReturnsIn(fund, { last: month, count }) ? (rankingAt(month).of(fund)?.standing.percentile ?? NaN) : NaN;
}
