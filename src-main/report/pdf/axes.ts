import type { Measure, Shade } from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { range } from '../../core/stats/basics/range';
import { numberFormat } from '../../display/format';
import { circlePath, type Box } from '../vector-canvas';
import { at, type Canvas } from './canvas';
import { textBlock, typeOf, type Piece, type Setting } from './pieces';
import type { Line, Type } from './typesetter';

/** Round values, about `count` steps of them, that take in all of `values`. */
export function roundTicks(values: readonly number[], count: number): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const spread = most - least || Math.abs(most) / 10 || 0.01;
  const power = 10 ** Math.floor(Math.log10(spread / count));
  const step = power * ([1, 2, 2.5, 5].find((each) => each * power >= spread / count) ?? 10);
  const first = Math.floor(least / step + 1e-9);
  return range(first, Math.max(first + 1, Math.ceil(most / step - 1e-9))).map((place) => place * step);
}

export function axisType(setting: Setting): Type {
  return typeOf(setting, 'small', 'table', setting.colours.muted);
}

export function tickLabels(setting: Setting, ticks: readonly number[], measure: Measure): Line[] {
  const format = numberFormat(setting.locale, {
    style: measure === 'percent' ? 'percent' : 'decimal',
    maximumSignificantDigits: 6,
    notation: Math.abs(ticks[ticks.length - 1]) >= 1e8 ? 'compact' : 'standard',
  });
  return ticks.map((tick) => setting.typesetter.line(format(tick), axisType(setting)));
}

/** From a value to its place between `from` and `to`. */
export function scaleOf(ticks: readonly number[], from: number, to: number, isLog = false): (value: number) => number {
  const along = isLog ? Math.log : Number;
  const [least, most] = [along(ticks[0]), along(ticks[ticks.length - 1])];
  return (value) => from + ((along(value) - least) / (most - least)) * (to - from);
}

/** Draws the grid lines across `plot`, with their labels to its left, and gives the scale. */
export function drawValueAxis(
  canvas: Canvas,
  { colours }: Setting,
  plot: Box,
  ticks: readonly number[],
  labels: readonly Line[],
  isLog = false,
): (value: number) => number {
  const yOf = scaleOf(ticks, plot.y + plot.height, plot.y, isLog);
  ticks.forEach((tick, place) => {
    canvas.rule(plot.x, yOf(tick), plot.width, tick === 0 ? colours.muted : colours.rule, tick === 0 ? 0.5 : 0.35);
    canvas.write(labels[place], plot.x - 4, yOf(tick), 'right');
  });
  return yOf;
}

/** The places nearest to those wanted that lie `gap` apart, within the bounds. */
export function spreadOut(wanted: readonly number[], gap: number, least: number, most: number): number[] {
  const order = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  const places = [...wanted];
  order.reduce((floor, index) => (places[index] = Math.max(places[index], floor)) + gap, least);
  order.reduceRight((ceiling, index) => (places[index] = Math.min(places[index], ceiling)) - gap, most);
  return places;
}

export interface KeyEntry {
  name: string;
  colour: string;
  shape: 'line' | 'box' | 'dot';
  dashes?: number[];
}

export function keyEntries(
  { colours }: Setting,
  series: readonly { name: string; shade: Shade }[],
  shape: KeyEntry['shape'],
): KeyEntry[] {
  return series.map(({ name, shade }) => ({ name, colour: colours.of(shade), shape }));
}

/** A chart's legend, in lines that wrap. */
export function keyPieces(setting: Setting, entries: readonly KeyEntry[], width: number): Piece[] {
  const type = { ...axisType(setting), colour: setting.colours.ink, size: setting.style.sizes.small + 0.5 };
  const measured = entries.map((entry) => {
    const indent = entry.shape === 'line' ? 14 : 9;
    const block = textBlock(setting, entry.name, type, width - indent);
    return { ...entry, indent, block, width: indent + block.width + 11 };
  });
  const lines: (typeof measured)[] = [];
  for (const entry of measured) {
    const last = lines.at(-1);
    if (last && sum(last.map((each) => each.width)) + entry.width - 11 <= width) last.push(entry);
    else lines.push([entry]);
  }
  return lines.map((line) => ({
    height: Math.max(...line.map(({ block }) => block.height)) + 2,
    keepsWithNext: true,
    draw: (canvas, { x, y }) =>
      canvas.tagged({ type: 'P' }, () => {
        let left = x;
        for (const { colour, shape, dashes = [], indent, block, width: own } of line) {
          const middle = y + 1 + type.size * 0.61;
          if (shape === 'line') canvas.stroke(`M${at(left, middle)}h10`, colour, dashes.length > 0 ? 1.2 : 1.8, dashes);
          else if (shape === 'dot') canvas.fill(circlePath(left + 2.75, middle, 2.6), colour);
          else canvas.box({ x: left, y: middle - 2.75, width: 5.5, height: 5.5 }, colour);
          block.draw(canvas, left + indent, y + 1);
          left += own;
        }
      }),
  }));
}
