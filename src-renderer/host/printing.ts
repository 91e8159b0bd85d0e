// A page cannot send a PDF to a printer, so the PDF's own pages are drawn, and printed in place of the screen.
import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { InputError } from '$contract/basics/errors';
import type { ProducedFile } from '$contract/library/entries';
import { openPdf } from './open-pdf';
import { callDesktop, desktop } from './service';

const DOTS_PER_POINT = 300 / 72;

async function pictureOf(page: PDFPageProxy): Promise<HTMLImageElement> {
  const viewport = page.getViewport({ scale: DOTS_PER_POINT });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport, intent: 'print' }).promise;
  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  // This frees its memory at once.
  canvas.width = 0;
  if (!png) throw new InputError(`Page ${page.pageNumber} cannot be drawn for printing.`, 'Export a PDF instead.');
  const picture = Object.assign(new Image(), { src: URL.createObjectURL(png), alt: '' });
  await new Promise((resolve, reject) => Object.assign(picture, { onload: resolve, onerror: reject }));
  return picture;
}

/** A browser does not say whether the user went ahead. */
function showPrintDialog(): Promise<boolean> | boolean {
  if (desktop) return callDesktop('window.print', {});
  window.print();
  return true;
}

async function printPages(pdf: PDFDocumentProxy, sheets: HTMLElement): Promise<boolean> {
  const paper = new CSSStyleSheet();
  try {
    const { width, height } = (await pdf.getPage(1)).getViewport({ scale: 1 });
    paper.replaceSync(`@page { size: ${width}pt ${height}pt; margin: 0 }`);
    for (let number = 1; number <= pdf.numPages; number++) sheets.append(await pictureOf(await pdf.getPage(number)));
    document.adoptedStyleSheets.push(paper);
    return await showPrintDialog();
  } finally {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== paper);
    for (const { src } of sheets.querySelectorAll('img')) URL.revokeObjectURL(src);
    await pdf.loadingTask.destroy();
  }
}

/** False if the user decided not to print, or if another document is being printed. */
async function printing(work: (sheets: HTMLElement) => Promise<boolean> | boolean): Promise<boolean> {
  if (document.querySelector('.printed')) return false;
  const sheets = document.body.appendChild(Object.assign(document.createElement('div'), { className: 'printed' }));
  try {
    return await work(sheets);
  } finally {
    sheets.remove();
  }
}

export function printPdf({ base64 }: ProducedFile): Promise<boolean> {
  return printing(async (sheets) => printPages(await openPdf(base64), sheets));
}

/** For a few lines that must never be written to a file. */
export function printLines(lines: readonly string[]): Promise<boolean> {
  return printing((sheets) => {
    sheets.append(...lines.map((textContent) => Object.assign(document.createElement('p'), { textContent })));
    return showPrintDialog();
  });
}
