import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { statedCharge } from '../series/charges';
import { valueAt } from '../series/monthly';
import type { Position } from '../series/return-series';
import { isPresent, orZero } from '../stats/basics/missing';
import { mean, sum } from '../stats/basics/moments';
import { BASIS_POINT, type Backtest } from '../strategies/accounting/backtest';
import type { StrategyResult } from '../study/strategy-result';
import type { StudyRun } from '../study/study-run';
import type { Facts } from './facts';

/** A year's costs, as shares of the portfolio's value. */
export interface YearlyCosts {
  /** The funds' own charges, which their prices are already net of. NaN where no fund states one. */
  funds: number;
  /** The positions that state no charge, and so are not in `funds`. */
  unstated: Position[];
  fee: number;
}

export function feeOf({ strategy }: StrategyResult): number {
  return (('feeBps' in strategy && strategy.feeBps) || 0) * BASIS_POINT;
}

export function yearlyCosts(result: StrategyResult, positions: readonly Position[], facts: Facts): YearlyCosts {
  const charges = positions.map(
    ({ series, weight }) => weight * statedCharge(facts.fields, (field) => facts.of(series, field)),
  );
  return {
    funds: charges.some(isPresent) ? sum(charges.filter(isPresent)) : NaN,
    unstated: positions.filter((_, place) => !isPresent(charges[place])),
    fee: feeOf(result),
  };
}

/** The same portfolio on the same months, with no fee. Null where it has none. */
export function beforeFee(run: StudyRun, result: StrategyResult): StrategyResult | null {
  const { strategy } = result;
  return 'feeBps' in strategy && strategy.feeBps ? run.variant({ ...strategy, feeBps: undefined }) : null;
}

/** A layer's own trading cost, plus the costs of the layers inside it by their weights. */
function tradingCostIn({ tradingCosts, partsAt }: Backtest, month: Month): number {
  const inner = partsAt(month).map(({ backtest, weight }) => Math.abs(weight) * tradingCostIn(backtest, month));
  return orZero(valueAt(tradingCosts, month)) + sum(inner);
}

/** The trading cost of all layers, as a share of the value, over the months after the first. */
export function yearlyTradingCost({ backtest, months }: StrategyResult): number {
  return mean(months.slice(1).map((month) => tradingCostIn(backtest, month))) * MONTHS_PER_YEAR;
}

/** Buys plus sells in a year, in real positions, as a share of the value. */
export function yearlyTurnover(result: StrategyResult): number {
  return (result.realTurnover() ?? NaN) * MONTHS_PER_YEAR;
}
