import { itemsOf, type ClientDocument } from '../../contract/documents/client-document';
import type { DocumentProblem } from '../../contract/documents/document-check';
import { styleOf } from '../../contract/documents/report';
import type { ReportRecipe } from '../../contract/library/entries';
import { sum } from '../../core/stats/basics/moments';
import { missingProblems } from '../faces';
import { measureBands } from './bands';
import { Canvas, at } from './canvas';
import { drawCover } from './cover';
import { RUNNING_HEAD_HEIGHT, drawRunningHead, footer, masthead, type Frame } from './frame';
import { HOUSE_STYLE_RULES, coloursOf } from './house-styles';
import { filled, paginate, usedOn, type LaidPage, type PlacedBand } from './pagination';
import { heightOf, type Piece, type Setting } from './pieces';
import { Typesetter } from './typesetter';

const PAPERS = { A4: { width: 595.28, height: 841.89 }, Letter: { width: 612, height: 792 } };
// From the roomiest. A document with a cover is read at leisure, and may have larger type.
const DENSITIES = [
  { type: 1.2, spacing: 1.1 },
  { type: 1.1, spacing: 1.05 },
  { type: 1, spacing: 1 },
  { type: 1, spacing: 0.9 },
  { type: 1, spacing: 0.8 },
];

/** A long document gains little by a closer setting, which would flatten all its charts. */
const LONG = { pages: 6, rows: 600 };

/** A layout's cost. Every page adds to it, and so does empty space, with large gaps counting most. */
function wasteOf(pages: readonly LaidPage[]): number {
  return pages.reduce((total, page) => total + 1 + 3 * (1 - usedOn(filled(page)) / page.room) ** 2, 0);
}

/** The roomiest setting, unless a closer one saves a page or fills the pages better. */
function layOut({ document, setting, width }: Frame, rooms: [number, number]): LaidPage[] {
  let best: LaidPage[] | undefined;
  const rows = sum(itemsOf(document.sections).map((item) => (item.type === 'table' ? item.rows.length : 0)));
  const mayEnlarge = document.contentsTitle !== null && rows < LONG.rows;
  for (const { type, spacing } of DENSITIES.filter((each) => each.type === 1 || mayEnlarge)) {
    if (spacing < 1 && best && best.length > LONG.pages) break;
    const { sizes } = setting.style;
    const style = {
      ...setting.style,
      sizes: {
        ...sizes,
        body: sizes.body * type,
        table: sizes.table * type,
        small: sizes.small * type,
        heading: sizes.heading * type,
      },
    };
    const pages = paginate(measureBands({ ...setting, style, spacing }, document.sections, width), rooms, spacing);
    if (!best || wasteOf(pages) < wasteOf(best) - 0.1) best = pages;
    const isSplit = best.some(({ bands }) =>
      bands.some(({ columns }) => columns.some(({ pieces }) => pieces.length === 0)),
    );
    if (!isSplit && best.every((page) => usedOn(filled(page)) > 0.7 * page.room)) break;
  }
  return (best ?? []).map(filled);
}

function drawPieces(canvas: Canvas, pieces: readonly Piece[], x: number, top: number, width: number): void {
  let y = top;
  for (const { draw, height } of pieces) {
    draw(canvas, { x, y, width, height });
    y += height;
  }
}

function drawBand(canvas: Canvas, { setting, width }: Frame, band: PlacedBand, pageTop: number): void {
  const { colours, style } = setting;
  drawPieces(canvas, band.heading, style.margin, pageTop + band.y, width);
  const [y, height] = [pageTop + band.y + heightOf(band.heading), band.height - heightOf(band.heading)];
  if (band.isSmallPrint && band.y > 0 && band.heading.length === 0)
    canvas.rule(style.margin, y - 7, width, colours.brand, 0.7);
  for (const { x: offset, width: own, padding, backdrop, pieces } of band.columns.filter(
    (each) => each.pieces.length > 0,
  )) {
    const x = style.margin + offset;
    if (backdrop === 'wash') canvas.box({ x, y, width: own, height }, colours.wash);
    if (backdrop === 'rule') canvas.stroke(`M${at(x + own + 9, y)}v${at(height)}`, colours.rule, 0.5);
    drawPieces(canvas, pieces, x + padding, y + padding, own - 2 * padding);
  }
}

/** The same recipe and document always give the same bytes, unless there is a password. */
export async function renderPdf(
  { report, branding, createdAt }: ReportRecipe,
  document: ClientDocument,
  fontFolder: string,
  password?: string,
): Promise<{ pdf: Buffer; problems: DocumentProblem[] }> {
  const style = HOUSE_STYLE_RULES[styleOf(report, branding)];
  const typesetter = new Typesetter(fontFolder, style, branding);
  const setting: Setting = { style, typesetter, colours: coloursOf(branding), locale: document.locale, spacing: 1 };
  const paper = PAPERS[report.paper];
  const frame: Frame = { document, branding, setting, paper, width: paper.width - 2 * style.margin };
  const [head, foot] = [document.contentsTitle === null ? masthead(frame) : null, footer(frame)];
  const pages = layOut(frame, [foot.top - (head?.height ?? RUNNING_HEAD_HEIGHT), foot.top - RUNNING_HEAD_HEIGHT]);

  const canvas = new Canvas(
    [paper.width, paper.height],
    document.language,
    {
      Title: document.title,
      Subject: document.genre,
      ...(branding.firm && { Author: branding.firm }),
      Creator: 'Ballast',
      Producer: 'Ballast',
      CreationDate: new Date(createdAt),
    },
    password,
  );
  const first = head ? 1 : 2;
  if (!head) {
    const contents = pages.flatMap(({ bands }, place) =>
      bands.flatMap(({ opens }) => (opens?.title ? { title: opens.title, page: first + place } : [])),
    );
    canvas.addPage();
    drawCover(canvas, frame, contents);
    foot.draw(canvas, '');
  }
  pages.forEach(({ bands, room }, place) => {
    canvas.addPage();
    if (head && place === 0) head.draw(canvas);
    else drawRunningHead(canvas, frame);
    for (const band of bands) drawBand(canvas, frame, band, foot.top - room);
    foot.draw(canvas, `${first + place} / ${first + pages.length - 1}`);
  });
  return { pdf: await canvas.finish(), problems: missingProblems(typesetter.missing) };
}
