import { quoted } from '../contract/basics/wording';
import type { PerformanceRecord } from '../contract/data/dataset';
import type { DocumentProblem } from '../contract/documents/document-check';
import { exhibitRows, isDrawing, type Exhibit, type FigureBasis } from '../contract/exhibits/exhibit';
import type { Branding } from '../contract/documents/report';
import type { ReportRecipe } from '../contract/library/entries';
import { hypotheticalNames, recordLabel } from '../display/record-labels';
import { notes } from '../views/building/exhibits';
import { missingProblems } from './faces';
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
  /** Null for a document with no figures. */
  basis: FigureBasis | null;
}

const SHORT_REPORT = { pages: 4, plotScale: 0.75 };
const PAST = 'Past performance does not predict future returns.';
const HYPOTHETICAL =
  'Hypothetical results come from applying rules to past data. The rules were chosen by someone who already knew that history, ' +
  'which tends to make them look better than they will do. Trades are taken to be made at closing values. Only the costs ' +
  'named under Method are deducted: taxes, custody and the effect of trading on prices are not.';

const MODEL =
  'Model results apply set weights to the past returns of real holdings. Weights chosen with that history in view tend to look better than they will do. Only the costs named under Method are deducted.';

function hasRecord(basis: FigureBasis | null, wanted: PerformanceRecord): boolean {
  return basis?.subjects.some(({ record }) => record === wanted) ?? false;
}

function footerOf(basis: FigureBasis | null): string {
  const names = basis ? hypotheticalNames(basis) : [];
  if (names.length === 0) return PAST;
  const kind = hasRecord(basis, 'backtest') ? 'a backtest' : 'a model';
  return hasRecord(basis, 'actual')
    ? `The results of ${names.length > 1 ? `${names.length} strategies, named under Basis,` : quoted(names[0])} are hypothetical, from ${kind}. ${PAST}`
    : `Hypothetical results from ${kind}. No money was invested in this way. ${PAST}`;
}

export function disclosuresOf(basis: FigureBasis | null, { disclosures }: Branding): string[] {
  return [
    hasRecord(basis, 'backtest') ? HYPOTHETICAL : '',
    hasRecord(basis, 'model') ? MODEL : '',
    ...disclosures.split(/\s*\n\s*/),
  ];
}

export function frameOf({ report, branding, preparedOn }: ReportRecipe, { body, basis }: ReportContent): Frame {
  const { client, locale } = report;
  const warnings = body.flatMap((exhibit) =>
    exhibit.type === 'note' && ['look-ahead', 'simulated'].includes(exhibit.id) ? exhibit.title : [],
  );
  const date = (iso: string): string =>
    new Date(iso).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
  return {
    report,
    branding,
    particulars: [
      client && `Prepared for ${client}`,
      basis && `Figures to ${date(basis.lastDate)}`,
      basis?.currency && `Figures in ${basis.currency}`,
      `Issued ${date(preparedOn)}`,
    ].filter((text): text is string => Boolean(text)),
    cautions: [...new Set([...(basis ? [recordLabel(basis)] : []), ...warnings])],
    footer: footerOf(basis),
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
): Promise<{ pdf: Buffer; problems: DocumentProblem[] }> {
  const { report, branding, createdAt } = recipe;
  const [fonts, frame] = [new Fonts(fontFolder), frameOf(recipe, content)];
  const disclosures = disclosuresOf(content.basis, branding);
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
  return { pdf: await page.finish(), problems: missingProblems(fonts.missing) };
}
