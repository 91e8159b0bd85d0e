import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { strategiesBeneath } from '../../contract/strategies/linked';
import type { ManagedStrategy } from '../../contract/strategies/strategy';
import { freeStrategyName } from '../../compose/strategies/study-edits';
import { valuesAt } from '../series/monthly';
import { grossOf } from '../series/positions';
import { mean } from '../stats/basics/moments';
import type { StrategyResult } from '../study/strategy-result';
import { StudyRun } from '../study/study-run';
import type { PortfolioResult } from './holdings';

/** A part of a portfolio, or the whole, whose volatility is managed. */
export interface Sleeve {
  strategy: ManagedStrategy;
  managed: StrategyResult;
  /** What it manages, on the same months and after the same fee. */
  unmanaged: StrategyResult;
  /** Its share of the portfolio today; NaN where it lies deeper than a holding. */
  weight: number;
  /** What the rule asks to have invested now, looked through, so that cash inside its base does not count. */
  invested: number;
  /** Buys plus sells in a year, as a share of the sleeve. */
  tradedYearly: number;
  costYearly: number;
  /** The months in a year with a trade of over one point. */
  tradesYearly: number;
  /**
   * A run of the sleeve by itself, so that its verdict is against what it manages and not against the client's
   * benchmark.
   */
  alone: StudyRun;
}

const NOTICEABLE_TRADE = 0.01;

export function sleevesOf(run: StudyRun, { result, holdings }: PortfolioResult): Sleeve[] {
  const { study, data } = run;
  return result.backtest.series.origin.layers.flatMap((strategy) => {
    if (strategy.type !== 'managed') return [];
    const { name, of, feeBps } = strategy;
    const managed = run.result(name);
    const base = run.variant({ name: freeStrategyName(study, `${name}, unmanaged`), type: 'hold', of, feeBps });
    const months = managed.months.filter((month) => base.months.includes(month));
    const shared = new StudyRun(study, data, new Set(months));
    const yearly = (values: ArrayLike<number>): number => mean(values) * MONTHS_PER_YEAR;
    const volume = valuesAt(managed.backtest.volume, months.slice(1));
    // The fee is due with or without the target, so the verdict leaves it out.
    const own = strategiesBeneath(study.strategies, [name]).map((each) =>
      each === strategy && name === result.strategy.name ? { ...strategy, feeBps: undefined } : each,
    );
    return {
      strategy,
      managed: shared.result(name),
      unmanaged: shared.variant(base.strategy),
      weight: name === result.strategy.name ? 1 : (holdings.find((holding) => holding.name === name)?.weight ?? NaN),
      invested: grossOf(managed.current().positions),
      tradedYearly: yearly(volume),
      costYearly: yearly(valuesAt(managed.backtest.tradingCosts, months.slice(1))),
      tradesYearly: yearly(volume.map((traded) => Number(traded > NOTICEABLE_TRADE))),
      alone: new StudyRun({ ...study, strategies: own, benchmark: undefined, compare: undefined }, data),
    };
  });
}
