import type { Scale } from 'chart.js';
import { parseIsoDay } from '../../contract/basics/calendar';
import type { ChartExhibit, ChartSeries } from '../../contract/exhibits/exhibit';
import { seriesColour, withOpacity } from '../palette';
import {
  bandBetween,
  bottomAxis,
  dashesOf,
  numberTicks,
  sideAxis,
  tickStyle,
  type ChartLook,
  type ChartPoint,
  type LineChartConfig,
  type LineDataset,
} from './look';
import { shadePlugin } from './shade';
import { dateTicks, logTicks } from './ticks';

const TICK_WIDTH_IN_EMS = 4.2;

function drawnSeries(
  series: ChartSeries,
  place: number,
  exhibit: ChartExhibit,
  days: number[],
  look: ChartLook,
): LineDataset[] {
  const { style } = series;
  const colour = seriesColour(series.colour, look.theme);
  const pointsOf = (values: (number | null)[]): ChartPoint[] =>
    values.map((value, index) => ({
      x: days[index],
      y: value !== null && (exhibit.scale === 'linear' || value > 0) ? value : NaN,
    }));
  if (style === 'band')
    return bandBetween(pointsOf(series.lows ?? []), pointsOf(series.values), withOpacity(colour, 0.16));
  const isStack = style === 'stack';
  return [
    {
      data: pointsOf(series.values),
      borderColor: isStack ? look.theme.paper : colour,
      backgroundColor: withOpacity(colour, isStack ? 0.85 : 0.12),
      borderWidth: look.lineWidth * (isStack ? 0.4 : exhibit.width === 'half' ? 0.75 : 1),
      borderDash: isStack ? [] : dashesOf(exhibit.series.slice(0, place).filter(({ name }) => name).length, look),
      borderJoinStyle: 'round',
      pointRadius: days.length === 1 ? look.lineWidth * 2 : 0,
      fill: isStack && place > 0 ? '-1' : (isStack || style === 'area') && 'origin',
      // A month's value is dated at its end, and holds over the month before that date.
      stepped: style === 'step' ? 'after' : false,
      order: series.colour === null ? 1 : 0,
    },
  ];
}

function logAxisTicks({ series }: ChartExhibit): number[] {
  let [low, high] = [Infinity, 0];
  for (const value of series.flatMap(({ values, lows = [] }) => [...values, ...lows])) {
    if (value !== null && value > 0) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return high > 0 ? logTicks(low, high) : [1, 10];
}

export function timeChart(exhibit: ChartExhibit, look: ChartLook): LineChartConfig {
  const days = exhibit.dates.map(parseIsoDay);
  const [first, last] = [days[0], days[days.length - 1]];
  const ticksOf = (axis: Scale): ReturnType<typeof dateTicks> =>
    dateTicks(first, last, axis.chart.width / (look.fontSize * TICK_WIDTH_IN_EMS) - 1, look.locale);
  const rungs = exhibit.scale === 'log' ? logAxisTicks(exhibit) : null;
  const isStacked = exhibit.series.some(({ style }) => style === 'stack');
  const ticks = numberTicks(exhibit.unit, look);
  return {
    type: 'line',
    plugins: exhibit.shade ? [shadePlugin(exhibit.shade, look)] : [],
    data: { datasets: exhibit.series.flatMap((series, place) => drawnSeries(series, place, exhibit, days, look)) },
    options: {
      scales: {
        x: {
          ...bottomAxis(look),
          type: 'linear',
          min: first,
          max: last,
          afterBuildTicks: (axis: Scale) => void (axis.ticks = ticksOf(axis)),
          ticks: {
            ...tickStyle(look),
            autoSkip: false,
            maxRotation: 0,
            callback(this: Scale, value: number | string) {
              return ticksOf(this).find((tick) => tick.value === value)?.label ?? '';
            },
          },
        },
        y: rungs
          ? {
              ...sideAxis(look),
              type: 'logarithmic',
              min: rungs[0],
              max: rungs[rungs.length - 1],
              ticks: { ...ticks, maxTicksLimit: rungs.length + 1 },
              afterBuildTicks: (axis: Scale) => void (axis.ticks = rungs.map((value) => ({ value }))),
            }
          : {
              ...sideAxis(look),
              type: 'linear',
              ticks,
              beginAtZero: exhibit.axis !== 'close' && ['percent', 'count'].includes(exhibit.unit),
              stacked: isStacked,
              min: isStacked ? 0 : undefined,
              max: isStacked ? 1 : undefined,
              ...(exhibit.axis === 'rank' && {
                reverse: true,
                min: 1,
                max: 100,
                afterBuildTicks: (axis: Scale) => void (axis.ticks = [1, 25, 50, 75, 100].map((value) => ({ value }))),
              }),
            },
      },
    },
  };
}
