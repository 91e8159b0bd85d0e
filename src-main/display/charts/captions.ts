import type { Chart } from 'chart.js';
import type { PlotExhibit } from '../../contract/exhibits/exhibit';
import { seriesColour, withOpacity } from '../palette';
import type { ChartLook } from './look';

const LONGEST_CAPTION = 34;
// In heights of a caption: level with its point, then ever further above and below.
const SHIFTS = [0, -1, 1, -2, 2, -3, 3, -4, 4];

interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

function overlaps(a: Box, b: Box): boolean {
  return a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
}

/**
 * The legend has the whole name. A share class's long suffix is dropped first, if the rest still tells the names apart.
 */
function shortened(captions: readonly string[]): string[] {
  const cut = captions.map((caption) => {
    if (caption.length <= LONGEST_CAPTION) return caption;
    const head = caption.split(/\s[-–(]|-\s/)[0].trim();
    return head.length <= LONGEST_CAPTION + 8 ? head : `${head.slice(0, LONGEST_CAPTION).trim()}…`;
  });
  return cut.map((own, place) => (cut.indexOf(own) === cut.lastIndexOf(own) ? own : captions[place]));
}

/** Writes each caption in the first free place near its point, with a line to the point where it is not level with it. */
export function drawCaptions(
  { ctx, scales, chartArea }: Chart,
  { series }: PlotExhibit,
  { theme, fontSize, lineWidth }: ChartLook,
): void {
  const points = series.flatMap(({ points: own, colour, style }) =>
    own.flatMap(({ x, y, caption }) =>
      caption && style !== 'bars'
        ? { x: scales.x.getPixelForValue(x), y: scales.y.getPixelForValue(y), caption, colour }
        : [],
    ),
  );
  const [radius, height] = [lineWidth * 3.5, fontSize * 1.3];
  const taken = points.map(({ x, y }): Box => ({
    left: x - radius,
    top: y - radius,
    width: 2 * radius,
    height: 2 * radius,
  }));
  ctx.save();
  Object.assign(ctx, {
    font: `${fontSize}px Inter`,
    textAlign: 'left',
    textBaseline: 'middle',
    lineWidth: lineWidth / 2,
  });
  shortened(points.map(({ caption }) => caption)).forEach((text, place) => {
    const { x, y, colour } = points[place];
    const width = ctx.measureText(text).width + 4;
    const gap = radius * 1.6;
    const boxes = SHIFTS.flatMap((shift) =>
      [x + gap, x - gap - width].map((left): Box => ({ left, top: y + (shift - 0.5) * height, width, height })),
    );
    const inside = boxes.filter(
      ({ left, top }) =>
        left >= chartArea.left && left + width <= chartArea.right && top >= 0 && top + height <= chartArea.bottom,
    );
    const box = inside.find((each) => !taken.some((other) => overlaps(each, other))) ?? inside.at(0) ?? boxes[0];
    taken.push(box);
    ctx.beginPath();
    ctx.strokeStyle = seriesColour(colour, theme);
    ctx.moveTo(x, y);
    ctx.lineTo(box.left > x ? box.left : box.left + width, box.top + height / 2);
    ctx.stroke();
    ctx.beginPath();
    ctx.fillStyle = withOpacity(theme.paper, 0.8);
    ctx.rect(box.left, box.top, width, height);
    ctx.fill();
    ctx.fillStyle = theme.text;
    ctx.fillText(text, box.left + 2, box.top + height / 2);
  });
  ctx.restore();
}
