import type { Exhibit } from '../../contract/exhibits/exhibit';
import { translated } from '../building/exhibits';
import type { Comparison } from './comparison';
import { drawdownChart, exposureChart, forecastCharts, growthChart, rollingReturnCharts } from './comparison-charts';
import { lookAheadNotes, periodWarnings, readingNotes } from './comparison-notes';
import { calendarTable, nextMonthTable, statisticsTable, periodsTable, versusBaseTables } from './comparison-tables';
import { holdingLessTables } from './holding-less';
import { holdingsCharts, holdingsTable, holdsSeveral } from './holdings';
import { cautionNotes, closingNotes } from './result-notes';

/** With `holdingsShown`, each portfolio's largest holdings are listed. */
export function comparisonExhibits(comparison: Comparison, holdingsShown = 0): Exhibit[] {
  const listed = comparison.entries.filter((entry) => holdingsShown > 0 && holdsSeveral(entry));
  return [
    ...lookAheadNotes(comparison),
    ...cautionNotes(comparison.run, comparison.entries),
    ...translated([
      growthChart(comparison),
      ...readingNotes(comparison),
      statisticsTable(comparison),
      ...holdingLessTables(comparison.entries),
      drawdownChart(comparison),
      exposureChart(comparison),
      ...rollingReturnCharts(comparison),
      ...forecastCharts(comparison),
      ...holdingsCharts(comparison),
      periodsTable(comparison),
      nextMonthTable(comparison),
      ...versusBaseTables(comparison),
      calendarTable(comparison),
      ...listed.map((entry) => holdingsTable(entry, undefined, holdingsShown)),
    ]),
    ...closingNotes(comparison.run, comparison.entries, { sentences: periodWarnings(comparison) }),
  ];
}
