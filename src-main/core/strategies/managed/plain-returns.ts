import { lastDayOf, monthOfDay, type Month } from '../../../contract/basics/calendar';
import type { ManagedStrategy } from '../../../contract/study/strategy';
import { excessReturns } from '../../series/cash';
import { lastMonthOf, valueAt } from '../../series/monthly';
import { isPresent } from '../../stats/missing';
import { BASIS_POINT, monthlyCharge, type StrategyContext } from '../accounting/backtest';
import { decide, riskOf } from './decisions';

export interface PlainReturns {
  months: Month[];
  total: Float64Array;
  excess: Float64Array;
}

/** It trades to its target at month ends, at one rate of cost, and borrows for any leverage. */
function isPlain({ rebalanceWeeks, delayDays, band, stress, leverage, turnover }: ManagedStrategy): boolean {
  return !(rebalanceWeeks || delayDays || band || stress || leverage || turnover === 'target');
}

/**
 * The reported returns of `runManaged` in one pass and with no books, for sweeps. It is tested to give the same bits. Null
 * wherever more is needed: for a strategy that is not plain, is ruined, or has no month to report.
 */
export function plainReturns(strategy: ManagedStrategy, context: StrategyContext): PlainReturns | null {
  if (!isPlain(strategy)) return null;
  const base = context.series(strategy.of);
  const baseExcess = excessReturns(base, context.cash);
  const known = { variance: riskOf(strategy, base, context).variance, excess: baseExcess };
  const { days, exposures } = decide(strategy, base, known, context);
  if (days.length === 0) return null;

  const [first, last] = [monthOfDay(days[0]) + 1, lastMonthOf(baseExcess)];
  const [fee, borrowCharge] = [monthlyCharge(strategy.feeBps), monthlyCharge(strategy.borrowSpreadBps)];
  const { costBps = 0 } = strategy;
  const room = Math.max(0, last - first + 1);
  const [months, total, excess] = [new Array<Month>(room), new Float64Array(room), new Float64Array(room)];
  let count = 0;
  for (let month = first, next = 0, held = NaN; month <= last; month++) {
    const isDue = next < days.length && days[next] === lastDayOf(month - 1);
    const exposure = isDue ? exposures[next++] : held;
    const traded = isPresent(held) ? Math.abs(exposure - held) : 0;
    const own = valueAt(baseExcess, month);
    const cash = context.cash(month);
    const rate = isPresent(cash) ? cash : 0;
    const earned = exposure * own;
    held = 1 + earned + rate > 0 ? exposure * ((1 + own + rate) / (1 + earned + rate)) : exposure;
    if (!isPresent(earned + cash) || !context.isInPeriod(month) || base.partial.has(month)) continue;
    const cost = count === 0 ? 0 : traded * BASIS_POINT * costBps * base.grossAt(month);
    const net = earned - Math.max(exposure - 1, 0) * borrowCharge - cost - fee;
    if (!(net + cash > -1)) return null;
    months[count] = month;
    excess[count] = net;
    total[count++] = net + cash;
  }
  months.length = count;
  return count > 0 ? { months, total: total.subarray(0, count), excess: excess.subarray(0, count) } : null;
}
