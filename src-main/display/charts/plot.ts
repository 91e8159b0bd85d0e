import type { Chart, Scale } from 'chart.js';
import type { PlotExhibit, PlotSeries } from '../../contract/exhibits/exhibit';
import { seriesColour, withOpacity } from '../palette';
import { drawCaptions } from './captions';
import {
  bandBetween,
  bottomAxis,
  numberTicks,
  sideAxis,
  tickStyle,
  type ChartLook,
  type LineChartConfig,
  type LineDataset,
} from './look';

/** As a share of the scale. */
const ROOM_FOR_A_CAPTION = 0.09;

function drawnSeries({ style, points, colour: place }: PlotSeries, look: ChartLook): LineDataset[] {
  const colour = seriesColour(place, look.theme);
  const data = points.map(({ x, y }) => ({ x, y }));
  if (style === 'bars' || style === 'boxes') return [];
  if (style === 'line') {
    const edge = (side: 'low' | 'high'): typeof data => points.map((point) => ({ x: point.x, y: point[side] ?? NaN }));
    const band = points.some(({ low }) => low !== undefined)
      ? bandBetween(edge('low'), edge('high'), withOpacity(colour, 0.16))
      : [];
    return [...band, { data, borderColor: colour, borderWidth: look.lineWidth, pointRadius: 0 }];
  }
  const isMark = style === 'marks';
  return [
    {
      data,
      showLine: false,
      order: isMark ? -1 : 0,
      pointRadius: look.lineWidth * (isMark ? 3 : points.length > 300 ? 1.2 : 2.1),
      pointBackgroundColor: withOpacity(colour, isMark ? 1 : 0.6),
      pointBorderColor: look.theme.paper,
      pointBorderWidth: isMark ? look.lineWidth * 0.7 : 0,
    },
  ];
}

/** Bars and boxes are plain rectangles, so they are drawn here and need no more of Chart.js. */
function drawRectangles({ ctx, scales, chartArea }: Chart, exhibit: PlotExhibit, look: ChartLook): void {
  for (const { style, points, breadth = 0.6, colour: place } of exhibit.series) {
    const colour = seriesColour(place, look.theme);
    for (const point of style === 'bars' || style === 'boxes' ? points : []) {
      const { x, y, low = style === 'bars' ? 0 : y, high = y, whiskers, caption } = point;
      const [left, right] = [x - breadth / 2, x + breadth / 2].map((value) => scales.x.getPixelForValue(value));
      const fill = (from: number, to: number, paint: string, width = right - left): void => {
        const [top, bottom] = [from, to]
          .map((value) => Math.min(scales.y.getPixelForValue(value), chartArea.bottom))
          .sort((a, b) => a - b);
        const height = Math.max(bottom - top, look.lineWidth * 1.3);
        ctx.fillStyle = paint;
        ctx.beginPath();
        ctx.rect((left + right - width) / 2, (top + bottom - height) / 2, width, height);
        ctx.fill();
      };
      fill(low, high, style === 'bars' ? colour : withOpacity(colour, 0.38));
      if (style === 'bars' && caption) {
        const font = `${look.fontSize}px Inter`;
        ctx.save();
        Object.assign(ctx, { font, fillStyle: look.theme.text, textAlign: 'center', textBaseline: 'middle' });
        ctx.fillText(caption, (left + right) / 2, scales.y.getPixelForValue(Math.max(low, high)) - look.fontSize * 0.8);
        ctx.restore();
      }
      if (whiskers)
        for (const [from, to] of [
          [whiskers[0], low],
          [high, whiskers[1]],
        ])
          fill(from, to, colour, look.lineWidth * 0.7);
      if (style === 'boxes') fill(y, y, colour);
    }
  }
}

export function plot(exhibit: PlotExhibit, look: ChartLook): LineChartConfig {
  const { x, unit, series, floor } = exhibit;
  const heights = series.flatMap(({ style, points }) =>
    style === 'bars' || style === 'boxes'
      ? points.flatMap(({ y, low = y, high = y, whiskers = [] }) => [floor ?? 0, low, high, ...whiskers])
      : [],
  );
  const [lowest, highest] = [Math.min(...heights), Math.max(...heights)];
  const hasCaptions = series.some(({ style, points }) => style === 'bars' && points.some(({ caption }) => caption));
  const headroom = hasCaptions ? (highest - lowest) * ROOM_FOR_A_CAPTION : 0;
  const xAxis: object =
    'categories' in x
      ? {
          min: -0.5,
          max: x.categories.length - 0.5,
          afterBuildTicks: (axis: Scale) => void (axis.ticks = x.categories.map((_, value) => ({ value }))),
          ticks: {
            ...tickStyle(look),
            maxRotation: 0,
            autoSkip: false,
            callback: (value: number | string) => x.categories[Number(value)].split('\n'),
          },
        }
      : {
          ...(x.span && { min: x.span[0], max: x.span[1] }),
          ticks: { ...numberTicks(x.unit, look), includeBounds: !x.span },
          title: { ...tickStyle(look), display: true, text: x.label },
        };
  return {
    type: 'line',
    data: { datasets: series.flatMap((each) => drawnSeries(each, look)) },
    plugins: [
      { id: 'rectangles', beforeDatasetsDraw: (chart) => drawRectangles(chart, exhibit, look) },
      { id: 'captions', afterDatasetsDraw: (chart) => drawCaptions(chart, exhibit, look) },
    ],
    options: {
      scales: {
        x: { ...bottomAxis(look), ...xAxis, type: 'linear' },
        y: {
          ...sideAxis(look),
          type: 'linear',
          ticks: numberTicks(unit, look),
          ...(heights.length > 0 && { suggestedMin: lowest, suggestedMax: highest + headroom }),
        },
      },
    },
  };
}
