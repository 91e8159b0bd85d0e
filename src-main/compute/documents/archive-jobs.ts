import { createHash } from 'node:crypto';
import { isoDay, lastDayOf, monthOfDay, parseIsoDay, parseIsoMonth, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { itemsOf, type Item, type TableItem } from '../../contract/documents/client-document';
import type { DocumentCheck } from '../../contract/documents/document-check';
import type { Report } from '../../contract/documents/report';
import { isOfBooks } from '../../contract/exhibits/view';
import type { DatasetPin, ReportRecipe } from '../../contract/library/entries';
import type { Restatement } from '../../contract/documents/month-end';
import { firstDifference } from '../../core/data/update/first-difference';
import { tableOf } from '../../report/office/item-table';
import { restatedFigures } from '../../views/documents/check/restated-figures';
import { report } from './exhibit-jobs';
import { libraryContext, type ViewContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { areBooksCorrected, booksToday } from './restated-books';
import { writeReport } from './write-document';

const FIGURES_LISTED = 5;

function digestOf(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex');
}

/** Makes the document, since only that shows all of its problems, and keeps the check alone. */
export function checkReport({ recipe }: { recipe: ReportRecipe }, workspace: Workspace): Promise<DocumentCheck> {
  // Datasets that the document does not use are evidence on its month ends.
  const evidence = workspace
    .library()
    .datasets.list()
    .map(({ id, version, isDeleted }) => [id, version, isDeleted]);
  const key = digestOf([{ ...recipe, createdAt: '' }, evidence]);
  return workspace.checks.keep(key, async () => (await report({ recipe, folder: '' }, workspace, () => {})).check);
}

function firstMonthChanged({ id, version }: DatasetPin, latest: number, workspace: Workspace): Month {
  if (version === latest) return Infinity;
  return workspace.checks.keep(JSON.stringify(['changed', id, version, latest]), () => {
    const day = firstDifference(workspace.stored(id, version).dataset, workspace.stored(id, latest).dataset);
    return Number.isFinite(day) ? monthOfDay(day) : day;
  });
}

// A chart's points are not printed as figures.
const DRAWN: Item['type'][] = ['lines', 'scatter', 'drawing'];

/** The tables of a document, and the last date in its head. */
function printed(recipe: ReportRecipe, context: ViewContext): { tables: TableItem[]; lastDate?: string } {
  const { document, lastDate } = writeReport(recipe, context);
  const items = itemsOf(document.sections).filter(({ type }) => !DRAWN.includes(type));
  return { tables: items.flatMap((item) => tableOf(item, document.locale) ?? []), lastDate };
}

type Sources = Pick<ReportRecipe, 'pins' | 'books'>;

/** An account's figures may end on any day of a month. */
function endingOn(lastDate: string, report: Report): Report {
  const views = report.views.map((view) =>
    isOfBooks(view) ? { ...view, period: { ...view.period, to: lastDate } } : view,
  );
  return views.every(isOfBooks) ? { ...report, views, asOf: undefined } : { ...report, asOf: lastDate.slice(0, 7) };
}

function compare(recipe: ReportRecipe, now: Sources, workspace: Workspace): Omit<Restatement, 'id'> {
  const today = parseIsoDay(recipe.report.asOf ?? recipe.preparedOn);
  const printedWith = ({ pins, books }: Sources, own: Report): ReturnType<typeof printed> =>
    printed({ ...recipe, report: own }, { ...libraryContext(workspace, today, pins), books });
  // Adding later months does not count as a restatement, so both versions are cut at the last month that was sent.
  const isAsStated = recipe.report.asOf !== undefined && !recipe.issue?.problems.some(({ holds }) => holds);
  const lastDate = isAsStated ? undefined : printedWith(recipe, recipe.report).lastDate;
  const cut = lastDate ? endingOn(lastDate, recipe.report) : recipe.report;
  const figures = restatedFigures(printedWith(recipe, cut).tables, printedWith(now, cut).tables);
  return { figures: figures.slice(0, FIGURES_LISTED), count: figures.length };
}

/** An account's instruments may since have been matched to any dataset. */
function withOtherDatasets(pins: DatasetPin[], workspace: Workspace): DatasetPin[] {
  const others = workspace
    .library()
    .datasets.list()
    .filter(({ id, isDeleted, keptFor }) => !isDeleted && !keptFor && !pins.some((pin) => pin.id === id));
  return [...pins, ...others.map(({ id }) => workspace.pinOf(id))].sort((a, b) => a.id - b.id);
}

function restatementOf(id: number, workspace: Workspace): Restatement[] {
  const { datasets, reports } = workspace.library();
  const { recipe } = reports.read(id);
  try {
    const latest = recipe.pins.map((pin) => ({ ...pin, version: datasets.label(pin.id).version }));
    const month = parseIsoMonth(recipe.issue?.month ?? recipe.report.asOf ?? recipe.preparedOn);
    const books = recipe.books && booksToday(recipe.books, workspace);
    const isTouched =
      recipe.pins.some((pin, place) => firstMonthChanged(pin, latest[place].version, workspace) <= month) ||
      (recipe.books && books && areBooksCorrected(recipe.books, books, isoDay(lastDayOf(month)), workspace));
    if (!isTouched) return [];
    const now = { pins: books ? withOtherDatasets(latest, workspace) : latest, books };
    const found = workspace.checks.keep(digestOf(['restated', id, now]), () => compare(recipe, now, workspace));
    return found.count > 0 ? [{ id, ...found }] : [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ id, figures: [], count: 0, failure: error.message }];
  }
}

/** Sets the tables of archived reports against the same tables on today's data. */
export function restatements({ ids }: { ids: number[] }, workspace: Workspace): Restatement[] {
  return ids.flatMap((id) => restatementOf(id, workspace));
}
