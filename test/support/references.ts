import { readFileSync, readdirSync } from 'node:fs';
import Sqlite from 'better-sqlite3';
import { itemIn } from '../../src-main/contract/portfolios/contents';
import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { studyTitled } from './calls';
import { readPdf } from './pdf';
import { bytesOf, libraryContentsOf, openService } from './service';
import { monthsCsv, pricesOf } from './updating';

/** The files beside the library, and the library itself, that hold any of the marks. */
export function filesWith({ scratch }, ...marks) {
  const files = readdirSync(scratch.folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  return files.flatMap(({ name }) =>
    marks.some((mark) => readFileSync(scratch.path(name)).includes(mark)) ? name : [],
  );
}

/** The sample library with a dataset of the funds Alder, Birch and Cedar, and short ways to work on it. */
export async function libraryOfTrees() {
  const service = await openService();
  const { call, add } = service;
  const prices = monthsCsv({ Alder: pricesOf(1), Birch: pricesOf(2), Cedar: pricesOf(3) });
  const dataset = await add(prices, { name: 'Trees', choices: { values: 'prices' } });
  const save = async (kind, value, id) => (await call('documents.save', { kind, value, id })).id;
  return {
    ...service,
    dataset,
    save,
    read: async (kind, id) => itemIn(await call('documents.list', { kind }), id),
    studyOf: (...strategies) => ({ ...studyTitled('Woods'), data: { d: { library: dataset } }, strategies }),
    saveStudy: async (study, id) => (await call('studies.save', { study, id })).id,
    readStudy: async (id) => (await call('studies.list')).find((each) => each.id === id).study,
    rename: (series, name) => call('datasets.describeSeries', { id: dataset, series, details: { name } }),
    printed: async (report) => (await readPdf(bytesOf((await call('reports.preview', { report })).file))).text,

    /** A client with one portfolio, and its review, which is not saved. */
    async addClient(name, measurement = {}) {
      const client = { name, currency: 'USD', language: 'en', feeBps: 0 };
      const id = await save('client', client);
      const portfolio = await save('portfolio', {
        name: 'Current portfolio',
        client: id,
        allocations: [{ holdings: [{ item: { dataset, series: 'Alder' }, weight: 1 }] }],
        measurement,
      });
      const review = portfolioDocument(portfolioSubject(await libraryContentsOf(call), portfolio), client);
      return { id, item: { kind: 'client', id }, client, portfolio, review };
    },

    /** The JSON of every study, document and issued report, as it is on the disk. */
    storedWork() {
      const database = new Sqlite(service.libraryPath, { readonly: true });
      const all =
        'SELECT document FROM studies UNION ALL SELECT value FROM documents UNION ALL SELECT recipe FROM reports';
      const rows = database.prepare(all).pluck().all();
      database.close();
      return rows;
    },
  };
}

export const holding = (name, fund) => ({ name, type: 'hold', of: `d/${fund}` });
