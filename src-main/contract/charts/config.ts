import {
  Chart,
  Filler,
  LineController,
  LineElement,
  LinearScale,
  LogarithmicScale,
  PointElement,
  type ChartConfiguration,
  type ChartDataset,
  type Scale,
} from 'chart.js';
import { parseIsoDay } from './calendar';
import { dateTicks, logTicks } from './chart-ticks';
import type { ChartExhibit, ChartSeries } from './exhibit';
import { formatBrief } from './format';
import { seriesColour, type ChartTheme } from './palette';

Chart.register(LineController, LineElement, PointElement, LinearScale, LogarithmicScale, Filler);

interface ChartPoint {
  x: number;
  y: number;
}
export type LineChartConfig = ChartConfiguration<'line', ChartPoint[]>;

export interface ChartLook {
  theme: ChartTheme;
  fontSize: number;
  lineWidth: number;
}

const AREA_OPACITY_HEX = '1f';
const TICK_WIDTH_IN_EMS = 4.2;

function drawnSeries(
  series: ChartSeries,
  exhibit: ChartExhibit,
  days: number[],
  look: ChartLook,
): ChartDataset<'line', ChartPoint[]> {
  const colour = seriesColour(series.colour, look.theme);
  const isDrawable = (value: number | null): value is number =>
    value !== null && (exhibit.scale === 'linear' || value > 0);
  return {
    label: series.name,
    data: series.values.map((value, index) => ({ x: days[index], y: isDrawable(value) ? value : NaN })),
    borderColor: colour,
    backgroundColor: colour + AREA_OPACITY_HEX,
    borderWidth: look.lineWidth * (exhibit.width === 'half' ? 0.75 : 1),
    borderJoinStyle: 'round',
    pointRadius: days.length === 1 ? look.lineWidth * 2 : 0,
    fill: series.style === 'area' ? 'origin' : false,
    // A month's value is dated at its end, and holds over the month before that date.
    stepped: series.style === 'step' ? 'after' : false,
    order: series.colour === null ? 1 : 0,
  };
}

function logAxisTicks({ series }: ChartExhibit): number[] {
  let low = Infinity;
  let high = 0;
  for (const value of series.flatMap(({ values }) => values)) {
    if (value === null || value <= 0) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return high > 0 ? logTicks(low, high) : [1, 10];
}

/** The one description of a chart, which the screen and the PDF both draw. */
export function chartConfig(exhibit: ChartExhibit, look: ChartLook): LineChartConfig {
  const { theme, fontSize } = look;
  const days = exhibit.dates.map(parseIsoDay);
  const [first, last] = [days[0], days[days.length - 1]];
  const tickStyle = { color: theme.text, font: { family: 'Inter', size: fontSize }, padding: fontSize / 3 };
  const ticksOf = (axis: Scale): ReturnType<typeof dateTicks> =>
    dateTicks(first, last, axis.chart.width / (fontSize * TICK_WIDTH_IN_EMS) - 1);
  const rungs = exhibit.scale === 'log' ? logAxisTicks(exhibit) : null;
  const valueAxis = {
    border: { display: false },
    grid: { color: theme.grid, lineWidth: look.lineWidth / 2, drawTicks: false },
    ticks: {
      ...tickStyle,
      maxTicksLimit: 7,
      precision: exhibit.unit === 'count' ? 0 : undefined,
      callback: (value: number | string) => formatBrief(Number(value), exhibit.unit),
    },
  };
  return {
    type: 'line',
    data: { datasets: exhibit.series.map((series) => drawnSeries(series, exhibit, days, look)) },
    options: {
      animation: false,
      maintainAspectRatio: false,
      scales: {
        x: {
          type: 'linear',
          min: first,
          max: last,
          border: { color: theme.axis, width: look.lineWidth / 2 },
          grid: {
            drawOnChartArea: false,
            tickColor: theme.axis,
            tickLength: fontSize / 3,
            tickWidth: look.lineWidth / 2,
          },
          afterBuildTicks: (axis: Scale) => {
            axis.ticks = ticksOf(axis);
          },
          ticks: {
            ...tickStyle,
            autoSkip: false,
            maxRotation: 0,
            callback(this: Scale, value: number | string) {
              return ticksOf(this).find((tick) => tick.value === value)?.label;
            },
          },
        },
        y: rungs
          ? {
              ...valueAxis,
              type: 'logarithmic',
              min: rungs[0],
              max: rungs[rungs.length - 1],
              ticks: { ...valueAxis.ticks, maxTicksLimit: rungs.length + 1 },
              afterBuildTicks: (axis: Scale) => {
                axis.ticks = rungs.map((value) => ({ value }));
              },
            }
          : { ...valueAxis, type: 'linear', beginAtZero: ['percent', 'count'].includes(exhibit.unit) },
      },
    },
  };
}
