import { join } from 'node:path';
import { checkDocument } from '../../src-main/compute/documents/check-document';
import { writeDocument } from '../../src-main/compute/documents/write-document';
import { exhibitsOf } from '../../src-main/compute/views';
import { parseIsoDay } from '../../src-main/contract/basics/calendar';
import { itemsOf } from '../../src-main/contract/documents/client-document';
import { DEFAULT_BRANDING, reportSchema } from '../../src-main/contract/documents/report';
import { RecentValues } from '../../src-main/core/caching';
import { outlineOf } from '../../src-main/core/series/summary';
import { newCache } from '../../src-main/core/study/study-data';
import { renderPdf } from '../../src-main/report/pdf/render-pdf';
import { ROOT } from './places';

const byId = (all) => Object.fromEntries(all.map((each) => [each.id, each]));

/** Screens and clients' documents, as data, with `all` standing in for the library's datasets from number 1. */
export function libraryOf(all, preparedOn = '2025-04-10') {
  const datasets = all.map((dataset, place) => ({
    id: place + 1,
    name: `Data ${place + 1}`,
    version: 1,
    isDeleted: false,
    outline: outlineOf(dataset),
  }));
  const workspace = {
    load: ({ library }) => ({
      id: String(library),
      dataset: all[library - 1],
      label: '',
      remarks: [],
      isSimulated: false,
      findings: () => [],
    }),
    pinOf: (id) => datasets[id - 1],
    stored: (id) => ({ dataset: all[id - 1] }),
    library: () => ({ datasets: { list: () => datasets }, plainItems: { list: () => [] } }),
    results: newCache(),
    checks: new RecentValues(10),
  };
  const context = { workspace, folder: '', today: parseIsoDay(preparedOn), progress: () => {} };
  return {
    datasets,
    screen: (view) => byId(exhibitsOf(view, context)),
    paper(report) {
      const recipe = { report: reportSchema.parse(report), branding: DEFAULT_BRANDING, preparedOn };
      const { document, ...made } = writeDocument(recipe, report.document, context);
      const { problems } = checkDocument(recipe, made, context);
      return { items: byId(itemsOf(document.sections)), text: JSON.stringify(document), problems, fields: made.fields };
    },
    async pdf(report) {
      const recipe = { report, branding: DEFAULT_BRANDING, preparedOn, createdAt: preparedOn };
      const { document } = writeDocument(recipe, report.document, context);
      return (await renderPdf(recipe, document, join(ROOT, 'out/resources/fonts'))).pdf;
    },
  };
}
