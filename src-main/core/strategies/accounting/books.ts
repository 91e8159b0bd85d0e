import type { Month } from '../../../contract/basics/calendar';
import type { BlendStrategy } from '../../../contract/study/strategy';
import type { StudyContext } from '../../series/context';
import { mapMonths, valueAt, type MonthlySeries } from '../../series/monthly';
import type { Holding, ReturnSeries } from '../../series/return-series';
import { orZero } from '../../stats/missing';
import { BASIS_POINT, firstReportedMonth, isRebalanced, monthlyCharge, type Backtest } from './backtest';

/** The weights wanted in each month from `start`, up to the month after the data. */
export interface Plan {
  start: Month;
  targets: Float64Array[];
}

/** What a portfolio can hold. */
export interface Holdable {
  names: readonly string[];
  partial: ReadonlySet<Month>;
  hasMonth: (month: Month) => boolean;
  excessAt: (asset: number, month: Month) => number;
  /** Whether a holding can be kept past a month's end without rebalancing. By default it can. */
  lasts?: (asset: number, month: Month) => boolean;
}

type Terms = Pick<BlendStrategy, 'name' | 'costBps' | 'feeBps' | 'rebalanceMonths'>;

interface Entries {
  weights: Float64Array[];
  earned: MonthlySeries;
  traded: MonthlySeries;
  gross: MonthlySeries;
}

function enterMonths(terms: Terms, { start, targets }: Plan, assets: Holdable, context: StudyContext): Entries {
  const blank = (): MonthlySeries => ({ start, values: new Float64Array(targets.length) });
  const [earned, traded, gross] = [blank(), blank(), blank()];
  const held = targets[0].slice();
  const weights = targets.map((target, index) => {
    const month = start + index;
    const kept =
      index === 0 || isRebalanced(month, terms)
        ? target
        : held.map((weight, asset) => ((assets.lasts?.(asset, month - 1) ?? true) ? weight : 0));
    const hasReturn = index < targets.length - 1 && assets.hasMonth(month);
    const cash = orZero(context.cash(month));
    for (let asset = 0; asset < kept.length; asset++) {
      const weight = kept[asset];
      const excess = weight !== 0 && hasReturn ? assets.excessAt(asset, month) : 0;
      traded.values[index] += Math.abs(weight - held[asset]);
      gross.values[index] += Math.abs(weight);
      earned.values[index] += weight * excess;
      held[asset] = weight * (1 + excess + cash);
    }
    const growth = 1 + earned.values[index] + cash;
    if (growth > 0) for (let asset = 0; asset < held.length; asset++) held[asset] /= growth;
    else held.set(kept);
    if (!hasReturn) earned.values[index] = NaN;
    return kept;
  });
  return { weights, earned, traded, gross };
}

/** Follows a plan through the months: returns, drift, trades and costs. The caller adds the daily series. */
export function followPlan(
  terms: Terms,
  plan: Plan,
  context: StudyContext,
  assets: Holdable,
): { backtest: Backtest; weightsIn: (month: Month) => Float64Array | undefined } {
  const { weights, earned, traded, gross } = enterMonths(terms, plan, assets, context);
  const weightsIn = (month: Month): Float64Array | undefined => weights[month - plan.start];
  const firstReported = firstReportedMonth(earned, assets.partial, context);
  const tradingCosts = mapMonths(traded, (amount, month) =>
    month === firstReported ? 0 : amount * (terms.costBps ?? 0) * BASIS_POINT,
  );
  const net = mapMonths(earned, (excess, month) => excess - valueAt(tradingCosts, month) - monthlyCharge(terms.feeBps));
  const holdingsAt = (month: Month): Holding[] => {
    const own = weightsIn(month) ?? [];
    return assets.names.flatMap((name, asset) => (own[asset] ? { name, weight: own[asset] } : []));
  };
  const series: ReturnSeries = {
    name: terms.name,
    basis: 'excess',
    monthly: { start: net.start, values: net.values.subarray(0, -1) },
    daily: () => null,
    partial: assets.partial,
    lookAhead: false,
    grossAt: (month) => valueAt(gross, month),
    holdingsAt,
  };
  return { backtest: { series, exposure: gross, traded, tradingCosts, remarks: () => [] }, weightsIn };
}
