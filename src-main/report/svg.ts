import type { Drawing } from '../contract/exhibits/exhibit';
import { legendOf } from '../display/charts/legend';
import { LIGHT_THEME } from '../display/palette';
import { LEGEND, drawSwatch, layOutLegend } from './legend';
import { drawPlot, rectanglePath, type Paint, type Surface } from './vector-canvas';

const SIZE = { width: 560, plot: 240, margin: 14 };
const INK: Paint = { colour: '#16202c', opacity: 1 };

function escaped(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').replace(/[<>&"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
}

class SvgSurface implements Surface {
  markup = '';
  /** For each `save`, the groups opened since. */
  private readonly opened = [0];
  private clipCount = 0;

  constructor(readonly widthOf: Surface['widthOf']) {}

  save(): void {
    this.opened.push(0);
  }

  restore(): void {
    this.markup += '</g>'.repeat(this.opened.pop() ?? 0);
  }

  transform(matrix: number[]): void {
    this.openGroup(`transform="matrix(${matrix.join(' ')})"`);
  }

  clip(path: string): void {
    this.markup += `<clipPath id="clip${++this.clipCount}"><path d="${path}"/></clipPath>`;
    this.openGroup(`clip-path="url(#clip${this.clipCount})"`);
  }

  fill(path: string, { colour, opacity }: Paint): void {
    this.markup += `<path d="${path}" fill="${colour}" fill-opacity="${opacity.toFixed(2)}"/>`;
  }

  stroke(path: string, { colour, opacity }: Paint, width: number, dashes: number[]): void {
    this.markup += `<path d="${path}" fill="none" stroke="${colour}" stroke-opacity="${opacity.toFixed(2)}" stroke-width="${width}" stroke-linejoin="round" stroke-dasharray="${dashes.join(' ') || 'none'}"/>`;
  }

  text(text: string, left: number, baseline: number, size: number, { colour }: Paint): void {
    this.markup += `<text x="${left.toFixed(1)}" y="${baseline.toFixed(1)}" font-size="${size}" fill="${colour}">${escaped(text)}</text>`;
  }

  private openGroup(attribute: string): void {
    this.markup += `<g ${attribute}>`;
    this.opened[this.opened.length - 1]++;
  }
}

function wrapped(text: string, size: number, width: number, widthOf: Surface['widthOf']): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    const longer = `${lines[lines.length - 1]} ${word}`.trim();
    if (widthOf(longer, size) > width && lines[lines.length - 1]) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines;
}

/** A chart by itself, with its heading and legend. `cautions` go with it, since it leaves its page behind. */
export function chartSvg(exhibit: Drawing, cautions: readonly string[], widthOf: Surface['widthOf']): string {
  const surface = new SvgSurface(widthOf);
  const [{ margin }, width] = [SIZE, SIZE.width - 2 * SIZE.margin];
  let y = margin;
  for (const [text, size] of [
    [exhibit.title, 12],
    [[exhibit.subtitle, ...cautions].join('  ·  '), 8],
  ] as const)
    for (const line of wrapped(text, size, width, widthOf)) surface.text(line, margin, (y += size * 1.3), size, INK);
  const entries = legendOf(exhibit);
  const legend = layOutLegend(entries, width, (name) => [widthOf(name, LEGEND.size), LEGEND.size * 1.5]);
  legend.places.forEach((place, index) => {
    drawSwatch(surface, entries[index], index, margin + place.x, y + place.y + 12, LIGHT_THEME);
    surface.text(
      entries[index].name,
      margin + place.x + LEGEND.swatch + LEGEND.space,
      y + place.y + 14.6,
      LEGEND.size,
      INK,
    );
  });
  y += legend.height + 10;
  drawPlot(surface, exhibit, { x: margin, y, width, height: SIZE.plot }, LIGHT_THEME);
  const height = Math.ceil(y + SIZE.plot + margin);
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${SIZE.width}" height="${height}" viewBox="0 0 ${SIZE.width} ${height}" font-family="Inter, Helvetica, Arial, sans-serif">` +
    `<path d="${rectanglePath(0, 0, SIZE.width, height)}" fill="#ffffff"/>${surface.markup}</svg>`
  );
}
