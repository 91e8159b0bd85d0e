import type { Month } from '../../../contract/basics/calendar';
import { InputError } from '../../../contract/basics/errors';
import type { Progress } from '../../../contract/basics/progress';
import type { AnalysisOptions } from '../../../contract/evidence/analyses';
import { excessReturns } from '../../series/cash';
import { mapMonths, valueAt, valuesAt, type MonthlySeries } from '../../series/monthly';
import type { ReturnSeries } from '../../series/return-series';
import { isPresent } from '../../stats/basics/missing';
import { seededRandom, type Random } from '../../stats/basics/random';
import type { StrategyResult } from '../../study/strategy-result';
import type { StudyRun } from '../../study/study-run';

export interface StrategyInRun {
  run: StudyRun;
  result: StrategyResult;
}

/** The strategy under examination. */
export interface Examined extends StrategyInRun {
  options: AnalysisOptions;
  progress: Progress;
}

export function analysisNeeds(what: string, remedy: string): InputError {
  return new InputError(`This analysis needs ${what}.`, remedy);
}

export function randomFor({ options }: Examined): Random {
  return seededRandom(options.seed ?? 1);
}

/** A series' excess returns in its whole months. */
export function excessOf({ run }: StrategyInRun, series: ReturnSeries): MonthlySeries {
  return mapMonths(excessReturns(series, run.cash), (value, month) => (series.partial.has(month) ? NaN : value));
}

/** The strategy's months in which it has a cash rate and all of the series have a value, with its own excess returns and those values. */
export function lineUp(
  { result }: Pick<Examined, 'result'>,
  series: readonly MonthlySeries[],
): { months: Month[]; own: Float64Array; others: Float64Array[] } {
  const places = [...result.months.keys()].filter(
    (place) =>
      isPresent(result.excess[place]) && series.every((each) => isPresent(valueAt(each, result.months[place]))),
  );
  const months = places.map((place) => result.months[place]);
  return {
    months,
    own: Float64Array.from(places, (place) => result.excess[place]),
    others: series.map((each) => valuesAt(each, months)),
  };
}

/** The series whose risk is at issue: what the strategy scales, or else the strategy itself. */
export function underlyingSeries({ result: { backtest } }: Examined): ReturnSeries {
  return backtest.managed?.base ?? backtest.series;
}
