import { exhibitRows, type Exhibit, type NoteExhibit } from '../contract/exhibit';
import { A4, COLOURS, CONTENT_WIDTH, MARGIN, Page, STYLES } from './page';
import { drawCharts } from './pdf-chart';
import { drawNote } from './pdf-note';
import { drawTable } from './pdf-table';

export interface ReportContent {
  title: string;
  period: string;
  preparedOn: string;
  createdAt: Date;
  exhibits: Exhibit[];
}

const FOOTER =
  'Hypothetical results from a backtest. No money was invested in this way. Past performance does not predict future returns.';

const DISCLOSURE: NoteExhibit = {
  type: 'note',
  id: 'disclosure',
  title: 'About hypothetical performance',
  tone: 'plain',
  paragraphs: [
    'These figures come from applying rules to past data. The rules were chosen by someone who already knew that history, ' +
      'which tends to make them look better than they will do. Trades are taken to be made at each period’s closing ' +
      'values. Only the costs named under Method are deducted: taxes, custody and the effect of trading on prices are not. ' +
      'Real results will differ, and you may get back less than you invest. This document is not investment advice.',
  ],
};

function drawMasthead(page: Page, { title, period, preparedOn }: ReportContent): void {
  const titleStyle = { size: title.length > 60 ? 16 : 21, weight: 'bold', colour: '#ffffff' } as const;
  const quiet = { size: 9, colour: '#c9d9f2' };
  const titleHeight = page.heightOf(title, CONTENT_WIDTH, titleStyle);
  const bottom = 52 + titleHeight + 36;
  page.pdf.rect(0, 0, A4.width, bottom).fill(COLOURS.navy);
  page.write('Strategy comparison  ·  Hypothetical performance', MARGIN.side, 36, CONTENT_WIDTH, quiet);
  page.write(title, MARGIN.side, 52, CONTENT_WIDTH, titleStyle);
  page.write(`${period}  ·  Prepared ${preparedOn}`, MARGIN.side, 53 + titleHeight, CONTENT_WIDTH, quiet);
  page.y = bottom + 20;
}

function drawMargins(page: Page, { title, exhibits }: ReportContent): void {
  const { count } = page.pdf.bufferedPageRange();
  const warnings = exhibits
    .filter((exhibit) => exhibit.type === 'note' && exhibit.tone === 'warning')
    .map((note) => note.title);
  const status = ['Hypothetical performance', ...warnings].join('  ·  ');
  const footerTop = A4.height - MARGIN.bottom + 20;
  for (let index = 0; index < count; index++) {
    page.pdf.switchToPage(index);
    if (index > 0) {
      const room = CONTENT_WIDTH - page.widthOf(status, STYLES.subheading) - 12;
      page.pdf.fillColor(COLOURS.muted).text(title, MARGIN.side, 30, { width: room, height: 10, ellipsis: true });
      page.write(status, MARGIN.side, 30, CONTENT_WIDTH, { ...STYLES.subheading, align: 'right' });
      page.rule(43, COLOURS.navy, 0.6);
    }
    page.rule(footerTop - 6);
    page.write(FOOTER, MARGIN.side, footerTop, CONTENT_WIDTH - 40, STYLES.subheading);
    page.write(`${index + 1} / ${count}`, MARGIN.side, footerTop, CONTENT_WIDTH, {
      ...STYLES.subheading,
      align: 'right',
    });
  }
}

/** The same content always gives the same bytes. */
export async function renderPdf(content: ReportContent, fontFolder: string): Promise<Buffer> {
  const page = new Page(fontFolder, content.title, content.createdAt);
  drawMasthead(page, content);
  for (const row of exhibitRows([...content.exhibits, DISCLOSURE])) {
    const [first] = row;
    if (first.type === 'table') drawTable(page, first);
    else if (first.type === 'note') drawNote(page, first);
    else
      drawCharts(
        page,
        row.filter((exhibit) => exhibit.type === 'chart'),
      );
  }
  drawMargins(page, content);
  return page.finish();
}
