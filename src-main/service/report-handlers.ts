import { setImmediate } from 'node:timers/promises';
import { isoDay } from '../contract/basics/calendar';
import { holding } from '../contract/exhibits/document-check';
import type { Report, ReportFormat } from '../contract/exhibits/report';
import { sourcesOf } from '../contract/exhibits/view';
import type { ProducedFile } from '../contract/library/entries';
import type { HandlersOf } from './context';
import { Drafter, archive, reportFileName } from './issuing';
import { issueAll } from './month-end';
import { producedFile, zipOf } from './produced-file';
import { requireLibraryOnly, today } from './recipe';

function checked(report: Report): Report {
  requireLibraryOnly(report.views.flatMap(sourcesOf));
  return report;
}

function reportFile(
  report: Report,
  month: string | null | undefined,
  bytes: Uint8Array,
  format: ReportFormat = 'pdf',
): ProducedFile {
  return { ...producedFile('', format, bytes), name: reportFileName(report, month ?? null, format) };
}

export const reportHandlers: HandlersOf<'reports'> = {
  'reports.outline': ({ report }, { slow }, progress) =>
    slow.run('outline', { report: checked(report), folder: '', today: today() }, progress),

  async 'reports.preview'({ report }, { library, slow }, progress) {
    const { pdf, warnings, check, fields } = await new Drafter(library).draft(checked(report), slow, progress);
    return { file: reportFile(report, check.month, pdf), warnings, check, fields };
  },

  async 'reports.export'({ report, savedId, accepted = [], format }, { library, slow, outbox }, progress) {
    const draft = await new Drafter(library).draft(checked(report), slow, progress, format);
    const { check, pdf, file = pdf } = draft;
    if (holding(check.problems, accepted).length > 0) return { check, outgoing: null };
    const ticket = outbox.add([[draft, { savedId, accepted }]]);
    await setImmediate();
    return { check, outgoing: { file: reportFile(report, check.month, file, format), ticket } };
  },

  async 'reports.settle'({ ticket, isSaved }, { library, outbox }) {
    await outbox.settle(ticket, isSaved, library);
    return null;
  },

  async 'reports.issue'({ report }, { library, slow }, progress) {
    const draft = await new Drafter(library).draft(checked(report), slow, progress);
    // Receiving a large PDF, storing it and sending it on each take a while, so other calls get a turn in between.
    await setImmediate();
    archive(library, draft, { accepted: [] });
    await setImmediate();
    return { file: reportFile(report, draft.check.month, draft.pdf), warnings: draft.warnings };
  },

  async 'reports.issueAll'(_, { library, slow }, progress) {
    const files: [string, Uint8Array][] = [];
    const results = await issueAll(library, {
      runners: [slow],
      progress,
      deliver(file, draft, approval) {
        archive(library, draft, approval);
        files.push([file, draft.pdf]);
      },
    });
    return { results, file: files.length > 0 ? await zipOf(`Reports ${isoDay(today())}`, files) : null };
  },

  'reports.saveMany': ({ reports }, { library }) =>
    library.transaction(() => ({ ids: reports.map((report) => library.documents.save('report', checked(report))) })),

  'reports.list': (_, { library }) => library.reports.list(),

  'reports.restated': ({ ids }, { checking }) => checking.run('restatements', { ids }),

  'reports.file'({ id }, { library }) {
    const { recipe, pdf } = library.reports.read(id);
    return reportFile(recipe.report, recipe.issue?.month, pdf);
  },

  async 'reports.remake'({ id }, { library, slow }, progress) {
    const { recipe, pdf: issued } = library.reports.read(id);
    const { pdf } = await slow.run('report', { recipe, folder: '' }, progress);
    return { file: reportFile(recipe.report, recipe.issue?.month, pdf), isIdentical: issued.equals(pdf) };
  },
};
