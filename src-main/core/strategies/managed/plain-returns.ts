import type { Month } from '../../../contract/basics/calendar';
import type { ManagedStrategy } from '../../../contract/study/strategy';
import { memoised } from '../../caching';
import { excessReturns } from '../../series/cash';
import { valueAt, type MonthlySeries } from '../../series/monthly';
import { isPresent } from '../../stats/missing';
import { range } from '../../stats/range';
import { BASIS_POINT, monthlyCharge, type StrategyContext } from '../accounting/backtest';
import { constantsFor, exposureLimits, inverseRisk, riskOf } from './decisions';

export interface PlainReturns {
  months: Month[];
  total: Float64Array;
  excess: Float64Array;
}

/** What all variants on one base share, for each month of its `excess`. */
interface BaseMonths {
  excess: MonthlySeries;
  cash: Float64Array;
  gross: Float64Array;
  isReported: Uint8Array;
}

/** It trades to its target at every month's end, at one rate of cost, and borrows for any leverage. */
function isPlain({
  rebalanceWeeks,
  rebalanceMonths = 1,
  delayDays,
  band,
  stress,
  leverage,
  turnover,
}: ManagedStrategy): boolean {
  return !(rebalanceWeeks || rebalanceMonths > 1 || delayDays || band || stress || leverage || turnover === 'target');
}

function baseMonths(of: string, context: StrategyContext): BaseMonths {
  const base = context.series(of);
  const excess = excessReturns(base, context.cash);
  const months = range(excess.start, excess.start + excess.values.length - 1);
  return {
    excess,
    cash: Float64Array.from(months, context.cash),
    gross: Float64Array.from(months, base.grossAt),
    isReported: Uint8Array.from(months, (month) => Number(context.isInPeriod(month) && !base.partial.has(month))),
  };
}

/** `unscaled` is the exposure before its constant, in each of the base's months. */
function earn(
  strategy: ManagedStrategy,
  base: BaseMonths,
  unscaled: Float64Array,
  constants: MonthlySeries | number,
): PlainReturns | null {
  const { start, values: own } = base.excess;
  const { cash, gross, isReported } = base;
  const [floor, cap] = exposureLimits(strategy);
  const [fee, borrowCharge, { costBps = 0 }] = [
    monthlyCharge(strategy.feeBps),
    monthlyCharge(strategy.borrowSpreadBps),
    strategy,
  ];
  const [months, both] = [new Array<Month>(own.length), new Float64Array(2 * own.length)];
  let count = 0;
  let exposure = NaN;
  let held = NaN;
  for (let row = 0; row < own.length; row++) {
    const wanted = (typeof constants === 'number' ? constants : valueAt(constants, start + row)) * unscaled[row];
    if (isPresent(wanted)) exposure = wanted < floor ? floor : wanted > cap ? Math.max(floor, cap) : wanted;
    const traded = isPresent(held) ? Math.abs(exposure - held) : 0;
    const rate = isPresent(cash[row]) ? cash[row] : 0;
    const earned = exposure * own[row];
    held = 1 + earned + rate > 0 ? exposure * ((1 + own[row] + rate) / (1 + earned + rate)) : exposure;
    if (!isPresent(earned + cash[row]) || isReported[row] === 0) continue;
    const cost = count === 0 ? 0 : traded * BASIS_POINT * costBps * gross[row];
    const net = earned - Math.max(exposure - 1, 0) * borrowCharge - cost - fee;
    if (!(net + cash[row] > -1)) return null;
    months[count] = start + row;
    both[own.length + count] = net;
    both[count++] = net + cash[row];
  }
  months.length = count;
  return count > 0
    ? { months, total: both.subarray(0, count), excess: both.subarray(own.length, own.length + count) }
    : null;
}

/**
 * The reported returns of `runManaged` in one pass and with no books, for the many variants of one strategy. It is tested
 * to give the same bits. Null wherever more is needed: for a variant that is not plain, is ruined, or has no month.
 */
export function plainRunner(context: StrategyContext): (strategy: ManagedStrategy) => PlainReturns | null {
  const monthsOf = memoised((of: string) => baseMonths(of, context));
  const risks = new Map<string, { variance: MonthlySeries; unscaled: Float64Array }>();
  return (strategy) => {
    if (!isPlain(strategy)) return null;
    const { of, forecast, power, scale } = strategy;
    const [base, key] = [monthsOf(of), JSON.stringify([of, forecast, power])];
    let risk = risks.get(key);
    if (!risk) {
      const { variance } = riskOf(strategy, context.series(of), context);
      risk = {
        variance,
        unscaled: base.excess.values.map((_, row) => inverseRisk(valueAt(variance, base.excess.start + row), power)),
      };
      risks.set(key, risk);
    }
    const known = { variance: risk.variance, excess: base.excess };
    return earn(
      strategy,
      base,
      risk.unscaled,
      scale.type === 'target' ? scale.volatility ** power : constantsFor(strategy, context.series(of), known, context),
    );
  };
}
