import type { LegendEntry } from '../display/charts/legend';
import { dashesOf } from '../display/charts/look';
import { seriesColour, type ChartTheme } from '../display/palette';
import { circlePath, rectanglePath, type Surface } from './vector-canvas';

export const LEGEND = { swatch: 16, space: 4, between: 12, size: 7.5 };

/** Where each entry goes, in lines that wrap, and the height of them all. `measure` gives an entry's width and height. */
export function layOutLegend(
  entries: readonly LegendEntry[],
  width: number,
  measure: (name: string) => [number, number],
): { places: { x: number; y: number }[]; height: number } {
  let [x, y, height] = [0, 0, 0];
  const places = entries.map(({ name }) => {
    const [textWidth, textHeight] = measure(name);
    const needed = LEGEND.swatch + LEGEND.space + textWidth;
    if (x > 0 && x + needed > width - 1) [x, y] = [0, height];
    height = Math.max(height, y + textHeight);
    const place = { x, y };
    x += needed + LEGEND.between;
    return place;
  });
  return { places, height };
}

/** `y` is the middle of the swatch. */
export function drawSwatch(
  surface: Surface,
  { colour, shape }: LegendEntry,
  place: number,
  x: number,
  y: number,
  theme: ChartTheme,
): void {
  const paint = { colour: seriesColour(colour, theme), opacity: shape === 'shade' ? 0.45 : 1 };
  if (shape === 'line')
    surface.stroke(`M${x} ${y}h${LEGEND.swatch}`, paint, 1.4, dashesOf(place, { isForPrint: true, lineWidth: 1 }));
  else
    surface.fill(
      shape === 'dot' ? circlePath(x + LEGEND.swatch - 3, y, 2.6) : rectanglePath(x + LEGEND.swatch - 7, y - 3.5, 7, 7),
      paint,
    );
}
