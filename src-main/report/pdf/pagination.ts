import { sum } from '../../core/stats/basics/moments';
import { GAP, type MeasuredBand, type MeasuredColumn } from './bands';
import { heightOf, type Piece } from './pieces';

/** A band, or as much of one as a page takes. */
export interface PlacedBand extends MeasuredBand {
  /** From the top of the page's room, and with its heading. */
  y: number;
  height: number;
}

export interface LaidPage {
  room: number;
  bands: PlacedBand[];
}

// Shares of a page.
const FULL_ENOUGH = 0.7;
const WORTH_SPLITTING = 0.3;
const WIDEST_GAP = 14;

function columnHeight({ pieces, padding }: MeasuredColumn): number {
  return pieces.length > 0 ? heightOf(pieces) + 2 * padding : 0;
}

function bandHeight({ heading, columns }: MeasuredBand): number {
  return heightOf(heading) + Math.max(...columns.map(columnHeight));
}

export function usedOn({ bands }: LaidPage): number {
  const last = bands.at(-1);
  return last ? last.y + last.height : 0;
}

/** What fits in `room`, up to a place where a break may fall. With `mustTake`, that place may be anywhere. */
function split(pieces: readonly Piece[], room: number, mustTake: boolean): [Piece[], Piece[]] {
  let [height, fitting, count] = [0, 0, 0];
  for (const [place, piece] of pieces.entries()) {
    if ((height += piece.height) > room + 0.01) break;
    fitting = place + 1;
    if (!piece.keepsWithNext || fitting === pieces.length) count = fitting;
  }
  if (count === 0 && mustTake) count = Math.max(fitting, (pieces.at(0)?.repeated?.length ?? 0) + 1);
  const taken = pieces.slice(0, count);
  const start = pieces.findIndex((piece, place) => place >= count && !piece.isSpace);
  const rest = start < 0 ? [] : pieces.slice(start);
  return [
    taken.slice(0, taken.findLastIndex((piece) => !piece.isSpace) + 1),
    count > 0 && rest.length > 0
      ? [...(rest[0].repeated ?? []).map((piece) => ({ ...piece, keepsWithNext: true })), ...rest]
      : rest,
  ];
}

/** Two columns that are as level as the breaks allow, and what is left over. */
function splitInTwo(pieces: readonly Piece[], room: number, mustTake: boolean): Piece[][] {
  for (let height = Math.min(room, heightOf(pieces) / 2); ; height = Math.min(room, height + 4)) {
    const [left, others] = split(pieces, height, mustTake && height === room);
    const [right, rest] = split(others, height, false);
    if (rest.length === 0 || height === room) return [left, right, rest];
  }
}

/** The part of a band that goes on this page, and the part that is left. Either may be null. */
function divide(band: MeasuredBand, room: number, pageRoom: number, isPageEmpty: boolean): (MeasuredBand | null)[] {
  const inner = room - heightOf(band.heading);
  const holding = (all: Piece[][], isRest = false): MeasuredBand => ({
    ...band,
    ...(isRest && { opens: undefined, heading: [] }),
    columns: band.columns.map((column, place) => ({ ...column, pieces: all.at(place) ?? [] })),
  });
  if (band.isFlowing) {
    const [left, right, rest] = splitInTwo(band.columns[0].pieces, Math.max(0, inner), isPageEmpty);
    if (rest.length === 0) return [holding([left, right]), null];
    const isWorthIt = isPageEmpty || (left.length > 0 && room > WORTH_SPLITTING * pageRoom);
    return isWorthIt ? [holding([left, right]), holding([rest], true)] : [null, band];
  }
  if (bandHeight(band) <= room) return [band, null];
  const parts = band.columns.map(({ pieces, padding }) => split(pieces, inner - 2 * padding, isPageEmpty));
  const startsAll = parts.every(([taken]) => taken.length > 0);
  // Columns that stand side by side are read together, so they are split only if that saves much of a page.
  const isWorthIt =
    startsAll && room > (band.columns.length > 1 ? 1.5 : band.opens ? 0.6 : 0) * WORTH_SPLITTING * pageRoom;
  if (!isPageEmpty && !isWorthIt) return [null, band];
  const rests = parts.map(([, rest]) => rest);
  return [holding(parts.map(([taken]) => taken)), rests.some((rest) => rest.length > 0) ? holding(rests, true) : null];
}

/** `rooms` are the heights that the first page and the others have for bands. */
export function paginate(bands: readonly MeasuredBand[], rooms: [number, number], spacing: number): LaidPage[] {
  const pages: LaidPage[] = [{ room: rooms[0], bands: [] }];
  const turnPage = (): number => pages.push({ room: rooms[1], bands: [] });
  for (const whole of bands) {
    const open = pages[pages.length - 1];
    const { startsPage, forcesPage } = whole.opens ?? {};
    if (forcesPage ? open.bands.length > 0 : startsPage && usedOn(filled(open)) > FULL_ENOUGH * open.room) turnPage();
    for (let band: MeasuredBand | null = whole; band;) {
      const page = pages[pages.length - 1];
      const isEmpty = page.bands.length === 0;
      const y = isEmpty ? 0 : usedOn(page) + GAP * spacing ** 2 * (band.heading.length > 0 ? 1.7 : 1.1);
      const [placed, rest] = divide(band, page.room - y, page.room, isEmpty);
      if (placed) page.bands.push({ ...placed, y, height: bandHeight(placed) });
      if (rest) turnPage();
      band = rest;
    }
  }
  return pages;
}

function stretchOf(pieces: readonly Piece[]): number {
  return sum(pieces.map(({ stretch = 0 }) => stretch));
}

function stretchedTo(column: MeasuredColumn, height: number): MeasuredColumn {
  const share = Math.min(1, (height - columnHeight(column)) / (stretchOf(column.pieces) || 1));
  return {
    ...column,
    pieces: column.pieces.map((piece) => ({ ...piece, height: piece.height + share * (piece.stretch ?? 0) })),
  };
}

/** Gives a page's spare room to its charts and rows, and then to its gaps. Small print sinks to the foot. */
export function filled(page: LaidPage): LaidPage {
  const gives = page.bands.map(({ columns, heading, height, isSmallPrint }) =>
    isSmallPrint
      ? 0
      : Math.max(...columns.map((each) => columnHeight(each) + stretchOf(each.pieces))) + heightOf(heading) - height,
  );
  const spare = Math.max(0, page.room - usedOn(page));
  const share = Math.min(1, spare / (sum(gives) || 1));
  const left = spare - share * sum(gives);
  const gap = Math.min(WIDEST_GAP, left / Math.max(1, page.bands.length - 1));
  let shift = 0;
  const bands = page.bands.map((band, place): PlacedBand => {
    const height = band.height + share * gives[place];
    const sinks = band.isSmallPrint && place > 0 && band.heading.length === 0 && left < WORTH_SPLITTING * page.room;
    const y = sinks && place === page.bands.length - 1 ? page.room - height : band.y + shift;
    shift += share * gives[place] + gap;
    const inner = height - heightOf(band.heading);
    return {
      ...band,
      y,
      height,
      columns: band.isSmallPrint ? band.columns : band.columns.map((each) => stretchedTo(each, inner)),
    };
  });
  return { ...page, bands };
}
