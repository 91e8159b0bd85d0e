import { writeDocument } from '../../src-main/compute/documents/write-document';
import { exhibitsOf } from '../../src-main/compute/views';
import { parseIsoDay } from '../../src-main/contract/basics/calendar';
import { DEFAULT_BRANDING, reportSchema } from '../../src-main/contract/documents/report';
import { viewSchema } from '../../src-main/contract/exhibits/view';
import { parseStudy } from '../../src-main/contract/strategies/study';
import { newCache } from '../../src-main/core/study/study-data';

// The models' histories depend on no data, and are too slow to make again for each view.
const lasting = newCache();
const cacheWithModels = () => Object.assign(newCache(), { keepForGood: lasting.keepForGood.bind(lasting) });

export const sourcesFor = (datasets) => Object.fromEntries(Object.keys(datasets).map((file) => [file, { file }]));

export function studyOf(datasets, strategies, settings = {}) {
  return parseStudy({
    format: 1,
    data: sourcesFor(datasets),
    strategies: strategies.map((each, index) => ({ name: `S${index + 1}`, ...each })),
    ...settings,
  });
}

/** The datasets stand in for files of their names. */
function contextOf(datasets, today) {
  const load = ({ file }) => ({
    id: file,
    dataset: datasets[file],
    label: file,
    remarks: [],
    isSimulated: false,
    findings: () => [],
  });
  return { workspace: { load, results: cacheWithModels() }, folder: '', today: parseIsoDay(today), progress: () => {} };
}

/** A client's document about a view, with its live figures and its problems. */
export function written(datasets, view, settings, today) {
  const report = reportSchema.parse({
    title: 'Subject',
    genre: 'Document',
    hasCover: false,
    paper: 'A4',
    locale: 'en-GB',
    views: [view],
    blocks: [],
    document: settings,
  });
  const recipe = { report, branding: DEFAULT_BRANDING, pins: [], createdAt: today, preparedOn: today };
  return writeDocument(recipe, report.document, contextOf(datasets, today));
}

/** A view's exhibits. */
export function showAll(datasets, view, today = '2019-01-15') {
  return exhibitsOf(viewSchema.parse(view), contextOf(datasets, today));
}

/** The same by id. A table also has `cell(row, column)`, by their labels. */
export function show(datasets, view, today = undefined) {
  const withCells = (exhibit) => ({
    ...exhibit,
    cell: (row, column) =>
      exhibit.rows.find(({ label }) => label === row).values[
        column ? exhibit.columns.findIndex(({ label }) => label === column) : 0
      ],
  });
  return Object.fromEntries(showAll(datasets, view, today).map((exhibit) => [exhibit.id, withCells(exhibit)]));
}
