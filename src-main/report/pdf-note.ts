import type { NoteExhibit } from '../contract/exhibits/exhibit';
import { COLOURS, GAP, MARGIN, STYLES, type Page } from './page';

const BETWEEN_PARAGRAPHS = 4;
const INSET = 9;
// Well under a page, so that any one piece of a paragraph fits on one.
const LONGEST_PIECE = /.{1,1800}(?:[.!?] |$)|.{1,1800} |.{1,1800}/gsu;

function drawWarning(page: Page, { title, paragraphs }: NoteExhibit): void {
  const [text, width] = [paragraphs.join('\n'), page.width - 2 * INSET];
  const titleStyle = { ...STYLES.body, weight: 'bold', colour: COLOURS.warning } as const;
  const titleHeight = page.heightOf(title, width, titleStyle);
  const height = titleHeight + page.heightOf(text, width, STYLES.body) + 1.5 * INSET;
  page.reserve(height);
  page.box(MARGIN.side, page.y, page.width, height, COLOURS.warningWash);
  page.tagged('P', () => {
    page.write(title, MARGIN.side + INSET, page.y + INSET * 0.8, width, titleStyle);
    page.write(text, MARGIN.side + INSET, page.y + INSET * 0.8 + titleHeight, width, STYLES.body);
  });
  page.y += height + GAP * 0.7;
}

function piecesOf({ paragraphs }: NoteExhibit): string[] {
  return paragraphs.flatMap((paragraph) => paragraph.match(LONGEST_PIECE) ?? []);
}

/** Of its heading and first paragraph, which stay together. */
export function noteOpeningHeight(page: Page, note: NoteExhibit): number {
  return page.headingHeight(note) + page.heightOf(piecesOf(note).at(0) ?? '', page.width, STYLES.body) + GAP;
}

export function drawNote(page: Page, note: NoteExhibit): void {
  if (note.tone === 'warning') return drawWarning(page, note);
  page.reserve(noteOpeningHeight(page, note) - GAP);
  if (note.title) {
    page.heading(note);
    page.y += page.headingHeight(note);
  }
  for (const piece of piecesOf(note)) {
    page.reserve(page.heightOf(piece, page.width, STYLES.body));
    page.y +=
      page.tagged('P', () => page.write(piece, MARGIN.side, page.y, page.width, STYLES.body)) + BETWEEN_PARAGRAPHS;
  }
  page.y += GAP - BETWEEN_PARAGRAPHS * 1.8;
}
