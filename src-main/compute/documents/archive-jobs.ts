import { createHash } from 'node:crypto';
import { monthOfDay, parseIsoDay, parseIsoMonth, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import { itemsOf, type Item, type TableItem } from '../../contract/documents/client-document';
import type { DocumentCheck } from '../../contract/documents/document-check';
import type { DatasetPin, ReportRecipe } from '../../contract/library/entries';
import type { Restatement } from '../../contract/documents/month-end';
import { firstDifference } from '../../core/data/update/first-difference';
import { tableOf } from '../../report/office/item-table';
import { restatedFigures } from '../../views/documents/check/restated-figures';
import { report } from './exhibit-jobs';
import { libraryContext, type ViewContext } from '../workspace/view-context';
import type { Workspace } from '../workspace/workspace';
import { writeReport } from './write-document';

const FIGURES_LISTED = 5;

/** Makes the document, since only that shows all of its problems, and keeps the check alone. */
export function checkReport({ recipe }: { recipe: ReportRecipe }, workspace: Workspace): Promise<DocumentCheck> {
  // Datasets that the document does not use are evidence on its month ends.
  const evidence = workspace
    .library()
    .datasets.list()
    .map(({ id, version, isDeleted }) => [id, version, isDeleted]);
  const key = createHash('sha256')
    .update(JSON.stringify([{ ...recipe, createdAt: '' }, evidence]))
    .digest('hex');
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

function compare(recipe: ReportRecipe, latest: DatasetPin[], workspace: Workspace): Omit<Restatement, 'id'> {
  const printedWith = (pins: DatasetPin[], asOf: string | undefined): ReturnType<typeof printed> =>
    printed(
      { ...recipe, report: { ...recipe.report, asOf } },
      libraryContext(workspace, parseIsoDay(recipe.report.asOf ?? recipe.preparedOn), pins),
    );
  // Months that have come since are no restatement, so both are cut at the last one sent.
  const stated = recipe.report.asOf;
  const isAsStated = stated !== undefined && !recipe.issue?.problems.some(({ holds }) => holds);
  const asOf = isAsStated ? stated : (printedWith(recipe.pins, stated).lastDate?.slice(0, 7) ?? stated);
  const figures = restatedFigures(printedWith(recipe.pins, asOf).tables, printedWith(latest, asOf).tables);
  return { figures: figures.slice(0, FIGURES_LISTED), count: figures.length };
}

function restatementOf(id: number, workspace: Workspace): Restatement[] {
  const { datasets, reports } = workspace.library();
  const { recipe } = reports.read(id);
  try {
    const latest = recipe.pins.map((pin) => ({ ...pin, version: datasets.label(pin.id).version }));
    const month = parseIsoMonth(recipe.issue?.month ?? recipe.report.asOf ?? recipe.preparedOn);
    if (recipe.pins.every((pin, place) => firstMonthChanged(pin, latest[place].version, workspace) > month)) return [];
    const found = workspace.checks.keep(JSON.stringify(['restated', id, latest]), () =>
      compare(recipe, latest, workspace),
    );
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
