import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { AnalysisOptions } from '../../contract/study/analyses';
import type { SelectionStrategy, SortStrategy } from '../../contract/study/selection';
import type { ManagedStrategy, Strategy } from '../../contract/study/strategy';
import { excessReturns } from '../../core/series/cash';
import { mapMonths, valueAt, valuesAt, type MonthlySeries } from '../../core/series/monthly';
import type { ReturnSeries } from '../../core/series/return-series';
import { isPresent } from '../../core/stats/missing';
import { seededRandom, type Random } from '../../core/stats/random';
import type { StrategyResult } from '../../core/study/strategy-result';
import { StudyRun } from '../../core/study/study-run';

/** The strategy under examination. */
export interface Subject {
  run: StudyRun;
  result: StrategyResult;
  /** Its name, with a warning if it looks ahead. */
  label: string;
  colour: number;
  period: string;
  options: AnalysisOptions;
  progress: Progress;
}

export interface Finding {
  /** One sentence, drawn from the numbers. */
  answer: string;
  exhibits: Exhibit[];
}

export type Analysis = (subject: Subject) => Finding;

export function needs(what: string, remedy: string): InputError {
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

export function equalWeighted({ run, result }: Subject, { universe }: SelectionStrategy): ReturnSeries {
  const { series } = run.variant({ name: result.strategy.name, type: 'equal-weight', universe }).backtest;
  return { ...series, name: `${universe}, equally weighted` };
}

export function benchmarkOf({ run }: Subject): ReturnSeries | undefined {
  return run.study.benchmark === undefined ? undefined : run.context().series(run.study.benchmark);
}

/** What a strategy is measured against: what it scales; else the benchmark; else its universe in equal weights. */
export function baseOf(subject: Subject): ReturnSeries {
  const { strategy, backtest } = subject.result;
  const base =
    backtest.managed?.base ??
    benchmarkOf(subject) ??
    ('universe' in strategy ? equalWeighted(subject, strategy) : undefined);
  if (base) return base;
  throw needs(
    `something to measure ${quoted(strategy.name)} against`,
    'Set a benchmark for the study, or choose a strategy that manages risk.',
  );
}

/** The series whose risk is at issue: what the strategy scales, or else the strategy itself. */
export function underlying({ result: { backtest } }: Subject): ReturnSeries {
  return backtest.managed?.base ?? backtest.series;
}

export function managedOf({ result: { strategy, backtest } }: Subject): {
  strategy: ManagedStrategy;
  base: ReturnSeries;
  forecastVariance: MonthlySeries;
} {
  if (strategy.type === 'managed' && backtest.managed) return { strategy, ...backtest.managed };
  throw needs('a strategy that manages risk', `Add risk management to ${quoted(strategy.name)}, and choose that.`);
}

/** The strategy, or the one beneath all its layers of risk management. */
export function innermost({ run, result }: Subject): Strategy {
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
  const strategy = innermost(subject);
  if (strategy.type === 'sort') return strategy;
  throw needs('a strategy that ranks a universe', 'Choose a sort, such as low volatility or momentum.');
}

/** Null where the variant cannot be run on this data. */
export function tryVariant(run: StudyRun, strategy: Strategy): StrategyResult | null {
  return ifPossible(() => run.variant(strategy));
}

export function ifPossible<Value>(work: () => Value): Value | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Runs variants over the months that they share, so that their figures can be set side by side. */
export function onSharedMonths({ run, result }: Subject, variants: readonly Strategy[]): StrategyResult[] {
  const sets = variants.map((variant) => new Set(run.variant(variant).availableMonths));
  const months = result.availableMonths.filter((month) => sets.every((set) => set.has(month)));
  if (months.length === 0) throw needs('a longer history', 'Widen the period, or shorten the windows.');
  const narrowed = new StudyRun(run.study, run.data, new Set(months));
  return variants.map((variant) => narrowed.variant(variant));
}
