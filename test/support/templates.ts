import { portfolioSubject } from '../../src-main/compose/portfolios/portfolio-subject';
import { USUAL_SCREEN } from '../../src-main/contract/funds/fund-screen';
import { portfolioDocument } from '../../src-main/display/portfolio-report';
import { STUDY_TEMPLATES, selectionDocument } from '../../src-main/display/templates';
import { readPdf } from './pdf';
import { bytesOf, openService } from './service';

/** The four templates on the sample, and ways to make any report. */
export async function withTemplates() {
  const service = await openService();
  const { call } = service;
  const list = (kind) => call('documents.list', { kind });
  const [datasets, studies] = [await call('datasets.list'), await call('studies.list')];
  const contents = {
    datasets,
    studies,
    clients: await list('client'),
    portfolios: await list('portfolio'),
    benchmarks: await list('benchmark'),
  };
  const [review, proposal] = contents.portfolios.map(({ id }) =>
    portfolioDocument(portfolioSubject(contents, id), contents.clients[0].value),
  );
  const universes = (await list('universe')).map(({ value }) => value);
  const board = {
    data: {},
    years: 3,
    universes,
    needsCash: true,
    screen: USUAL_SCREEN,
    marked: ['C Fund', 'L 2040', 'L 2065'],
  };
  const [{ id: studyId, study }] = studies;
  return {
    ...service,
    study,
    templates: {
      factsheet: STUDY_TEMPLATES.factsheet({ study, studyId, strategy: 'Volatility target' }),
      review,
      proposal,
      selection: selectionDocument({ board }),
    },
    async pdfOf(report) {
      const { file, check } = await call('reports.preview', { report });
      return { ...(await readPdf(bytesOf(file))), problems: check.problems };
    },
    fileOf: async (report, format) => bytesOf((await call('reports.export', { report, format })).outgoing.file),
  };
}
