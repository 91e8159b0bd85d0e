import { lastDayOf, monthOfDay, type Month } from '../../../contract/basics/calendar';
import type { SelectionStrategy } from '../../../contract/strategies/selection';
import { lazy } from '../../caching';
import type { StudyContext } from '../../series/context';
import { compact, type DailySeries } from '../../series/daily';
import { valueAt } from '../../series/monthly';
import { isTrading, type Panel } from '../../series/panel';
import { ifAnyMonth, type Remark } from '../../series/remarks';
import { NO_SUCH_MONTHS, type ReturnSeries } from '../../series/return-series';
import { isPresent, orZero } from '../../stats/basics/missing';
import { countUpTo, range } from '../../stats/basics/range';
import { isRebalanced, type Backtest } from '../accounting/backtest';
import { followPlan, weighted } from '../accounting/books';
import { planSelection } from './plan';

type WeightsIn = (month: Month) => Float64Array | undefined;

function addWeighted(totals: Float64Array, returns: Float64Array, weight: number, start: number, end: number): void {
  for (let row = start; row < end; row++) if (isPresent(returns[row])) totals[row] += weight * returns[row];
}

function addHoldings(totals: Float64Array, panel: Panel, weights: Float64Array, month: Month): void {
  const [start, end] = panel.rowsIn(month);
  totals.fill(0, start, end);
  for (let asset = 0; asset < panel.rows.length; asset++)
    if (weights[asset] !== 0) addWeighted(totals, panel.rows[asset], weights[asset], start, end);
}

/** With each month's starting weights, and a missing return as 0. */
function dailyReturns(panel: Panel, weightsIn: WeightsIn): DailySeries | null {
  const { table, first, last } = panel;
  if (table.frequency !== 'daily') return null;
  const returns = new Float64Array(table.dates.length).fill(NaN);
  for (const month of range(first, last)) {
    const weights = weightsIn(month);
    if (weights) addHoldings(returns, panel, weights, month);
  }
  return compact(table.dates, returns);
}

/** Only an asset that was trading at the end of the month before is ever held. */
function vanishings(
  panel: Panel,
  weightsIn: WeightsIn,
  months: readonly Month[],
  delistingReturn: number | undefined,
): Remark[] {
  const holdings = months.flatMap((month) =>
    panel
      .stoppingIn(month)
      .flatMap((asset) => (weightsIn(month)?.[asset] ? { name: panel.assets[asset].name, month } : [])),
  );
  return holdings.length > 0 ? [{ type: 'vanished', holdings, delistingReturn }] : [];
}

/** The moves that holdings made while they were suspended, which the selection neither earned nor lost. */
function suspensions(panel: Panel, weightsIn: WeightsIn, months: readonly Month[]): Remark[] {
  const reported = new Set(months);
  const holdings = panel.suspensions().flatMap(({ asset, ...suspension }) => {
    const stopped = monthOfDay(suspension.from);
    const month = isTrading(panel, asset, stopped) ? stopped + 1 : stopped;
    const weight = reported.has(month) ? (weightsIn(month)?.[asset] ?? 0) : 0;
    return weight === 0 ? [] : { ...suspension, name: panel.assets[asset].name, weight };
  });
  return holdings.length > 0 ? [{ type: 'suspended', holdings }] : [];
}

export function runSelection(strategy: SelectionStrategy, context: StudyContext): Backtest {
  const { universe, normalize, delistingReturn } = strategy;
  const panel = context.panel(universe);
  const choice = {
    ...strategy,
    name: '',
    costBps: 0,
    feeBps: 0,
    rebalanceMonths: 1,
    shiftMonths: 0,
    delistingReturn: 0,
  };
  const plan = context.keep('plan', choice, () => planSelection(strategy, context));

  function excessAt(asset: number, month: Month): number {
    const { monthly, basis } = panel.assets[asset];
    const own = valueAt(monthly, month);
    const shock = delistingReturn && !isTrading(panel, asset, month) ? delistingReturn : 0;
    // A scaled asset is an excess series, so with no return it earns nothing over cash.
    const isOverCash = basis === 'excess' || (normalize && Number.isNaN(own));
    return orZero(own) + shock * (1 + orZero(own)) - (isOverCash ? 0 : context.cash(month));
  }
  const isDue = (month: Month): boolean => isRebalanced(month, strategy);
  const { weightsIn, invested, net, ...trading } = followPlan(strategy, { ...plan, isDue }, context, {
    partial: panel.partial,
    hasMonth: () => true,
    isReportable: (month) => isPresent(context.cash(month)),
    excessAt,
    lasts: (asset, month) => isTrading(panel, asset, month),
  });

  function remarks(reported: readonly Month[]): Remark[] {
    const idle = plan.idle.filter((month) => month >= reported[0] && month <= reported[reported.length - 1] + 1);
    return [
      ...ifAnyMonth({ type: 'too-few-assets', months: idle, strategy }),
      ...vanishings(panel, weightsIn, reported, delistingReturn),
      ...suspensions(panel, weightsIn, reported),
      ...plan.remarks,
    ];
  }
  const { dates } = context.dataset(universe).monthly ?? panel.table;
  const series: ReturnSeries = {
    name: strategy.name,
    basis: 'excess',
    monthly: net,
    daily: lazy(() => dailyReturns(panel, weightsIn)),
    partial: panel.partial,
    stale: NO_SUCH_MONTHS,
    lookAhead: false,
    origin: { ...panel.origin, layers: [strategy] },
    pricedOn: (month) => dates[Math.max(0, countUpTo(dates, lastDayOf(month)) - 1)],
    positionsAt: (month) => weighted(panel.assets, weightsIn(month), (asset, weight) => ({ series: asset, weight })),
    grossAt: (month) => valueAt(invested, month),
    holdingsAt: (month) => weighted(panel.assets, weightsIn(month), ({ name }, weight) => ({ name, weight })),
  };
  return { series, exposure: invested, ...trading, partsAt: () => [], remarks };
}
