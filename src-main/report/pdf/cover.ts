import { range } from '../../core/stats/basics/range';
import { asInk, mixed } from '../colours';
import { circlePath, rectanglePath, type Box } from '../vector-canvas';
import type { Canvas } from './canvas';
import { drawIdentity, titleBlock, type Frame } from './frame';
import { WHITE } from './house-styles';
import { textBlock, typeOf } from './pieces';

export interface ContentsEntry {
  title: string;
  page: number;
}

/** Draws the style's ornament, and gives the room for the title. It is abstract, so that no one takes it for a chart. */
function drawBackdrop(canvas: Canvas, { setting, paper, width }: Frame, bottom: number): Box {
  const { colours, style } = setting;
  const room = { x: style.margin + 14, y: 130, width: width * 0.8, height: bottom - 130 };
  if (style.name === 'banner') {
    canvas.box({ x: 0, y: room.y, width: paper.width, height: room.height }, colours.brand);
    canvas.pdf
      .save()
      .path(rectanglePath(0, room.y, paper.width, room.height))
      .clip();
    for (const ring of range(1, 16))
      canvas.stroke(
        circlePath(paper.width - 30, room.y + 10, ring * 21),
        mixed(colours.brand, WHITE, 0.3 - ring * 0.017),
        0.7,
      );
    canvas.pdf.restore();
    canvas.box({ x: 0, y: bottom, width: paper.width, height: 4 }, colours.accent);
  } else if (style.name === 'editorial') {
    canvas.rule(room.x, room.y, width - 28, colours.brand, 2.4);
    canvas.rule(room.x, room.y + 4.5, width - 28, colours.brand, 0.5);
    canvas.rule(room.x, bottom, 54, colours.accent, 2);
  } else {
    canvas.box({ x: 0, y: room.y, width: paper.width, height: room.height }, colours.wash);
    canvas.box({ x: 0, y: room.y, width: 16, height: room.height }, colours.accent);
    for (const row of range(0, 3))
      for (const column of range(0, 3 - row)) {
        const colour = mixed(colours.brand, colours.wash, (row + column) * 0.28);
        canvas.box({ x: paper.width - 44 * (column + 1) + 2, y: room.y + 44 * row, width: 42, height: 42 }, colour);
      }
  }
  return room;
}

function drawContents(
  canvas: Canvas,
  { document, setting }: Frame,
  contents: readonly ContentsEntry[],
  box: Box,
): void {
  const { colours, typesetter } = setting;
  const type = typeOf(setting, 'body');
  const step = Math.min(19, box.height / (contents.length + 1));
  canvas.tagged({ type: 'P' }, () =>
    canvas.write(
      typesetter.line(document.contentsTitle ?? '', typeOf(setting, 'heading', 'heading', colours.brand)),
      box.x,
      box.y + 6,
    ),
  );
  const parent = { type: 'TOC' };
  contents.forEach(({ title, page }, place) => {
    const y = box.y + 6 + (place + 1) * step;
    canvas.rule(box.x, y - step / 2, box.width, colours.rule);
    canvas.tagged({ type: 'TOCI', parent }, () => {
      canvas.write(typesetter.shortened(title, type, box.width - 20), box.x, y);
      canvas.write(typesetter.line(String(page), { ...type, colour: colours.muted }), box.x + box.width, y, 'right');
    });
  });
}

export function drawCover(canvas: Canvas, frame: Frame, contents: readonly ContentsEntry[]): void {
  const { document, setting, paper, width } = frame;
  const { colours, style } = setting;
  const bottom = paper.height * 0.63;
  const room = drawBackdrop(canvas, frame, bottom);
  const isOnBrand = style.name === 'banner';
  drawIdentity(canvas, frame, { x: room.x, y: 50, width: width * 0.7, height: 42 }, 'left');

  const title = titleBlock(frame, style.sizes.title * 1.5, isOnBrand ? WHITE : colours.brand, room.width, 3);
  const tone = isOnBrand ? mixed(colours.accent, WHITE, 0.45) : asInk(colours.accent);
  const genre = textBlock(
    setting,
    document.genre,
    { role: style.name === 'editorial' ? 'italic' : 'text', size: 15, colour: tone },
    room.width,
  );
  const top = bottom - 44 - title.height;
  canvas.tagged({ type: 'P' }, () => genre.draw(canvas, room.x, top - genre.height - 8));
  canvas.tagged({ type: 'H1' }, () => title.draw(canvas, room.x, top));

  const half = (width - 28 - 36) / 2;
  let y = bottom + 42;
  for (const [place, text] of [...document.particulars, document.asOf, document.issued].entries()) {
    const type = typeOf(setting, 'lead', place === 0 ? 'bold' : 'text', place === 0 ? colours.ink : colours.muted);
    const block = textBlock(setting, text, type, half);
    canvas.tagged({ type: 'P' }, () => block.draw(canvas, room.x, y));
    y += block.height + 6;
  }
  if (contents.length > 1)
    drawContents(canvas, frame, contents, {
      x: room.x + half + 36,
      y: bottom + 42,
      width: half,
      height: paper.height - bottom - 110,
    });
}
