import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { ChartExhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { namedPositions } from '../../core/series/positions';
import type { Holding, Position } from '../../core/series/return-series';
import { sum } from '../../core/stats/basics/moments';
import { realTraded } from '../../core/strategies/accounting/look-through';
import type { StrategyResult } from '../../core/study/strategy-result';
import { percent } from '../../display/format';
import { dayLabel, labelled, monthLabel, say, spanLabel } from '../../display/languages/reader';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { labelOf, type Comparison } from './comparison';

/** Whether it can hold more than one series, so that its holdings are worth listing. */
export function holdsSeveral({ backtest }: StrategyResult): boolean {
  return backtest.series.origin.sources().length > 1;
}

/** The positions at the start of a month, or the current ones for the month to come. */
export function positionsIn(
  { backtest: { series }, next, current }: StrategyResult,
  month: Month,
): (Position & Holding)[] {
  return month === next.month ? current().positions : namedPositions(series, series.positionsAt(month));
}

/** The count of holdings and the turnover of each strategy that holds several. */
export function holdingsCharts(comparison: Comparison): ChartExhibit[] {
  const shown = comparison.entries.filter(holdsSeveral);
  if (shown.length === 0) return [];
  const lines = (at: (entry: StrategyResult, month: Month) => number): ChartPlan['lines'] =>
    shown.map((entry) => ({
      name: entry.label,
      colour: entry.colour,
      style: 'line',
      at: (month) => (month < entry.next.month ? at(entry, month) : NaN),
    }));
  return [
    monthlyChart(comparison, {
      id: 'holding-count',
      title: say('held.count'),
      measure: say('held.both'),
      unit: 'count',
      width: 'half',
      lines: lines(({ backtest }, month) => backtest.series.positionsAt(month).length),
    }),
    monthlyChart(comparison, {
      id: 'turnover',
      title: say('held.turnover'),
      measure: say('held.traded'),
      unit: 'percent',
      width: 'half',
      lines: lines(({ backtest, months }, month) =>
        month > months[0] ? realTraded(backtest, month, comparison.run.cash) : NaN,
      ),
    }),
  ];
}

/** What a strategy really holds at the start of a month, largest first. By default that is the month to come. */
export function holdingsTable(result: StrategyResult, month = result.next.month, most = Infinity): TableExhibit {
  const { months, next } = result;
  if (month < months[0] || month > next.month)
    throw new InputError(
      `There are no holdings for ${monthLabel(month)}.`,
      `Choose a month from ${spanLabel([months[0], next.month])}.`,
    );
  const held = positionsIn(result, month);
  const before = new Map(positionsIn(result, month - 1).map(({ name, weight }) => [name, weight]));
  const shown = held.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, most);
  const [long, short] = [1, -1].map((side) => sum(held.map(({ weight }) => Math.max(0, side * weight))));
  const sides = { long: percent(long, 0), isShort: short > 0, short: percent(short, 0) };
  const { isWeekly, decidedOn } = result.current();
  const when = month === next.month && isWeekly ? dayLabel(decidedOn) : monthLabel(month);
  return {
    type: 'table',
    id: `holdings-${result.strategy.name}`,
    title: labelled(say('holdings.title'), labelOf(result)),
    subtitle: say('held.subtitle', { when, count: held.length, ...sides }),
    isTranslated: true,
    columns: [{ label: monthLabel(month - 1) }, { label: when }],
    rows: shown
      .sort((a, b) => b.weight - a.weight)
      .map(({ name, weight }) => ({ label: name, unit: 'percent', values: [before.get(name) ?? 0, weight] })),
    footnotes: held.length > shown.length ? [say('held.largest', { count: shown.length })] : [],
  };
}
