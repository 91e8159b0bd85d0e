import type { ChartConfiguration, ChartDataset, LinearScaleOptions } from 'chart.js';
import type { Unit } from '../../contract/exhibits/exhibit';
import { formatBrief } from '../format';
import type { ChartTheme } from '../palette';

export interface ChartPoint {
  x: number;
  y: number;
}
export type LineChartConfig = ChartConfiguration<'line', ChartPoint[]>;
export type LineDataset = ChartDataset<'line', ChartPoint[]>;

export interface ChartLook {
  theme: ChartTheme;
  fontSize: number;
  lineWidth: number;
  locale?: string;
  /** Tells lines apart by dashes as well, so that they read in greyscale. */
  isForPrint?: boolean;
}

// In line widths, by a line's place in its chart. The first two differ enough in lightness to stay solid.
const DASHES = [[], [], [4, 2], [9, 1.6], [1, 1.6], [7, 2], [5, 1.6, 1, 1.6], [2.4, 2.4]];

export function dashesOf(
  place: number,
  { isForPrint, lineWidth }: Pick<ChartLook, 'isForPrint' | 'lineWidth'>,
): number[] {
  return isForPrint ? DASHES[place % DASHES.length].map((length) => length * lineWidth) : [];
}

type Ticks = Partial<Omit<LinearScaleOptions['ticks'], 'font'>> & { font: { family: string; size: number } };

export function tickStyle({ theme, fontSize }: ChartLook): Ticks {
  return { color: theme.text, font: { family: 'Inter', size: fontSize }, padding: fontSize / 3 };
}

export function numberTicks(unit: Unit, look: ChartLook): Ticks {
  return {
    ...tickStyle(look),
    maxTicksLimit: 7,
    maxRotation: 0,
    precision: unit === 'count' ? 0 : undefined,
    callback: (value: number | string) => formatBrief(Number(value), unit, look.locale),
  };
}

export function sideAxis({ theme, lineWidth }: ChartLook): object {
  return { border: { display: false }, grid: { color: theme.grid, lineWidth: lineWidth / 2, drawTicks: false } };
}

export function bottomAxis({ theme, lineWidth, fontSize }: ChartLook): object {
  return {
    border: { color: theme.axis, width: lineWidth / 2 },
    grid: { drawOnChartArea: false, tickColor: theme.axis, tickLength: fontSize / 3, tickWidth: lineWidth / 2 },
  };
}

/** Two unseen lines with the space between them shaded. */
export function bandBetween(lows: ChartPoint[], highs: ChartPoint[], shade: string): LineDataset[] {
  const edge = { borderWidth: 0, pointRadius: 0, order: 2 };
  return [
    { ...edge, data: lows },
    { ...edge, data: highs, fill: '-1', backgroundColor: shade },
  ];
}
