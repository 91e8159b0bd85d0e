import { isoDay, isoMonth } from '../../contract/basics/calendar';
import { unusedName } from '../../contract/basics/wording';
import type { PerformanceRecord } from '../../contract/data/dataset';
import { riskClassOf, type RiskClass } from '../../core/risk/risk-class';
import type { Cash } from '../../core/series/cash';
import { cashLeftBy, namedPositions } from '../../core/series/positions';
import type { Holding } from '../../core/series/return-series';
import type { Figure } from '../../core/stats/returns/performance';
import { contributionsOf } from '../../core/study/contribution';
import { graveEffectOn } from '../../core/study/grave-effect';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { remarkText } from '../building/remark-words';
import { graveSentences } from './grave-notes';

interface Holdings {
  /** Looked through, by the names of imported series. */
  holdings: Record<string, number>;
  cash: number;
}

export interface StrategyOutput extends Pick<StrategyResult, 'versusBase' | 'currency'> {
  name: string;
  lookAhead: boolean;
  record: PerformanceRecord;
  lastDate: string;
  months: string[];
  returns: number[];
  exposure: number[];
  partialMonths: { month: string; return: number }[];
  staleMonths: string[];
  stats: StrategyResult['stats'] & { realTurnover: Figure; riskClass: RiskClass };
  next: Holdings & { month: string; exposure: number; weights?: Record<string, number> };
  latest?: Holdings & { date: string; exposure: number };
  contribution?: Record<string, number>;
  riskShare?: Record<string, Figure>;
  notes: string[];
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

function byName(holdings: readonly Holding[]): Record<string, number> {
  return Object.fromEntries(holdings.map(({ name, weight }) => [name, weight]));
}

function holdingsOutput(positions: readonly Holding[]): Holdings {
  return { holdings: byName(positions), cash: cashLeftBy(positions) };
}

function contributionOutput(result: StrategyResult, cash: Cash): Pick<StrategyOutput, 'contribution' | 'riskShare'> {
  const found = contributionsOf(result, cash);
  if (!found) return {};
  const free = (name: string): string => unusedName(name, (taken) => found.parts.some((part) => part.name === taken));
  const rows = [...found.parts, { name: free('Cash'), ...found.cash }, { name: free('Costs'), ...found.costs }];
  return {
    contribution: Object.fromEntries(rows.map(({ name, contribution }) => [name, contribution])),
    riskShare: Object.fromEntries(rows.map(({ name, riskShare }) => [name, riskShare])),
  };
}

function strategyOutput(result: StrategyResult, run: StudyRun): StrategyOutput {
  const { month, exposure, holdings } = result.next;
  const { series } = result.backtest;
  const current = result.current();
  return {
    name: result.strategy.name,
    lookAhead: series.lookAhead,
    currency: result.currency,
    record: series.origin.record,
    lastDate: isoDay(result.lastDay),
    months: result.months.map(isoMonth),
    returns: Array.from(result.total),
    exposure: Array.from(result.exposure),
    partialMonths: result.partialMonths.map(({ month, total }) => ({ month: isoMonth(month), return: total })),
    staleMonths: result.months.filter((each) => series.stale.has(each)).map(isoMonth),
    stats: {
      ...result.stats,
      realTurnover: result.realTurnover(),
      riskClass: riskClassOf(series, run.cash, month - 1),
    },
    versusBase: result.versusBase,
    next: {
      month: isoMonth(month),
      exposure,
      ...(holdings && { weights: byName(holdings) }),
      ...holdingsOutput(namedPositions(series, series.positionsAt(month))),
    },
    ...(current.isWeekly && {
      latest: { date: isoDay(current.decidedOn), exposure: current.exposure, ...holdingsOutput(current.positions) },
    }),
    ...contributionOutput(result, run.cash),
    notes: [...result.remarks.map(remarkText), ...graveSentences(result, graveEffectOn(run, result))],
  };
}

export function runOutput(run: StudyRun): Omit<RunOutput, 'data'> {
  return {
    strategies: run.study.strategies.map(({ name }) => strategyOutput(run.result(name), run)),
    notes: run.remarks.map(remarkText),
  };
}
