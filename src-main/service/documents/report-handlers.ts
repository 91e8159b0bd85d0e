import { setImmediate } from 'node:timers/promises';
import type { Progress } from '../../contract/basics/progress';
import { holding } from '../../contract/documents/document-check';
import type { Report, ReportFormat } from '../../contract/documents/report';
import { sourcesOf } from '../../contract/exhibits/view';
import type { ProducedFile } from '../../contract/library/entries';
import { folderFor, type HandlersOf, type ServiceContext } from '../context';
import { Drafter, reportFileName, type Draft } from '../issuing/issuing';
import { producedFile } from '../files/produced-file';
import { requireLibraryOnly, today } from '../stored-work/recipe';

function checked(report: Report): Report {
  requireLibraryOnly(report.views.flatMap(sourcesOf));
  return report;
}

export function draftOf(
  report: Report,
  context: ServiceContext,
  progress?: Progress,
  format?: ReportFormat,
): Promise<Draft> {
  const { folder, lifecycle, slow } = context;
  if (folder === undefined) return new Drafter(context.library).draft(checked(report), slow, progress, format);
  return new Drafter(lifecycle.isOpen ? context.library : null, folder).draft(report, slow, progress, format);
}

export function reportFile(
  report: Report,
  month: string | null | undefined,
  bytes: Uint8Array,
  format: ReportFormat = 'pdf',
): ProducedFile {
  return { ...producedFile('', format, bytes), name: reportFileName(report, month ?? null, format) };
}

export const reportHandlers: HandlersOf<'reports'> = {
  'reports.outline'({ report }, context, progress) {
    const folder = folderFor(report.views.flatMap(sourcesOf), context);
    return context.slow.run('outline', { report, folder, today: today() }, progress);
  },

  async 'reports.preview'({ report, format }, context, progress) {
    const { pdf, file = pdf, warnings, check, fields } = await draftOf(report, context, progress, format);
    return { file: reportFile(report, check.month, file, format), warnings, check, fields };
  },

  async 'reports.export'({ report, savedId, accepted = [], format }, context, progress) {
    const draft = await draftOf(report, context, progress, format);
    const { check, pdf, file = pdf } = draft;
    if (holding(check.problems, accepted).length > 0) return { check, outgoing: null };
    const ticket = context.outbox.add([[draft, { savedId, accepted }]]);
    await setImmediate();
    return { check, outgoing: { file: reportFile(report, check.month, file, format), ticket } };
  },

  async 'reports.settle'({ ticket, isSaved }, { library, outbox }) {
    await outbox.settle(ticket, isSaved, library);
    return null;
  },

  'reports.saveMany': ({ reports }, { library }) =>
    library.transaction(() => ({ ids: reports.map((report) => library.plainItems.save('report', checked(report))) })),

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
