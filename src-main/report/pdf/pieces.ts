import { sum } from '../../core/stats/basics/moments';
import type { Box } from '../vector-canvas';
import type { Align, Canvas, Tag } from './canvas';
import type { Colours, FaceRole, HouseStyle } from './house-styles';
import type { Line, Span, Type, Typesetter } from './typesetter';

/** The least that is placed on a page: a line of text, a row of a table, a chart. */
export interface Piece {
  height: number;
  /** How much taller it may be made, to fill a page. */
  stretch?: number;
  /** No page or column ends after it. */
  keepsWithNext?: boolean;
  /** Mere space, which is dropped at a break. */
  isSpace?: boolean;
  /** To stand above it where it opens a page, as a table's header does. */
  repeated?: Piece[];
  draw: (canvas: Canvas, box: Box) => void;
}

/** All that it takes to measure an item. */
export interface Setting {
  style: HouseStyle;
  colours: Colours;
  typesetter: Typesetter;
  locale: string;
  /** Under 1, charts are lower and rows closer, to save a page. */
  spacing: number;
}

const LEADING = 1.36;
/** The height of a line of a heading or a cell, in ems. */
export const LINE = 1.22;

export function typeOf(
  { style, colours }: Setting,
  size: keyof HouseStyle['sizes'],
  role: FaceRole = 'text',
  colour = colours.ink,
): Type {
  return { role, size: style.sizes[size], colour };
}

export function space(height: number, stretch = 0, keepsWithNext = false): Piece {
  return { height, stretch, keepsWithNext, isSpace: true, draw: () => undefined };
}

export function heightOf(pieces: readonly Piece[]): number {
  return sum(pieces.map(({ height }) => height));
}

/** So that a break falls only after the first `opening` pieces, and before the last `closing`. By default, nowhere. */
export function keptTogether(pieces: readonly Piece[], opening = Infinity, closing = opening): Piece[] {
  return pieces.map((piece, place) =>
    place < pieces.length - 1 && (place < opening - 1 || place >= pieces.length - closing)
      ? { ...piece, keepsWithNext: true }
      : piece,
  );
}

export function keptWithNext(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece) => ({ ...piece, keepsWithNext: true }));
}

/** Text that is wrapped, and drawn in one go. */
export interface TextBlock {
  height: number;
  width: number;
  draw: (canvas: Canvas, x: number, top: number, align?: Align) => void;
}

export function textBlock({ typesetter }: Setting, text: string, type: Type, width: number, leading = LINE): TextBlock {
  const lines = text ? typesetter.wrap([{ text, type }], width) : [];
  const step = type.size * leading;
  return {
    height: lines.length * step,
    width: Math.max(0, ...lines.map((line) => line.width)),
    draw: (canvas, x, top, align) =>
      lines.forEach((line, place) => canvas.write(line, x, top + (place + 0.5) * step, align)),
  };
}

/** A paragraph, which leaves no single line on either side of a break. */
export function paragraphPieces(
  { typesetter }: Setting,
  spans: readonly Span[],
  width: number,
  tag: Tag = { type: 'P' },
  indent: { width: number; marker?: Line } = { width: 0 },
): Piece[] {
  const height = spans[0].type.size * LEADING;
  const lines = typesetter.wrap(spans, width - indent.width).map((line, place): Piece => ({
    height,
    draw: (canvas, { x, y }) =>
      canvas.tagged(tag, () => {
        if (place === 0 && indent.marker) canvas.write(indent.marker, x + indent.width - 4, y + height / 2, 'right');
        canvas.write(line, x + indent.width, y + height / 2);
      }),
  }));
  return keptTogether(lines, 2);
}
