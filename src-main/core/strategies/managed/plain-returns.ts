import type { Month } from '../../../contract/basics/calendar';
import type { ManagedStrategy } from '../../../contract/study/strategy';
import { memoised } from '../../caching';
import { NO_CASH, excessReturns } from '../../series/cash';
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
  hasCash: boolean;
  /** Room for the returns over cash of the variant in hand. */
  net: Float64Array;
  /** The rows that are reported for a variant whose first is given, with their months. */
  reportedFrom: (first: number) => { rows: number[]; months: Month[] };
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
  const cash = Float64Array.from(months, context.cash);
  const isReported = Uint8Array.from(months, (month, row) =>
    Number(isPresent(excess.values[row] + cash[row]) && context.isInPeriod(month) && !base.partial.has(month)),
  );
  return {
    excess,
    cash,
    gross: Float64Array.from(months, base.grossAt),
    isReported,
    hasCash: context.cash !== NO_CASH,
    net: new Float64Array(months.length),
    reportedFrom: memoised((first: number) => {
      const rows = range(first, months.length - 1).filter((row) => isReported[row]);
      return { rows, months: rows.map((row) => months[row]) };
    }),
  };
}

/** `exposure × factor` is what is wanted in each of the base's months, before its limits. */
function earn(
  strategy: ManagedStrategy,
  base: BaseMonths,
  exposures: Float64Array,
  factor: number,
): PlainReturns | null {
  const { cash, gross, isReported, net } = base;
  const own = base.excess.values;
  const [floor, limit] = exposureLimits(strategy);
  // The unary plus lets the engine keep each as a plain number throughout the loop.
  const [lowest, highest, costBps] = [+floor, Math.max(floor, limit), +(strategy.costBps ?? 0)];
  const fee = monthlyCharge(strategy.feeBps);
  const borrowCharge = monthlyCharge(strategy.borrowSpreadBps);
  let count = 0;
  let first = -1;
  let exposure = NaN;
  let held = NaN;
  for (let row = 0, end = own.length; row < end; row++) {
    const wanted = factor * exposures[row];
    if (isPresent(wanted)) exposure = wanted < lowest ? lowest : wanted > highest ? highest : wanted;
    const traded = isPresent(held) ? Math.abs(exposure - held) : 0;
    const rate = isPresent(cash[row]) ? cash[row] : 0;
    const earned = exposure * own[row];
    held = 1 + earned + rate > 0 ? exposure * ((1 + own[row] + rate) / (1 + earned + rate)) : exposure;
    if (isReported[row] === 0 || !isPresent(exposure)) continue;
    if (count === 0) first = row;
    const cost = count === 0 ? 0 : traded * BASIS_POINT * costBps * gross[row];
    // Half of the sum of a number and its size is its positive part, with no branch.
    const borrowed = (exposure - 1 + Math.abs(exposure - 1)) / 2;
    const result = earned - borrowed * borrowCharge - cost - fee;
    if (!(result + rate > -1)) return null;
    net[count++] = result;
  }
  if (count === 0) return null;
  const { rows, months } = base.reportedFrom(first);
  const excess = new Float64Array(net.subarray(0, count));
  return { months, excess, total: base.hasCash ? withCash(excess, cash, rows) : excess };
}

function withCash(excess: Float64Array, cash: Float64Array, rows: readonly number[]): Float64Array {
  const total = new Float64Array(excess.length);
  for (let place = 0; place < rows.length; place++) total[place] = excess[place] + cash[rows[place]];
  return total;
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
    if (scale.type === 'target') return earn(strategy, base, risk.unscaled, scale.volatility ** power);
    const constants = constantsFor(
      strategy,
      context.series(of),
      { variance: risk.variance, excess: base.excess },
      context,
    );
    const scaled = risk.unscaled.map((exposure, row) => valueAt(constants, base.excess.start + row) * exposure);
    return earn(strategy, base, scaled, 1);
  };
}
