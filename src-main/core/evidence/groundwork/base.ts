import type { Month } from '../../../contract/basics/calendar';
import { quoted } from '../../../contract/basics/wording';
import type { SelectionStrategy } from '../../../contract/strategies/selection';
import type { Strategy } from '../../../contract/strategies/strategy';
import { valueAt } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { sum } from '../../stats/basics/moments';
import { range } from '../../stats/basics/range';
import { monthlyCharge } from '../../strategies/accounting/backtest';
import { heldLayers, unwrapped } from './layers';
import { analysisNeeds, excessOf, lineUp, type StrategyInRun } from './examined';

export function equalWeighted({ run }: StrategyInRun, { universe }: SelectionStrategy): ReturnSeries {
  const strategy = { name: `${universe}, equally weighted`, type: 'equal-weight', universe } as const;
  return run.context().keep('equally weighted', strategy, () => run.variant(strategy).backtest.series);
}

export function benchmarkOf({ run, result }: StrategyInRun): ReturnSeries | undefined {
  const { benchmark } = run.study;
  if (benchmark === undefined) return undefined;
  run.requireOneCurrency(result.backtest.series, [benchmark]);
  return run.context().series(benchmark);
}

/**
 * The same selection rules without normalizing the assets. If the study already has such a strategy, its name is used.
 */
export function plainTwinOf({ run, result }: StrategyInRun): ReturnSeries | undefined {
  const inner = unwrapped(run, result.strategy);
  if (!('universe' in inner) || !inner.normalize) return undefined;
  const twin = { ...inner, normalize: undefined };
  const rulesOf = (strategy: Strategy): string =>
    JSON.stringify(
      Object.entries({ ...strategy, name: '' })
        .filter(([, value]) => value !== undefined)
        .sort(),
    );
  const same = run.study.strategies.find((strategy) => rulesOf(strategy) === rulesOf(twin));
  return (
    same ? run.backtest(same.name) : run.variant({ ...twin, name: `${inner.name}, without normalizing` }).backtest
  ).series;
}

/**
 * What a strategy is measured against: what it scales, or its plain twin if it is normalized; else the benchmark; else
 * its universe in equal weights.
 */
export function findBase(examined: StrategyInRun): ReturnSeries | undefined {
  const { run, result } = examined;
  const given = result.backtest.managed?.base ?? plainTwinOf(examined) ?? benchmarkOf(examined);
  if (given) return given;
  const inner = unwrapped(run, result.strategy);
  return 'universe' in inner ? equalWeighted(examined, inner) : undefined;
}

export function baseOf(examined: StrategyInRun): ReturnSeries {
  const base = findBase(examined);
  if (base) return base;
  throw analysisNeeds(
    `something to measure ${quoted(examined.result.strategy.name)} against`,
    'Set a benchmark for the study, or choose a strategy that manages risk.',
  );
}

/**
 * Whether the strategy is the same as its base, apart from its own costs or calendar. A test would then only find it
 * worse than itself.
 */
export function isOwnBase(examined: StrategyInRun, base: ReturnSeries): boolean {
  const { run, result } = examined;
  const inner = unwrapped(run, result.strategy);
  const isWholeUniverse = inner.type === 'equal-weight' && !inner.screens?.length && !inner.normalize;
  if (isWholeUniverse && run.study.benchmark === undefined) return true;

  const {
    months,
    own,
    others: [baseExcess],
  } = lineUp(examined, [excessOf(examined, base)]);
  const wrappers = heldLayers(run, result.strategy).filter((layer, place, all) => place <= all.indexOf(inner));
  const fees = wrappers.map((layer) => monthlyCharge('feeBps' in layer ? layer.feeBps : 0));
  const isBaseBut = (chargeIn: (month: Month) => number): boolean =>
    own.every((value, place) => Math.abs(value + chargeIn(months[place]) - baseExcess[place]) < 1e-10);
  // The base may be the strategy after its charges, after only those inside a wrapper, or before any.
  return (
    months.length > 0 &&
    (range(0, fees.length).some((count) => isBaseBut(() => sum(fees.slice(0, count)))) ||
      isBaseBut((month) => sum(fees) + valueAt(result.backtest.tradingCosts, month)))
  );
}
