import { quoted } from '../../contract/basics/wording';
import type { SelectionStrategy } from '../../contract/study/selection';
import type { ReturnSeries } from '../series/return-series';
import { analysisNeeds, type Subject } from './subject';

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
  throw analysisNeeds(
    `something to measure ${quoted(strategy.name)} against`,
    'Set a benchmark for the study, or choose a strategy that manages risk.',
  );
}
