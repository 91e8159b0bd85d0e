import type { Exhibit } from '../../contract/exhibits/exhibit';
import type { Comparison } from './comparison';
import { drawdownChart, exposureChart, forecastCharts, growthChart, rollingReturnCharts } from './comparison-charts';
import { lookAheadNotes, methodNotes, readingNotes, warningNotes } from './comparison-notes';
import { calendarTable, nextMonthTable, statisticsTable, trailingTable, versusBaseTables } from './comparison-tables';
import { holdingsCharts, holdingsTable } from './holdings';

/** With `holdingsShown`, each portfolio's largest holdings are listed. */
export function comparisonExhibits(comparison: Comparison, holdingsShown = 0): Exhibit[] {
  const listed = comparison.entries.filter(
    ({ next, backtest }) => holdingsShown > 0 && next.holdings && !backtest.managed,
  );
  return [
    ...lookAheadNotes(comparison),
    growthChart(comparison),
    ...readingNotes(comparison),
    statisticsTable(comparison),
    drawdownChart(comparison),
    exposureChart(comparison),
    ...rollingReturnCharts(comparison),
    ...forecastCharts(comparison),
    ...holdingsCharts(comparison),
    trailingTable(comparison),
    nextMonthTable(comparison),
    ...versusBaseTables(comparison),
    calendarTable(comparison),
    ...listed.map((entry) => holdingsTable(entry, undefined, holdingsShown)),
    ...warningNotes(comparison),
    ...methodNotes(comparison),
  ];
}
