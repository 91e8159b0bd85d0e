import type { Month } from '../../../contract/basics/calendar';
import type { BlendStrategy } from '../../../contract/strategies/strategy';
import type { StudyContext } from '../../series/context';
import { lastMonthOf, mapMonths, tabulate, valueAt, type MonthlySeries } from '../../series/monthly';
import { orZero } from '../../stats/basics/missing';
import { BASIS_POINT, firstReportedMonth, monthlyCharge, type Backtest } from './backtest';

/** The weights wanted in each month from `start`, up to the month after the data. */
export interface Plan {
  start: Month;
  targets: Float64Array[];
  /** Whether the weights, which have drifted to `held`, go back to the month's target. */
  isDue: (month: Month, held: Float64Array) => boolean;
}

/** What a strategy can hold. */
export interface Holdable {
  partial: ReadonlySet<Month>;
  /** Whether a month in which these weights are held has a return. */
  hasMonth: (month: Month, weights: Float64Array) => boolean;
  /** Whether that return can be reported. */
  isReportable: (month: Month, weights: Float64Array) => boolean;
  excessAt: (asset: number, month: Month) => number;
  /** Whether a holding can be kept past a month's end without rebalancing. By default it can. */
  lasts?: (asset: number, month: Month) => boolean;
  /** What one unit of it holds in real positions; 1 by default. */
  grossOf?: (asset: number, month: Month) => number;
}

export interface Books extends Pick<Backtest, 'traded' | 'volume' | 'tradingCosts'> {
  weightsIn: (month: Month) => Float64Array | undefined;
  /** The sum of the absolute weights. */
  invested: MonthlySeries;
  /** Over cash, after costs. */
  net: MonthlySeries;
}

/** Trades from `held` to `wanted`, and leaves in `held` what those positions grow to. */
function holdForAMonth(
  held: Float64Array,
  wanted: Float64Array,
  { excessAt, grossOf }: Holdable,
  month: Month,
  hasReturn: boolean,
  cash: number,
): Record<'trades' | 'realTrades' | 'size' | 'gain', number> {
  let trades = 0;
  let realTrades = 0;
  let size = 0;
  let gain = 0;
  for (let asset = 0, count = wanted.length; asset < count; asset++) {
    const weight = wanted[asset];
    if (weight === 0 && held[asset] === 0) continue;
    const excess = weight !== 0 && hasReturn ? excessAt(asset, month) : 0;
    const trade = Math.abs(weight - held[asset]);
    trades += trade;
    realTrades += grossOf && trade > 0 ? trade * grossOf(asset, month) : trade;
    size += Math.abs(weight);
    gain += weight * excess;
    held[asset] = weight * (1 + excess + cash);
  }
  return { trades, realTrades, size, gain };
}

function divide(values: Float64Array, divisor: number): void {
  for (let place = 0, count = values.length; place < count; place++) values[place] /= divisor;
}

/** Follows a plan through the months: returns, drift, trades and costs. */
export function followPlan(
  { costBps = 0, feeBps }: Pick<BlendStrategy, 'costBps' | 'feeBps'>,
  plan: Plan,
  context: StudyContext,
  assets: Holdable,
): Books {
  const { start, targets } = plan;
  const blank = (): MonthlySeries => ({ start, values: new Float64Array(targets.length) });
  const [earned, traded, volume, invested] = [blank(), blank(), blank(), blank()];
  const held = targets[0].slice();
  const { lasts } = assets;
  const weights = targets.map((target, index) => {
    const month = start + index;
    const kept =
      index === 0 || plan.isDue(month, held)
        ? target
        : held.map((weight, asset) => ((lasts?.(asset, month - 1) ?? true) ? weight : 0));
    const hasReturn = index < targets.length - 1 && assets.hasMonth(month, kept);
    const cash = orZero(context.cash(month));
    const { trades, realTrades, size, gain } = holdForAMonth(held, kept, assets, month, hasReturn, cash);
    traded.values[index] = trades;
    volume.values[index] = realTrades;
    invested.values[index] = size;
    earned.values[index] = gain;
    const growth = 1 + gain + cash;
    if (growth > 0) divide(held, growth);
    else held.set(kept);
    if (!hasReturn) earned.values[index] = NaN;
    return kept;
  });

  const reportable = mapMonths(earned, (value, month) =>
    assets.isReportable(month, weights[month - start]) ? value : NaN,
  );
  const firstReported = firstReportedMonth(reportable, assets.partial, context);
  const tradingCosts = mapMonths(volume, (amount, month) =>
    month === firstReported ? 0 : amount * costBps * BASIS_POINT,
  );
  const net = tabulate(
    start,
    lastMonthOf(earned) - 1,
    (month) => valueAt(earned, month) - valueAt(tradingCosts, month) - monthlyCharge(feeBps),
  );
  return { weightsIn: (month) => weights[month - start], invested, net, traded, volume, tradingCosts };
}

/** The items that have a weight, each as `entry` makes it. */
export function weighted<Item, Entry>(
  items: readonly Item[],
  weights: Float64Array | undefined,
  entry: (item: Item, weight: number) => Entry,
): Entry[] {
  const entries: Entry[] = [];
  for (let place = 0; weights && place < items.length; place++)
    if (weights[place]) entries.push(entry(items[place], weights[place]));
  return entries;
}
