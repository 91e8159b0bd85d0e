import { dateLabel } from '../contract/basics/calendar';
import { listed } from '../contract/basics/wording';
import { exhibitRows, isDrawing, type Exhibit } from '../contract/exhibits/exhibit';
import type { ReportRecipe } from '../contract/library/entries';
import { localDates } from '../display/locale';
import { notes } from '../views/building/exhibits';
import { Fonts } from './fonts';
import { Page } from './page';
import { chartsHeight, drawCharts } from './pdf-chart';
import { drawCover, drawMargins, drawMasthead, type Frame } from './pdf-frame';
import { drawNote, noteOpeningHeight } from './pdf-note';
import { drawTable, tableOpeningHeight } from './pdf-table';
import { drawTiles } from './pdf-tiles';

export interface ReportContent {
  body: Exhibit[];
  /** Assumptions, costs, sources and data warnings. */
  smallPrint: Exhibit[];
  hasBacktest: boolean;
}

const SHORT_REPORT = { pages: 4, plotScale: 0.75 };
const PAST = 'Past performance does not predict future returns.';
const HYPOTHETICAL =
  'Hypothetical results come from applying rules to past data. The rules were chosen by someone who already knew that history, ' +
  'which tends to make them look better than they will do. Trades are taken to be made at closing values. Only the costs ' +
  'named under Method are deducted: taxes, custody and the effect of trading on prices are not.';

function frameOf({ report, branding, preparedOn }: ReportRecipe, { body, hasBacktest }: ReportContent): Frame {
  const { client, asOf, currency, locale } = report;
  const warnings = body.flatMap((exhibit) =>
    exhibit.type === 'note' && ['look-ahead', 'simulated'].includes(exhibit.id) ? exhibit.title : [],
  );
  const date = (iso: string): string => localDates(dateLabel(iso), locale);
  return {
    report,
    branding,
    particulars: [
      client && `Prepared for ${client}`,
      asOf && `As of ${date(asOf)}`,
      currency && `Figures in ${currency}`,
      `Issued ${date(preparedOn)}`,
    ].filter((text): text is string => Boolean(text)),
    cautions: [...new Set([...(hasBacktest ? ['Hypothetical performance'] : []), ...warnings])],
    footer: hasBacktest ? `Hypothetical results from a backtest. No money was invested in this way. ${PAST}` : PAST,
  };
}

function openingHeight(page: Page, row: Exhibit[]): number {
  const [first] = row;
  if (first.type === 'note') return noteOpeningHeight(page, first);
  return first.type === 'table' ? tableOpeningHeight(page, first) : chartsHeight(page, row.filter(isDrawing));
}

function drawAll(page: Page, exhibits: readonly Exhibit[]): void {
  const rows = exhibitRows(exhibits);
  rows.forEach((row, place) => {
    const [first] = row;
    // A warning, or a question and its answer, stays with the figures that follow it.
    const leads =
      first.type === 'note' && (first.tone === 'warning' || first.id === 'answer') && place + 1 < rows.length;
    if (leads) page.reserve(openingHeight(page, row) + openingHeight(page, rows[place + 1]));
    if (first.type === 'note') drawNote(page, first);
    else if (first.type === 'table') (first.isTiles ? drawTiles : drawTable)(page, first);
    else drawCharts(page, row.filter(isDrawing));
  });
}

/** The same recipe and content always give the same bytes. */
export async function renderPdf(
  recipe: ReportRecipe,
  content: ReportContent,
  fontFolder: string,
): Promise<{ pdf: Buffer; warnings: string[] }> {
  const { report, branding, createdAt } = recipe;
  const [fonts, frame] = [new Fonts(fontFolder), frameOf(recipe, content)];
  const disclosures = [content.hasBacktest ? HYPOTHETICAL : '', ...branding.disclosures.split(/\s*\n\s*/)];
  function layOut(plotScale: number): Page {
    const laid = new Page(fonts, report, branding, new Date(createdAt), plotScale);
    (report.hasCover ? drawCover : drawMasthead)(laid, frame);
    drawAll(laid, content.body);
    if (report.hasCover) laid.reserve(laid.pdf.page.height / 2);
    drawAll(laid, [
      ...content.smallPrint,
      ...notes('disclosures', 'Important information', 'small-print', disclosures),
    ]);
    return laid;
  }
  let page = layOut(1);
  // A short report that just runs over is set again with lower charts, if that saves the page.
  if (page.count > 1 && page.count <= SHORT_REPORT.pages && page.y < page.pdf.page.height / 2) {
    const tighter = layOut(SHORT_REPORT.plotScale);
    if (tighter.count < page.count) page = tighter;
  }
  drawMargins(page, frame);
  const missing = [...fonts.missing];
  return {
    pdf: await page.finish(),
    warnings: missing.length > 0 ? [`The font lacks ${listed(missing, 12)}. Each is printed as □.`] : [],
  };
}
