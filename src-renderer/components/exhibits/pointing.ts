import type { Chart } from 'chart.js';
import { dateLabel, parseIsoDay } from '$contract/basics/calendar';
import type { ChartExhibit, Drawing, PlotExhibit } from '$contract/exhibits/exhibit';
import { formatValue } from '$display/format';

/** What lies under the pointer. */
export interface Pointed {
  x: number;
  heading: string;
  /** The fund that a click would pick. */
  fund?: string;
  /** The x that a click would pick. */
  picked?: number;
  lines: { colour: number | null; text: string }[];
}

const REACH_OF_A_CLICK = 16;

function nearest<Item>(items: readonly Item[], distance: (item: Item) => number): Item | undefined {
  const distances = items.map(distance);
  return items[distances.reduce((best, each, place) => (each < distances[best] ? place : best), 0)];
}

function inTime({ dates, series, unit }: ChartExhibit, { scales }: Chart, x: number): Pointed | null {
  const pixelOf = (place: number): number => scales.x.getPixelForValue(parseIsoDay(dates[place]));
  const place = nearest([...dates.keys()], (each) => Math.abs(pixelOf(each) - x));
  if (place === undefined) return null;
  const lines = series.map(({ colour, values, lows }) => ({
    colour,
    text: [lows?.[place], values[place]]
      .flatMap((value) => (value === undefined ? [] : formatValue(value, unit)))
      .join(' to '),
  }));
  return { x: pixelOf(place), heading: dateLabel(dates[place]), lines };
}

function inPlot({ x: axis, series, unit }: PlotExhibit, { scales }: Chart, x: number, y: number): Pointed | null {
  const all = series.flatMap((own) => own.points.map((point) => ({ ...point, own })));
  const point = nearest(all, (each) =>
    Math.hypot(
      scales.x.getPixelForValue(each.x) - x,
      (scales.y.getPixelForValue(each.y) - y) * (each.fund === undefined && each.own.style !== 'dots' ? 0.2 : 1),
    ),
  );
  if (!point) return null;
  const { own, label, low, high } = point;
  const where =
    'categories' in axis ? axis.categories[Math.round(point.x)] : `${axis.label} ${formatValue(point.x, axis.unit)}`;
  const texts = [
    `${where}: ${formatValue(point.y, unit)}`,
    ...(low === undefined || high === undefined ? [] : [`${formatValue(low, unit)} to ${formatValue(high, unit)}`]),
  ];
  return {
    x: scales.x.getPixelForValue(point.x),
    heading: own.name === label ? label : [own.name, label].filter(Boolean).join(': '),
    fund:
      Math.hypot(scales.x.getPixelForValue(point.x) - x, scales.y.getPixelForValue(point.y) - y) <= REACH_OF_A_CLICK
        ? point.fund
        : undefined,
    picked: point.canBePicked ? point.x : undefined,
    lines: texts.map((text) => ({ colour: own.colour, text })),
  };
}

export function pointedAt(exhibit: Drawing, chart: Chart, { offsetX, offsetY }: PointerEvent): Pointed | null {
  return exhibit.type === 'chart' ? inTime(exhibit, chart, offsetX) : inPlot(exhibit, chart, offsetX, offsetY);
}
