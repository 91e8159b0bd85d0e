import { join } from 'node:path';
import { parseIsoDay, type Day } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import type { CallInput } from '../../contract/calls/calls';
import type { DocumentFields } from '../../contract/documents/client-document';
import type { DocumentCheck } from '../../contract/documents/document-check';
import { basesOf, partOf, type Exhibit } from '../../contract/exhibits/exhibit';
import type { Block, Report, ReportFormat } from '../../contract/documents/report';
import type { OfferedExhibit } from '../../contract/documents/layout';
import type { View } from '../../contract/exhibits/view';
import type { ReportRecipe } from '../../contract/library/entries';
import type { EvidenceOverview } from '../../contract/evidence/analyses';
import type { UniverseComparison } from '../../contract/funds/universe';
import { combinedBasis, hypotheticalNames, recordLabel } from '../../display/record-labels';
import { asReported, outline as outlineOf } from '../../report/assemble';
import { evidenceOverview } from '../../views/evidence/verdict/overview';
import { withUsedBooks } from './account-pins';
import { checkDocument } from './check-document';
import { runOf } from '../workspace/view-context';
import { rankedFunds } from '../funds/universe-views';
import { exhibitsOf } from '../views';
import type { Workspace } from '../workspace/workspace';

interface Where {
  /** Where file paths start. */
  folder: string;
  today: Day;
}

export function show({ view, ...where }: Where & { view: View }, workspace: Workspace, progress: Progress): Exhibit[] {
  return exhibitsOf(view, { ...where, workspace, progress });
}

export function funds(
  { comparison, ...where }: Where & { comparison: UniverseComparison },
  workspace: Workspace,
  progress: Progress,
): ReturnType<typeof rankedFunds> {
  return rankedFunds(comparison, { ...where, workspace, progress });
}

export function overviewOfEvidence(
  { study, strategy, ...where }: Where & CallInput<'views.evidence'>,
  workspace: Workspace,
): EvidenceOverview {
  return evidenceOverview(runOf(study, { ...where, workspace }), strategy);
}

export async function exportExhibit(
  input: Where & CallInput<'views.export'>,
  workspace: Workspace,
  progress: Progress,
): Promise<{ title: string; bytes: Uint8Array }> {
  const exhibits = show(input, workspace, progress);
  const exhibit = exhibits.find(({ id }) => id === input.id);
  if (!exhibit || exhibit.type === 'note' || (exhibit.type === 'table' && input.format === 'svg'))
    throw new InputError('That exhibit cannot be exported in this form.', 'Show it again, and choose another form.');
  const { title } = exhibit;
  const basis = combinedBasis(basesOf(exhibits));
  const cautions = [
    ...(basis && hypotheticalNames(basis).length > 0 ? [recordLabel(basis)] : []),
    ...(basis?.currency ? [`Figures in ${basis.currency}`] : []),
    ...exhibits.flatMap((each) => (each.type === 'note' && each.tone === 'warning' ? each.title : [])),
  ];
  if (exhibit.type !== 'table' && input.format === 'svg') {
    const [{ chartSvg }, { textWidthIn }] = await Promise.all([
      import('../../report/svg'),
      import('../../report/fonts'),
    ]);
    return {
      title,
      bytes: Buffer.from(chartSvg(exhibit, cautions, textWidthIn(join(workspace.environment.resources, 'fonts')))),
    };
  }
  const { tableAsCsv, tableAsWorkbook, tableOfDrawing } = await import('../../report/spreadsheet');
  const table = exhibit.type === 'table' ? partOf(exhibit, input.rows) : tableOfDrawing(exhibit);
  return { title, bytes: input.format === 'csv' ? tableAsCsv(table) : await tableAsWorkbook(table, cautions) };
}

function lookOf(exhibit: Exhibit): string {
  if (exhibit.type === 'table') return exhibit.isTiles ? 'key figures' : 'table';
  return exhibit.type === 'note' ? 'text' : 'chart';
}

/** In a list, exhibits of one title are told apart by their looks, or failing that by number. */
function titleAmong(all: readonly Exhibit[], exhibit: Exhibit): string {
  const same = all.filter(({ title }) => title === exhibit.title);
  if (same.length === 1) return exhibit.title;
  const looksDiffer = new Set(same.map(lookOf)).size === same.length;
  return `${exhibit.title} (${looksDiffer ? lookOf(exhibit) : same.indexOf(exhibit) + 1})`;
}

/** What a layout can take from a report's first view. */
export function offeredExhibits(
  { report: alone, ...where }: Where & { report: Report },
  workspace: Workspace,
  progress: Progress,
): Omit<OfferedExhibit, 'screen'>[] {
  const exhibits = exhibitsOf(asReported(alone.views[0], alone), { ...where, workspace, progress });
  const { blocks } = outlineOf({ ...alone, blocks: [{ type: 'exhibit', view: 0, title: '' }] }, () => exhibits);
  const offered = exhibits.filter(({ id }) => blocks.some((block) => block.type === 'exhibit' && block.id === id));
  return offered.map((exhibit) => ({
    exhibit: exhibit.id,
    title: titleAmong(offered, exhibit),
    isTranslated: exhibit.isTranslated ?? false,
  }));
}

export function outline(
  { report: template, ...where }: Where & { report: Report },
  workspace: Workspace,
  progress: Progress,
): { blocks: Block[]; omitted: string[] } {
  return outlineOf(template, (view) => exhibitsOf(view, { ...where, workspace, progress }));
}

/**
 * `file` is the slides or the workbook, if one is asked for. The PDF is made in any case, since that is what is
 * checked. For a recipe with accounts, `kept` is the recipe to archive.
 */
export async function report(
  {
    recipe,
    folder,
    format = 'pdf',
    password,
  }: { recipe: ReportRecipe; folder: string; format?: ReportFormat; password?: string },
  workspace: Workspace,
  progress: Progress,
): Promise<{
  pdf: Uint8Array;
  file?: Uint8Array;
  check: DocumentCheck;
  fields?: DocumentFields;
  lastDate?: string;
  kept?: ReportRecipe;
}> {
  const today = parseIsoDay(recipe.report.asOf ?? recipe.preparedOn);
  const context = { workspace, folder, today, pins: recipe.pins, books: recipe.books, progress };
  const [{ writeReport }, { renderPdf }] = await Promise.all([
    import('./write-document'),
    import('../../report/pdf/render-pdf'),
  ]);
  const { document, fields, lastDate, ...written } = writeReport(recipe, context);
  const { pdf, problems } = await renderPdf(recipe, document, join(workspace.environment.resources, 'fonts'), password);
  const check = checkDocument(recipe, { lastDate, problems: [...written.problems, ...problems] }, context);
  const file =
    format === 'pdf'
      ? undefined
      : await (await import('../../report/office/office-file')).officeFile(format, document, recipe);
  return { pdf, file, check, fields, lastDate, kept: recipe.books && withUsedBooks(recipe, context) };
}
