import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { MAX_COMPARED, requireStrategies } from '../../contract/strategies/study';
import { distinctRemarks } from '../../core/series/remarks';
import { onMonthsInCommon } from '../../core/study/comparison';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { currenciesStated } from '../../core/study/result-currency';
import { assignColours } from '../../display/palette';
import { say, spanLabel } from '../../display/languages/reader';

export interface Compared extends StrategyResult {
  /** The name, with a warning where the strategy looks ahead. */
  label: string;
  colour: number;
  /** The strategy before its period was narrowed. */
  alone: StrategyResult;
}

/** As a table or a chart shows it, where a benchmark may be grey. */
export type Shown = Omit<Compared, 'colour'> & { colour: number | null };

/** What a table or a chart of returns is made from. */
export interface ShownReturns {
  months: Month[];
  period: string;
  entries: readonly Shown[];
}

export interface Comparison {
  run: StudyRun;
  /** The study before its period was narrowed. */
  whole: StudyRun;
  /** The months that every strategy has. */
  months: Month[];
  period: string;
  entries: Compared[];
}

export function labelOf({ strategy, backtest }: StrategyResult): string {
  const name = strategy.name;
  return backtest.series.lookAhead ? say('name.looksAhead', { name }) : name;
}

/** The strategies over the months that they share, each with its label and colour. */
export function compareStrategies(whole: StudyRun, names: readonly string[], bindsLayers = false): Comparison {
  requireStrategies(names);
  if (names.length > MAX_COMPARED)
    throw new InputError(`${names.length} strategies are too many for one chart.`, `Choose up to ${MAX_COMPARED}.`);
  const { run, months } = onMonthsInCommon(whole, names, bindsLayers);
  const alone = names.map(whole.result);
  const colours = assignColours(alone.map(({ strategy }) => whole.study.strategies.indexOf(strategy)));
  const results = names.map(run.result);
  const currencies = currenciesStated(results);
  const entries = results.map((result, index): Compared => {
    const { currency } = result.backtest.series.origin;
    // Months that this strategy lacks by itself still explain why the period is shorter.
    const endsThePeriod = alone[index].next.month === result.next.month;
    const lost = alone[index].remarks.filter(
      ({ type }) => ['left-out', 'limited-by', 'no-rate'].includes(type) || (type === 'ends-at-zero' && endsThePeriod),
    );
    return {
      ...result,
      remarks: distinctRemarks([...result.remarks, ...lost]),
      label: labelOf(result) + (currency && currencies.length > 1 ? ` (${currency})` : ''),
      colour: colours[index],
      alone: alone[index],
    };
  });
  return { run, whole, months, period: spanLabel(months), entries };
}
