import type { Month } from '../../../contract/basics/calendar';
import type { SelectionStrategy } from '../../../contract/study/selection';
import { lazy } from '../../caching';
import type { StudyContext } from '../../series/context';
import { compact, type DailySeries } from '../../series/daily';
import { valueAt } from '../../series/monthly';
import { isTrading, type Panel } from '../../series/panel';
import { ifAnyMonth, type Remark } from '../../series/remarks';
import { orZero } from '../../stats/missing';
import { range } from '../../stats/range';
import type { Backtest } from '../accounting/backtest';
import { followPlan } from '../accounting/books';
import { planSelection } from './plan';

type WeightsIn = (month: Month) => Float64Array | undefined;

/** With each month's starting weights, and a missing return as 0. */
function dailyReturns({ table, rows, rowsIn, first, last }: Panel, weightsIn: WeightsIn): DailySeries | null {
  if (table.frequency !== 'daily') return null;
  const returns = new Float64Array(table.dates.length).fill(NaN);
  for (const month of range(first, last)) {
    const [[start, end], weights] = [rowsIn(month), weightsIn(month)];
    if (weights) returns.fill(0, start, end);
    weights?.forEach((weight, asset) => {
      if (weight !== 0) for (let row = start; row < end; row++) returns[row] += weight * orZero(rows[asset][row]);
    });
  }
  return compact(table.dates, returns);
}

function vanishings(
  panel: Panel,
  weightsIn: WeightsIn,
  months: readonly Month[],
  delistingReturn: number | undefined,
): Remark[] {
  const holdings: { name: string; month: Month }[] = [];
  for (const month of months) {
    const weights = weightsIn(month) ?? [];
    for (let asset = 0; asset < weights.length; asset++)
      if (weights[asset] && !isTrading(panel, asset, month)) holdings.push({ name: panel.assets[asset].name, month });
  }
  return holdings.length > 0 ? [{ type: 'vanished', holdings, delistingReturn }] : [];
}

export function runSelection(strategy: SelectionStrategy, context: StudyContext): Backtest {
  const { universe, normalize, delistingReturn } = strategy;
  const panel = context.panel(universe);
  const choice = { ...strategy, name: '', costBps: 0, feeBps: 0, rebalanceMonths: 1, delistingReturn: 0 };
  const plan = context.keep('plan', choice, () => planSelection(strategy, context));

  function excessAt(asset: number, month: Month): number {
    const { monthly, basis } = panel.assets[asset];
    const own = valueAt(monthly, month);
    const shock = delistingReturn && !isTrading(panel, asset, month) ? delistingReturn : 0;
    // A scaled asset is an excess series, so with no return it earns nothing over cash.
    const isOverCash = basis === 'excess' || (normalize && Number.isNaN(own));
    return orZero(own) + shock * (1 + orZero(own)) - (isOverCash ? 0 : context.cash(month));
  }
  const { backtest, weightsIn } = followPlan(strategy, plan, context, {
    names: panel.assets.map(({ name }) => name),
    partial: panel.partial,
    hasMonth: () => true,
    excessAt,
    lasts: (asset, month) => isTrading(panel, asset, month),
  });

  function remarks(reported: readonly Month[]): Remark[] {
    const idle = plan.idle.filter((month) => month >= reported[0] && month <= reported[reported.length - 1] + 1);
    return [
      ...ifAnyMonth({ type: 'too-few-assets', months: idle, strategy }),
      ...vanishings(panel, weightsIn, reported, delistingReturn),
      ...plan.remarks,
    ];
  }
  return { ...backtest, series: { ...backtest.series, daily: lazy(() => dailyReturns(panel, weightsIn)) }, remarks };
}
