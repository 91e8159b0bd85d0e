import { MONTHS_PER_YEAR } from '../../contract/basics/calendar';
import { capitalised } from '../../contract/basics/wording';
import type { ChartExhibit, ChartSeries } from '../../contract/exhibits/exhibit';
import { realizedVariance } from '../../core/risk/realized';
import { mapMonths, valueAt } from '../../core/series/monthly';
import { compound } from '../../core/stats/returns/compound';
import { ROOT_OF_MONTHS } from '../../core/stats/returns/performance';
import { drawdownPath, wealthPath } from '../../core/stats/returns/wealth';
import { reader, say } from '../../display/languages/reader';
import { monthlyChart, type ChartPlan, type ValueByMonth } from '../building/monthly-chart';
import type { Comparison, Shown, ShownReturns } from './comparison';
import { costWords } from './result-notes';

function linePerStrategy(
  { entries }: ShownReturns,
  style: ChartSeries['style'],
  valuesOf: (entry: Shown) => ValueByMonth,
): ChartPlan['lines'] {
  return entries.map((entry) => ({ name: entry.label, colour: entry.colour, style, at: valuesOf(entry) }));
}

/** A value for each reported month, plus the starting value, and one for the months after ruin. */
function path(entry: Shown, values: Float64Array, opening = NaN, afterRuin = NaN): ValueByMonth {
  const { months, isRuined } = entry;
  const byMonth = new Map(months.map((month, index) => [month, values[index]])).set(months[0] - 1, opening);
  return (month) => byMonth.get(month) ?? (isRuined && month > months[months.length - 1] ? afterRuin : NaN);
}

export function growthChart(comparison: ShownReturns): ChartExhibit {
  return monthlyChart(comparison, {
    id: 'growth',
    title: say('growth.title', { sum: '1' }),
    measure: say('growth.log', { costs: costWords(comparison.entries) }),
    unit: 'ratio',
    scale: 'log',
    lead: 1,
    lines: linePerStrategy(comparison, 'line', (entry) => path(entry, wealthPath(entry.total), 1, 0)),
  });
}

export const GROWN_SUM = 10_000;

/** What a round sum would have grown to. */
export function sumGrowthChart(comparison: ShownReturns, currency: string | null): ChartExhibit {
  const chart = growthChart(comparison);
  return {
    ...chart,
    title: say('growth.title', { sum: reader().money(GROWN_SUM, currency) }),
    subtitle: `${capitalised(costWords(comparison.entries))}, ${comparison.period}`,
    unit: 'count',
    scale: 'linear',
    showsEnds: true,
    series: chart.series.map((line) => ({ ...line, values: line.values.map((value) => value && value * GROWN_SUM) })),
  };
}

export function drawdownChart(comparison: ShownReturns): ChartExhibit {
  const style = comparison.entries.length <= 3 ? 'area' : 'line';
  return monthlyChart(comparison, {
    id: 'drawdown',
    title: say('falls.title'),
    measure: say('falls.subtitle'),
    unit: 'percent',
    lead: 1,
    lines: linePerStrategy(comparison, style, (entry) => path(entry, drawdownPath(entry.total), 0, -1)),
  });
}

export function exposureChart(comparison: ShownReturns): ChartExhibit {
  return monthlyChart(comparison, {
    id: 'exposure',
    title: say('exposure.title'),
    measure: say('exposure.measure'),
    unit: 'percent',
    lead: 1,
    lines: linePerStrategy(comparison, 'step', (entry) => {
      const gross = Float64Array.from(entry.months, entry.backtest.series.grossAt);
      return path(entry, gross, gross[0], 0);
    }),
  });
}

export function rollingReturnCharts(comparison: ShownReturns): ChartExhibit[] {
  if (comparison.months.length <= MONTHS_PER_YEAR) return [];
  const lastYear = ({
    months,
    total,
    backtest: {
      series: { stale },
    },
  }: Shown): Float64Array =>
    total.map((_, index) => {
      const start = index - MONTHS_PER_YEAR + 1;
      if (stale.has(months[index]) || stale.has(months[index] - MONTHS_PER_YEAR)) return NaN;
      return months[start] === months[index] - MONTHS_PER_YEAR + 1 ? compound(total, start, index + 1) : NaN;
    });
  return [
    monthlyChart(comparison, {
      id: 'rolling-return',
      title: say('rolling.title'),
      measure: say('rolling.measure'),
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
    const label =
      sharers.length > 1 ? say('forecast.shared', { name: entry.label, count: sharers.length - 1 }) : entry.label;
    const { base, forecastVariance } = managed;
    const isDaily = base.daily() !== null;
    const realized = isDaily
      ? mapMonths(realizedVariance(base), Math.sqrt)
      : mapMonths(base.monthly, (value) => Math.abs(value) * ROOT_OF_MONTHS);
    return monthlyChart(comparison, {
      id: `forecast-${index + 1}`,
      title: say('forecast.title'),
      measure: say('account.yearly', { label: base.name }),
      unit: 'percent',
      width: byForecast.size > 1 ? 'half' : 'full',
      lines: [
        {
          name: say('forecast.own', { name: label }),
          colour,
          style: 'line',
          at: (month) => Math.sqrt(valueAt(forecastVariance, month)),
        },
        {
          name: say(isDaily ? 'forecast.realized' : 'forecast.monthly'),
          colour: null,
          style: 'line',
          at: (month) => valueAt(realized, month),
        },
      ],
    });
  });
}
