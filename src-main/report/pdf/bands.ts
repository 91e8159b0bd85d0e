import type { Band, DocumentColumn, Item, Section } from '../../contract/documents/client-document';
import { sum } from '../../core/stats/basics/moments';
import { drawingPieces, linesPieces, scatterPieces } from './chart-pieces';
import { factsPieces, riskScalePieces, sharesPieces, tilesPieces } from './figure-pieces';
import { picturePieces } from './picture-pieces';
import { keptWithNext, space, type Piece, type Setting } from './pieces';
import { tablePieces } from './table-pieces';
import { footnotePieces, itemHeading, sectionHeading, textPieces } from './text-pieces';

const GUTTER = 18;
export const GAP = 15;

export interface MeasuredColumn {
  /** From the left margin. */
  x: number;
  width: number;
  /** Between its edge and its pieces. */
  padding: number;
  backdrop?: 'wash' | 'rule';
  pieces: Piece[];
}

export interface MeasuredBand {
  /** The section that it opens, if it does. */
  opens?: Section;
  /** Across all the columns. */
  heading: Piece[];
  columns: MeasuredColumn[];
  /** The first column's pieces run on into the second. */
  isFlowing: boolean;
  isSmallPrint: boolean;
}

function bodyOf(setting: Setting, item: Item, width: number): Piece[] {
  switch (item.type) {
    case 'text':
      return textPieces(setting, item, width);
    case 'picture':
      return picturePieces(setting, item, width);
    case 'facts':
      return factsPieces(setting, item, width);
    case 'tiles':
      return tilesPieces(setting, item, width);
    case 'table':
      return tablePieces(setting, item, width);
    case 'lines':
      return linesPieces(setting, item, width);
    case 'shares':
      return sharesPieces(setting, item, width);
    case 'risk-scale':
      return riskScalePieces(setting, item, width);
    case 'scatter':
      return scatterPieces(setting, item, width);
    case 'drawing':
      return drawingPieces(setting, item, width);
  }
}

function piecesOf(setting: Setting, items: readonly Item[], width: number, level: string): Piece[] {
  return items.flatMap((item, place) => {
    const look = item.type === 'text' ? item.look : undefined;
    const hasOwnHeading = look === 'warning' || look === 'caveat' || look === 'small-print';
    const [body, footnotes] = [bodyOf(setting, item, width), footnotePieces(setting, item, width)];
    // A caveat is never parted from the returns above it.
    const gap = look === 'caveat' || look === 'small-print' ? space(7) : space(GAP * setting.spacing ** 2, 8);
    const isFollowed =
      footnotes.length > 0 || isCaveat(items.at(place + 1)) || (leadsOn(item) && place < items.length - 1);
    return [
      ...(place > 0 ? [{ ...gap, keepsWithNext: isCaveat(item) || leadsOn(items[place - 1]) }] : []),
      ...(hasOwnHeading ? [] : itemHeading(setting, item, width, level)),
      ...body.slice(0, -1),
      ...(isFollowed ? keptWithNext(body.slice(-1)) : body.slice(-1)),
      ...(isCaveat(items.at(place + 1)) ? keptWithNext(footnotes) : footnotes),
    ];
  });
}

/** A warning, or an answer, stays with the figures that follow it. */
function leadsOn(item: Item): boolean {
  return item.type === 'text' && (item.look === 'warning' || item.look === 'lead');
}

function isCaveat(item: Item | undefined): boolean {
  return item?.type === 'text' && item.look === 'caveat';
}

function backdropOf({ style }: Setting, { look }: DocumentColumn): MeasuredColumn['backdrop'] {
  if (look === 'card') return style.isStriped ? undefined : 'wash';
  return look === 'sidebar' && style.sidebar.look !== 'plain' ? style.sidebar.look : undefined;
}

function columnsOf(setting: Setting, band: Band, width: number, level: string): MeasuredColumn[] {
  const shares = band.map(({ share = 1 }) => share);
  const widths = shares.map((share) => ((width - GUTTER * (band.length - 1)) * share) / sum(shares));
  const isMirrored = setting.style.sidebar.side === 'left' && band.some(({ look }) => look === 'sidebar');
  return band.map((column, place) => {
    const [x, own, backdrop] = [
      sum(widths.slice(0, place)) + place * GUTTER,
      widths[place],
      backdropOf(setting, column),
    ];
    const padding = backdrop === 'wash' ? 10 : 0;
    const pieces = piecesOf(setting, column.items, own - 2 * padding, level);
    return { x: isMirrored ? width - x - own : x, width: own, padding, backdrop, pieces };
  });
}

/** The sections' items as pieces, in columns of their final widths. */
export function measureBands(setting: Setting, sections: readonly Section[], width: number): MeasuredBand[] {
  return sections.flatMap((section) =>
    section.bands.map((band, place) => {
      const isFlowing = Boolean(section.isFlowing) && band.length === 1;
      return {
        opens: place === 0 ? section : undefined,
        heading: place === 0 && section.title ? sectionHeading(setting, section.title, width) : [],
        columns: columnsOf(setting, isFlowing ? [...band, { items: [] }] : band, width, section.title ? 'H3' : 'H2'),
        isFlowing,
        isSmallPrint: Boolean(section.isSmallPrint),
      };
    }),
  );
}
