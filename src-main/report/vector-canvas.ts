import { BasicPlatform, Chart } from 'chart.js';
import type { Drawing } from '../contract/exhibits/exhibit';
import { chartConfig } from '../display/charts/config';
import type { ChartTheme } from '../display/palette';

export interface Paint {
  colour: string;
  opacity: number;
}

/** Something that takes vector drawing: a PDF page, or an SVG. Paths are in SVG's notation. */
export interface Surface {
  save: () => void;
  restore: () => void;
  transform: (matrix: [number, number, number, number, number, number]) => void;
  fill: (path: string, paint: Paint) => void;
  stroke: (path: string, paint: Paint, width: number, dashes: number[]) => void;
  clip: (path: string) => void;
  text: (text: string, left: number, baseline: number, size: number, paint: Paint) => void;
  widthOf: (text: string, size: number) => number;
}

// How far Inter's baseline lies below each of the canvas's anchors, in ems.
const BASELINE_DROP: Record<string, number> = { top: 0.8, middle: 0.36, bottom: -0.2 };
const ALIGN_SHIFT: Record<string, number> = { center: 0.5, right: 1, end: 1 };
// Chart.js snaps to whole pixels, so it draws large and the surface scales the drawing down.
const PIXELS_PER_POINT = 4;

/** Splits #rrggbbaa. Anything but a hex colour is one of Chart.js's invisible defaults. */
function paintOf(style: string): Paint {
  if (!style.startsWith('#')) return { colour: '#000000', opacity: 0 };
  return { colour: style.slice(0, 7), opacity: style.length > 7 ? parseInt(style.slice(7), 16) / 255 : 1 };
}

function at(...numbers: number[]): string {
  return numbers.map((value) => Math.round(value * 10) / 10).join(' ');
}

export function circlePath(x: number, y: number, radius: number): string {
  return `M${at(x - radius, y)}a${at(radius, radius)} 0 1 0 ${at(2 * radius)} 0a${at(radius, radius)} 0 1 0 ${at(-2 * radius)} 0Z`;
}

export function rectanglePath(x: number, y: number, width: number, height: number): string {
  return `M${at(x, y)}h${at(width)}v${at(height)}h${at(-width)}Z`;
}

/** The part of a 2D canvas that Chart.js's line charts use. */
class VectorCanvas {
  fillStyle = '#000000';
  strokeStyle = '#000000';
  lineWidth = 1;
  font = '10px Inter';
  textAlign = 'left';
  textBaseline = 'alphabetic';
  /** Chart.js reads the size from here. */
  readonly canvas: { width: number; height: number; getContext: () => VectorCanvas };
  private dashes: number[] = [];
  private path = '';
  private readonly saved: object[] = [];

  constructor(
    private readonly surface: Surface,
    width: number,
    height: number,
  ) {
    this.canvas = { width, height, getContext: () => this };
  }

  save(): void {
    const { fillStyle, strokeStyle, lineWidth, font, textAlign, textBaseline, dashes } = this;
    this.saved.push({ fillStyle, strokeStyle, lineWidth, font, textAlign, textBaseline, dashes });
    this.surface.save();
  }

  restore(): void {
    const state = this.saved.pop();
    Object.assign(this, state);
    if (state) this.surface.restore();
  }

  translate(x: number, y: number): void {
    this.surface.transform([1, 0, 0, 1, x, y]);
  }

  rotate(radians: number): void {
    if (radians !== 0)
      this.surface.transform([Math.cos(radians), Math.sin(radians), -Math.sin(radians), Math.cos(radians), 0, 0]);
  }

  beginPath(): void {
    this.path = '';
  }

  moveTo(x: number, y: number): void {
    this.path += `M${at(x, y)}`;
  }

  lineTo(x: number, y: number): void {
    this.path += `${this.path ? 'L' : 'M'}${at(x, y)}`;
  }

  rect(x: number, y: number, width: number, height: number): void {
    this.path += rectanglePath(x, y, width, height);
  }

  /** Chart.js draws arcs only as whole points. */
  arc(x: number, y: number, radius: number): void {
    this.path += circlePath(x, y, radius);
  }

  closePath(): void {
    if (this.path) this.path += 'Z';
  }

  setLineDash(dashes: number[]): void {
    this.dashes = dashes;
  }

  stroke(): void {
    if (this.path && this.lineWidth > 0)
      this.surface.stroke(this.path, paintOf(this.strokeStyle), this.lineWidth, this.dashes);
  }

  fill(): void {
    if (this.path) this.surface.fill(this.path, paintOf(this.fillStyle));
  }

  clip(): void {
    if (this.path) this.surface.clip(this.path);
  }

  private get fontSize(): number {
    return Number(/([\d.]+)px/.exec(this.font)?.[1]);
  }

  measureText(text: string): { width: number } {
    return { width: this.surface.widthOf(text, this.fontSize) };
  }

  fillText(text: string, x: number, y: number): void {
    const left = x - this.measureText(text).width * (ALIGN_SHIFT[this.textAlign] ?? 0);
    this.surface.text(
      text,
      left,
      y + this.fontSize * (BASELINE_DROP[this.textBaseline] ?? 0),
      this.fontSize,
      paintOf(this.fillStyle),
    );
  }

  // A surface starts blank, and at one scale.
  clearRect(): void {}
  setTransform(): void {}
  resetTransform(): void {}
}

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Draws a chart's axes and marks into a box, measured in points. */
export function drawPlot(
  surface: Surface,
  exhibit: Drawing,
  { x, y, width, height }: Box,
  theme: ChartTheme,
  locale?: string,
  typeSize = 7,
): void {
  const config = chartConfig(exhibit, {
    theme,
    locale,
    isForPrint: true,
    fontSize: typeSize * PIXELS_PER_POINT,
    lineWidth: PIXELS_PER_POINT,
  });
  const { canvas } = new VectorCanvas(surface, Math.floor(width * PIXELS_PER_POINT), height * PIXELS_PER_POINT);
  surface.save();
  surface.transform([1 / PIXELS_PER_POINT, 0, 0, 1 / PIXELS_PER_POINT, x, y]);
  const options = { ...config.options, responsive: false, devicePixelRatio: 1 };
  new Chart(canvas as unknown as HTMLCanvasElement, { ...config, options, platform: BasicPlatform }).destroy();
  surface.restore();
}
