import { spanLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { quoted } from '../../contract/basics/wording';
import { MAX_COMPARED, requireStrategies } from '../../contract/study/study';
import { assignColours } from '../../display/palette';
import type { StrategyResult } from './strategy-result';
import { StudyRun } from './study-run';

export interface Compared extends StrategyResult {
  /** The name, with a warning where the strategy looks ahead. */
  label: string;
  colour: number;
  /** The strategy before its period was narrowed. */
  alone: StrategyResult;
}

export interface Comparison {
  run: StudyRun;
  /** The months that every strategy has. */
  months: Month[];
  period: string;
  entries: Compared[];
}

export function labelOf({ strategy, backtest }: StrategyResult): string {
  return backtest.series.lookAhead ? `${strategy.name} (looks ahead)` : strategy.name;
}

/** Runs the study again on the months that the strategies share, so that costs and in-sample fits follow that period. */
export function compareStrategies(whole: StudyRun, names: readonly string[]): Comparison {
  requireStrategies(names);
  if (names.length > MAX_COMPARED) {
    throw new InputError(`${names.length} strategies are too many for one chart.`, `Choose up to ${MAX_COMPARED}.`);
  }
  const alone = names.map(whole.result);
  const sets = alone.map(({ availableMonths }) => new Set(availableMonths));
  const months = alone[0].availableMonths.filter((month) => sets.every((set) => set.has(month)));
  if (months.length === 0) {
    const spans = alone.map(
      ({ strategy, availableMonths }) => `${quoted(strategy.name)} covers ${spanLabel(availableMonths)}`,
    );
    throw new InputError(
      `These strategies have no month in common: ${spans.join('; ')}.`,
      'Choose strategies whose histories overlap.',
    );
  }
  const isShared = sets.every((set) => set.size === months.length);
  const run = isShared ? whole : new StudyRun(whole.study, whole.data, new Set(months));
  const colours = assignColours(alone.map(({ strategy }) => whole.study.strategies.indexOf(strategy)));
  const entries = names
    .map(run.result)
    .map((result, index) => ({ ...result, label: labelOf(result), colour: colours[index], alone: alone[index] }));
  return { run, months, period: spanLabel(months), entries };
}
