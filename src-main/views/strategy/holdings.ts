import { monthLabel, spanLabel, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { counted } from '../../contract/basics/wording';
import type { ChartExhibit, TableExhibit } from '../../contract/exhibits/exhibit';
import { valueAt } from '../../core/series/monthly';
import { sum } from '../../core/stats/moments';
import type { StrategyResult } from '../../core/study/strategy-result';
import { formatValue } from '../../display/format';
import { monthlyChart, type ChartPlan } from '../building/monthly-chart';
import { labelOf, type Comparison } from './comparison';

/** The count of holdings and the turnover of each strategy that is a portfolio. */
export function holdingsCharts(comparison: Comparison): ChartExhibit[] {
  const portfolios = comparison.entries.filter(({ backtest }) => backtest.series.holdingsAt);
  if (portfolios.length === 0) return [];
  const lines = (at: (entry: StrategyResult, month: Month) => number): ChartPlan['lines'] =>
    portfolios.map((entry) => ({
      name: entry.label,
      colour: entry.colour,
      style: 'line',
      at: (month) => (month < entry.next.month ? at(entry, month) : NaN),
    }));
  return [
    monthlyChart(comparison, {
      id: 'holding-count',
      title: 'Number of holdings',
      measure: 'Long and short',
      unit: 'count',
      width: 'half',
      lines: lines(({ backtest }, month) => backtest.series.holdingsAt?.(month).length ?? NaN),
    }),
    monthlyChart(comparison, {
      id: 'turnover',
      title: 'Turnover',
      measure: 'Buys plus sells a month',
      unit: 'percent',
      width: 'half',
      lines: lines(({ backtest, months }, month) => (month > months[0] ? valueAt(backtest.traded, month) : NaN)),
    }),
  ];
}

/** What a portfolio holds at the start of a month, largest first. By default that is the month to come. */
export function holdingsTable(result: StrategyResult, month = result.next.month, most = Infinity): TableExhibit {
  const { months, next, backtest } = result;
  if (month < months[0] || month > next.month) {
    throw new InputError(
      `There are no holdings for ${monthLabel(month)}.`,
      `Choose a month from ${spanLabel([months[0], next.month])}.`,
    );
  }
  const held = (month === next.month ? next.holdings : backtest.series.holdingsAt?.(month)) ?? [];
  const before = new Map(backtest.series.holdingsAt?.(month - 1).map(({ name, weight }) => [name, weight]));
  const shown = held.toSorted((a, b) => Math.abs(b.weight) - Math.abs(a.weight)).slice(0, most);
  const [long, short] = [1, -1].map((side) => sum(held.map(({ weight }) => Math.max(0, side * weight))));
  const sides = `${formatValue(long, 'percent', 0)} long${short > 0 ? `, ${formatValue(short, 'percent', 0)} short` : ''}`;
  return {
    type: 'table',
    id: `holdings-${result.strategy.name}`,
    title: `Holdings: ${labelOf(result)}`,
    subtitle: `For ${monthLabel(month)}: ${counted(held.length, 'holding')}, ${sides}`,
    columns: [{ label: monthLabel(month - 1) }, { label: monthLabel(month) }],
    rows: shown
      .sort((a, b) => b.weight - a.weight)
      .map(({ name, weight }) => ({ label: name, unit: 'percent', values: [before.get(name) ?? 0, weight] })),
    footnotes: held.length > shown.length ? [`The ${shown.length} largest are shown; equal weights go by name.`] : [],
  };
}
