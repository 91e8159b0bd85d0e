import { ifPossible } from '../../../contract/basics/errors';
import type { Strategy } from '../../../contract/strategies/strategy';
import type { StrategyResult } from '../../study/strategy-result';
import { StudyRun } from '../../study/study-run';
import { analysisNeeds, type Examined } from './examined';

/** Null where the variant cannot be run on this data. */
export function tryVariant(run: StudyRun, strategy: Strategy): StrategyResult | null {
  return ifPossible(() => run.variant(strategy));
}

/** The study over the months that the variants share, so that their figures can be set side by side. */
export function narrowedToShared({ run, result }: Examined, variants: readonly Strategy[]): StudyRun {
  const sets = variants.map((variant) => new Set(run.variant(variant).availableMonths));
  const months = result.availableMonths.filter((month) => sets.every((set) => set.has(month)));
  if (months.length === 0) throw analysisNeeds('a longer history', 'Widen the period, or shorten the windows.');
  return new StudyRun(run.study, run.data, new Set(months));
}

export function onSharedMonths(examined: Examined, variants: readonly Strategy[]): StrategyResult[] {
  const narrowed = narrowedToShared(examined, variants);
  return variants.map((variant) => narrowed.variant(variant));
}
