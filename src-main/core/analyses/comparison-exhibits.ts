import type { Exhibit } from '../../contract/exhibit';
import type { Comparison } from '../study/comparison';
import { drawdownChart, exposureChart, forecastCharts, growthChart, rollingReturnCharts } from './comparison-charts';
import { lookAheadNotes, methodNotes, readingNotes, warningNotes } from './comparison-notes';
import { calendarTable, nextMonthTable, statisticsTable, trailingTable, versusBaseTables } from './comparison-tables';

export function comparisonExhibits(comparison: Comparison): Exhibit[] {
  return [
    ...lookAheadNotes(comparison),
    growthChart(comparison),
    ...readingNotes(comparison),
    statisticsTable(comparison),
    drawdownChart(comparison),
    exposureChart(comparison),
    ...rollingReturnCharts(comparison),
    ...forecastCharts(comparison),
    trailingTable(comparison),
    nextMonthTable(comparison),
    ...versusBaseTables(comparison),
    calendarTable(comparison),
    ...warningNotes(comparison),
    ...methodNotes(comparison),
  ];
}
