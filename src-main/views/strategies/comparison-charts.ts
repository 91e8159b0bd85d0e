import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import type { ChartExhibit, ChartSeries } from '../../contract/exhibits/exhibit';
import { realizedVariance } from '../../core/risk/realized';
import { mapMonths, valueAt } from '../../core/series/monthly';
import { compound } from '../../core/stats/returns/compound';
import { ROOT_OF_MONTHS } from '../../core/stats/returns/performance';
import { drawdownPath, wealthPath } from '../../core/stats/returns/wealth';
import { monthlyChart, type ChartPlan, type ValueByMonth } from '../building/monthly-chart';
import type { Compared, Comparison } from './comparison';
import { costWords } from './result-notes';

function linePerStrategy(
  { entries }: Comparison,
  style: ChartSeries['style'],
  valuesOf: (entry: Compared) => ValueByMonth,
): ChartPlan['lines'] {
  return entries.map((entry) => ({ name: entry.label, colour: entry.colour, style, at: valuesOf(entry) }));
}

/** A value for each reported month, with one for the eve of the first, and one for the months after ruin. */
function path(entry: Compared, values: Float64Array, opening = NaN, afterRuin = NaN): ValueByMonth {
  const { months, isRuined } = entry;
  const byMonth = new Map(months.map((month, index) => [month, values[index]])).set(months[0] - 1, opening);
  return (month) => byMonth.get(month) ?? (isRuined && month > months[months.length - 1] ? afterRuin : NaN);
}

export function growthChart(comparison: Comparison): ChartExhibit {
  return monthlyChart(comparison, {
    id: 'growth',
    title: 'Growth of 1',
    measure: `Return ${costWords(comparison.entries)}, log scale`,
    unit: 'ratio',
    scale: 'log',
    lead: 1,
    lines: linePerStrategy(comparison, 'line', (entry) => path(entry, wealthPath(entry.total), 1, 0)),
  });
}

export function drawdownChart(comparison: Comparison): ChartExhibit {
  const style = comparison.entries.length <= 3 ? 'area' : 'line';
  return monthlyChart(comparison, {
    id: 'drawdown',
    title: 'Drawdown',
    measure: 'Fall from the last peak, at month ends',
    unit: 'percent',
    lead: 1,
    lines: linePerStrategy(comparison, style, (entry) => path(entry, drawdownPath(entry.total), 0, -1)),
  });
}

export function exposureChart(comparison: Comparison): ChartExhibit {
  return monthlyChart(comparison, {
    id: 'exposure',
    title: 'Exposure',
    measure: 'Long plus short positions, as a share of capital',
    unit: 'percent',
    lead: 1,
    lines: linePerStrategy(comparison, 'step', (entry) => {
      const gross = Float64Array.from(entry.months, entry.backtest.series.grossAt);
      return path(entry, gross, gross[0], 0);
    }),
  });
}

export function rollingReturnCharts(comparison: Comparison): ChartExhibit[] {
  if (comparison.months.length <= MONTHS_PER_YEAR) return [];
  const lastYear = ({
    months,
    total,
    backtest: {
      series: { stale },
    },
  }: Compared): Float64Array =>
    total.map((_, index) => {
      const start = index - MONTHS_PER_YEAR + 1;
      if (stale.has(months[index]) || stale.has(months[index] - MONTHS_PER_YEAR)) return NaN;
      return months[start] === months[index] - MONTHS_PER_YEAR + 1 ? compound(total, start, index + 1) : NaN;
    });
  return [
    monthlyChart(comparison, {
      id: 'rolling-return',
      title: 'Rolling one-year return',
      measure: 'Return over the last 12 months',
      unit: 'percent',
      lead: 1 - MONTHS_PER_YEAR,
      lines: linePerStrategy(comparison, 'line', (entry) => path(entry, lastYear(entry))),
    }),
  ];
}

/** One chart for each managed strategy: the forecast of its base's risk against what followed. */
export function forecastCharts(comparison: Comparison): ChartExhibit[] {
  // Strategies with the same base and forecast are given the same object, and share one chart.
  const byForecast = Map.groupBy(comparison.entries, ({ backtest }) => backtest.managed?.forecastVariance);
  byForecast.delete(undefined);
  return comparison.entries.flatMap((entry, index) => {
    const { managed } = entry.backtest;
    const sharers = byForecast.get(managed?.forecastVariance);
    if (!managed || sharers?.[0] !== entry) return [];
    const { colour } = entry;
    const label = sharers.length > 1 ? `${entry.label}, and ${sharers.length - 1} more` : entry.label;
    const { base, forecastVariance } = managed;
    const isDaily = base.daily() !== null;
    const realized = isDaily
      ? mapMonths(realizedVariance(base), Math.sqrt)
      : mapMonths(base.monthly, (value) => Math.abs(value) * ROOT_OF_MONTHS);
    return monthlyChart(comparison, {
      id: `forecast-${index + 1}`,
      title: 'Forecast and realized volatility',
      measure: `${base.name}, a year`,
      unit: 'percent',
      width: byForecast.size > 1 ? 'half' : 'full',
      lines: [
        {
          name: `Forecast (${label})`,
          colour,
          style: 'line',
          at: (month) => Math.sqrt(valueAt(forecastVariance, month)),
        },
        {
          name: isDaily ? 'Realized' : "Realized (size of the month's return)",
          colour: null,
          style: 'line',
          at: (month) => valueAt(realized, month),
        },
      ],
    });
  });
}
