import { ifPossible } from '../../../contract/basics/errors';
import { MONTHS_PER_YEAR } from '../../../contract/basics/calendar';
import type { TradingStrategy } from '../../../contract/strategies/strategy';
import { memoised } from '../../caching';
import { valueAt } from '../../series/monthly';
import { orZero } from '../../stats/basics/missing';
import { mean } from '../../stats/basics/moments';
import { sharpeRatio } from '../../stats/returns/performance';
import { BASIS_POINT } from '../../strategies/accounting/backtest';
import { alphaOf, type Alpha } from '../groundwork/alpha';
import { baseOf } from '../groundwork/base';
import { heldLayers, runWith, trades, unwrapped } from '../groundwork/layers';
import { recessionFlags } from '../groundwork/recessions';
import { analysisNeeds, excessOf, lineUp, type StrategyInRun, type Examined } from '../groundwork/examined';

// Moreira and Muir's levels: a cheap trade, a usual one, and a usual one in stress.
const LEVELS_IN_BPS = [0, 1, 10, 14];
const KEPT_AFTER_HAIRCUT = 1 / 3;
const HIGHEST_COST_BPS = 10_000;
const MOST_SECANT_STEPS = 8;

export interface CostCase extends Alpha {
  sharpe: number;
}

export interface BreakEven {
  /** Buys plus sells of real positions in a month, as a share of capital. */
  turnover: number;
  /** NaN where there is no alpha, or no cost uses it up. */
  cost: number;
}

export interface CostSensitivity {
  baseName: string;
  /** The same cost on every layer's trading. The first is zero. */
  levels: (CostCase & { costBps: number })[];
  asSet: CostCase;
  /** Outermost first: each layer that trades, with the cost that it is set to pay. */
  charges: { name: string; costBps: number }[];
  /** As set, with two thirds off each gain made in a recession. */
  withHaircut: CostCase;
  /** The excess returns behind it. */
  haircutReturns: Float64Array;
  everyLayer: BreakEven;
  /**
   * The break-even cost of a managed strategy's own trades alone, where its base also trades and keeps its own cost
   * setting.
   */
  scalingAlone: BreakEven | null;
}

function caseOf(excess: Float64Array, base: Float64Array[]): CostCase {
  return { ...alphaOf(excess, base), sharpe: sharpeRatio(excess) };
}

function besideBase(examined: StrategyInRun): ReturnType<typeof lineUp> {
  return lineUp(examined, [excessOf(examined, baseOf(examined))]);
}

/** The strategy's own trades, whose cost can be changed without running it again. */
function ownTrading(examined: StrategyInRun): { at: (costBps: number) => CostCase; breakEven: BreakEven } {
  const { backtest, months: all } = examined.result;
  const { months, own, others } = besideBase(examined);
  const volume = Float64Array.from(months, (month) => (month === all[0] ? 0 : valueAt(backtest.volume, month)));
  const free = own.map((value, place) => value + valueAt(backtest.tradingCosts, months[place]));
  const at = (costBps: number): CostCase =>
    caseOf(
      free.map((value, place) => value - volume[place] * costBps * BASIS_POINT),
      others,
    );
  const [{ alpha }, turnover] = [at(0), mean(volume.subarray(1))];
  return { at, breakEven: { turnover, cost: alpha > 0 && turnover > 0 ? alpha / (MONTHS_PER_YEAR * turnover) : NaN } };
}

/** By the secant method, since a cost beneath a layer also moves that layer's scale, and its base. */
function costThatUsesUp(alphaAt: (costBps: number) => number): number {
  if (!(alphaAt(0) > 0)) return NaN;
  let [before, latest] = [0, 10];
  for (let step = 0; step < MOST_SECANT_STEPS; step++) {
    const next = latest - (alphaAt(latest) * (latest - before)) / (alphaAt(latest) - alphaAt(before));
    if (!(next > 0 && next <= HIGHEST_COST_BPS)) return NaN;
    if (Math.abs(next - latest) < 0.01) return next * BASIS_POINT;
    [before, latest] = [latest, next];
  }
  return NaN;
}

function tradingOfEveryLayer(
  examined: StrategyInRun,
  layers: readonly TradingStrategy[],
): ReturnType<typeof ownTrading> {
  const { run, result } = examined;
  const at = memoised((costBps: number): CostCase => {
    const charged = runWith(
      run,
      layers.map((layer) => ({ ...layer, costBps, ...(layer.type === 'managed' && { stress: undefined }) })),
    );
    const { own, others } = besideBase({ run: charged, result: charged.result(result.strategy.name) });
    return caseOf(own, others);
  });
  const turnover = result.realTurnover() ?? NaN;
  return { at, breakEven: { turnover, cost: ifPossible(() => costThatUsesUp((costBps) => at(costBps).alpha)) ?? NaN } };
}

export function tradingLayersOf({ run, result }: Examined): TradingStrategy[] {
  const layers = heldLayers(run, result.strategy).filter(trades);
  if (layers.length > 0) return layers;
  throw analysisNeeds('a strategy that trades', 'Choose one that manages risk, or a portfolio.');
}

export function measureCostSensitivity(examined: Examined): CostSensitivity {
  const { run, result } = examined;
  const layers = tradingLayersOf(examined);
  const isLayered = layers.some((layer) => layer !== unwrapped(run, result.strategy));
  const { at, breakEven } = isLayered ? tradingOfEveryLayer(examined, layers) : ownTrading(examined);
  const { months, own, others } = besideBase(examined);
  const flags = recessionFlags(examined);
  const cut = own.map((value, place) =>
    value > 0 && orZero(valueAt(flags, months[place])) ? value * KEPT_AFTER_HAIRCUT : value,
  );
  return {
    baseName: baseOf(examined).name,
    levels: LEVELS_IN_BPS.map((costBps) => ({ costBps, ...at(costBps) })),
    asSet: caseOf(own, others),
    charges: layers.map(({ name, costBps = 0 }) => ({ name, costBps })),
    withHaircut: caseOf(cut, others),
    haircutReturns: cut,
    everyLayer: breakEven,
    scalingAlone: isLayered && result.backtest.managed ? ownTrading(examined).breakEven : null,
  };
}
