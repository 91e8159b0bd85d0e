import { isoMonth } from '../../contract/basics/calendar';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { remarkText } from '../building/remark-words';

export interface StrategyOutput extends Pick<StrategyResult, 'stats' | 'versusBase'> {
  name: string;
  notes: string[];
  lookAhead: boolean;
  months: string[];
  returns: number[];
  exposure: number[];
  partialMonths: { month: string; return: number }[];
  next: { month: string; exposure: number; weights?: Record<string, number> };
}

/** How one of the study's datasets was read. */
export interface DataOutput {
  name: string;
  simulated: boolean;
  notes: string[];
}

/** What `ballast run --json` prints. Programs rely on it: add to it, and never change it. */
export interface RunOutput {
  strategies: StrategyOutput[];
  notes: string[];
  data: DataOutput[];
}

function strategyOutput(result: StrategyResult): StrategyOutput {
  const { month, exposure, holdings } = result.next;
  const weights = holdings && Object.fromEntries(holdings.map(({ name, weight }) => [name, weight]));
  return {
    name: result.strategy.name,
    lookAhead: result.backtest.series.lookAhead,
    months: result.months.map(isoMonth),
    returns: Array.from(result.total),
    exposure: Array.from(result.exposure),
    partialMonths: result.partialMonths.map(({ month, total }) => ({ month: isoMonth(month), return: total })),
    stats: result.stats,
    versusBase: result.versusBase,
    next: { month: isoMonth(month), exposure, ...(weights && { weights }) },
    notes: result.remarks.map(remarkText),
  };
}

export function runOutput(run: StudyRun): Omit<RunOutput, 'data'> {
  return {
    strategies: run.study.strategies.map(({ name }) => strategyOutput(run.result(name))),
    notes: run.remarks.map(remarkText),
  };
}
