import type { Rectangle } from 'electron';

const USUAL_SIZE = { width: 1360, height: 860 };

function overlapOf(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/**
 * Where the window opens: where it last was, moved and shrunk so that it lies wholly on one of today's screens.
 * `screens` are their free areas, with the main one first.
 */
export function placeOn(screens: readonly Rectangle[], last?: Rectangle): Rectangle {
  const overlap = (screen: Rectangle): number => (last ? overlapOf(screen, last) : 0);
  const [screen] = screens.toSorted((a, b) => overlap(b) - overlap(a));
  const width = Math.min((last ?? USUAL_SIZE).width, screen.width);
  const height = Math.min((last ?? USUAL_SIZE).height, screen.height);
  const [spareWidth, spareHeight] = [screen.width - width, screen.height - height];
  const [left, top] =
    last && overlap(screen) > 0 ? [last.x - screen.x, last.y - screen.y] : [spareWidth / 2, spareHeight / 2];
  return {
    x: screen.x + Math.round(Math.max(0, Math.min(left, spareWidth))),
    y: screen.y + Math.round(Math.max(0, Math.min(top, spareHeight))),
    width,
    height,
  };
}
