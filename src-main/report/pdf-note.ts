import type { NoteExhibit } from '../contract/exhibit';
import { COLOURS, CONTENT_WIDTH, GAP, MARGIN, STYLES, type Page } from './page';

const BETWEEN_PARAGRAPHS = 4;
const INSET = 9;

function drawWarning(page: Page, { title, paragraphs }: NoteExhibit): void {
  const [text, width] = [paragraphs.join('\n'), CONTENT_WIDTH - 2 * INSET];
  const titleStyle = { ...STYLES.body, weight: 'bold', colour: COLOURS.warning } as const;
  const titleHeight = page.heightOf(title, width, titleStyle);
  const height = titleHeight + page.heightOf(text, width, STYLES.body) + 1.5 * INSET;
  page.reserve(height);
  page.pdf.rect(MARGIN.side, page.y, CONTENT_WIDTH, height).fill(COLOURS.warningWash);
  page.write(title, MARGIN.side + INSET, page.y + INSET * 0.8, width, titleStyle);
  page.write(text, MARGIN.side + INSET, page.y + INSET * 0.8 + titleHeight, width, STYLES.body);
  page.y += height + GAP * 0.7;
}

export function drawNote(page: Page, note: NoteExhibit): void {
  if (note.tone === 'warning') return drawWarning(page, note);
  const heightOf = (paragraph: string): number => page.heightOf(paragraph, CONTENT_WIDTH, STYLES.body);
  page.reserve(
    page.heightOf(note.title, CONTENT_WIDTH, STYLES.heading) + BETWEEN_PARAGRAPHS + heightOf(note.paragraphs[0] ?? ''),
  );
  page.y += page.write(note.title, MARGIN.side, page.y, CONTENT_WIDTH, STYLES.heading) + 2;
  for (const paragraph of note.paragraphs) {
    page.reserve(heightOf(paragraph));
    page.y += page.write(paragraph, MARGIN.side, page.y, CONTENT_WIDTH, STYLES.body) + BETWEEN_PARAGRAPHS;
  }
  page.y += GAP - BETWEEN_PARAGRAPHS * 1.5;
}
