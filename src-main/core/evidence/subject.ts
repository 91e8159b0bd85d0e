import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import type { AnalysisOptions } from '../../contract/study/analyses';
import type { SortStrategy } from '../../contract/study/selection';
import type { ManagedStrategy, Strategy } from '../../contract/study/strategy';
import { excessReturns } from '../series/cash';
import { mapMonths, valueAt, valuesAt, type MonthlySeries } from '../series/monthly';
import type { ReturnSeries } from '../series/return-series';
import { isPresent } from '../stats/missing';
import { seededRandom, type Random } from '../stats/random';
import type { StrategyResult } from '../study/strategy-result';
import type { StudyRun } from '../study/study-run';

/** The strategy under examination. */
export interface Subject {
  run: StudyRun;
  result: StrategyResult;
  options: AnalysisOptions;
  progress: Progress;
}

export function analysisNeeds(what: string, remedy: string): InputError {
  return new InputError(`This analysis needs ${what}.`, remedy);
}

export function randomFor({ options }: Subject): Random {
  return seededRandom(options.seed ?? 1);
}

/** A series' excess returns in its whole months. */
export function excessOf({ run }: Subject, series: ReturnSeries): MonthlySeries {
  return mapMonths(excessReturns(series, run.cash), (value, month) => (series.partial.has(month) ? NaN : value));
}

/** The strategy's months in which all of the series have a value, with its own excess returns and those values. */
export function lineUp(
  { result }: Pick<Subject, 'result'>,
  series: readonly MonthlySeries[],
): { months: Month[]; own: Float64Array; others: Float64Array[] } {
  const places = [...result.months.keys()].filter((place) =>
    series.every((each) => isPresent(valueAt(each, result.months[place]))),
  );
  const months = places.map((place) => result.months[place]);
  return {
    months,
    own: Float64Array.from(places, (place) => result.excess[place]),
    others: series.map((each) => valuesAt(each, months)),
  };
}

/** The series whose risk is at issue: what the strategy scales, or else the strategy itself. */
export function underlyingSeries({ result: { backtest } }: Subject): ReturnSeries {
  return backtest.managed?.base ?? backtest.series;
}

export function managedOf({ result: { strategy, backtest } }: Subject): {
  strategy: ManagedStrategy;
  base: ReturnSeries;
  forecastVariance: MonthlySeries;
} {
  if (strategy.type === 'managed' && backtest.managed) return { strategy, ...backtest.managed };
  throw analysisNeeds(
    'a strategy that manages risk',
    `Add risk management to ${quoted(strategy.name)}, and choose that.`,
  );
}

/** The strategy, or the one beneath all its layers of risk management. */
export function innermostStrategy({ run, result }: Subject): Strategy {
  const beneath = (strategy: Strategy): Strategy => {
    const base =
      strategy.type === 'managed' || strategy.type === 'hold'
        ? run.study.strategies.find(({ name }) => name === strategy.of)
        : undefined;
    return base ? beneath(base) : strategy;
  };
  return beneath(result.strategy);
}

export function sortOf(subject: Subject): SortStrategy {
  const strategy = innermostStrategy(subject);
  if (strategy.type === 'sort') return strategy;
  throw analysisNeeds('a strategy that ranks a universe', 'Choose a sort, such as low volatility or momentum.');
}
