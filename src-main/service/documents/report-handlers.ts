import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../contract/basics/errors';
import { holding } from '../../contract/documents/document-check';
import type { Report, ReportFormat } from '../../contract/documents/report';
import { sourcesOf } from '../../contract/exhibits/view';
import type { ProducedFile, ReportRecipe } from '../../contract/library/entries';
import { folderFor, type HandlersOf, type ServiceContext } from '../context';
import { Drafter, reportFileName, type Draft, type DraftOptions } from '../issuing/issuing';
import { producedFile } from '../files/produced-file';
import { requireLibraryOnly, today } from '../stored-work/recipe';

function checked(report: Report): Report {
  requireLibraryOnly(report.views.flatMap(sourcesOf));
  return report;
}

export function draftOf(report: Report, context: ServiceContext, options: DraftOptions): Promise<Draft> {
  const { folder, lifecycle, quick, slow } = context;
  quick.restIfLarge();
  if (folder === undefined) return new Drafter(context.library).draft(checked(report), slow, options);
  return new Drafter(lifecycle.isOpen ? context.library : null, folder).draft(report, slow, options);
}

export function reportFile(
  report: Report,
  month: string | null | undefined,
  bytes: Uint8Array,
  format: ReportFormat = 'pdf',
): ProducedFile {
  return { ...producedFile('', format, bytes), name: reportFileName(report, month ?? null, format) };
}

/** The file to hand out, under its password. The archive keeps the document without the password. */
async function underPassword(
  { recipe, file, format = 'pdf' }: { recipe: ReportRecipe; file: Uint8Array; format?: ReportFormat },
  password: string | undefined,
  { slow, folder = '' }: ServiceContext,
): Promise<Uint8Array> {
  if (password === undefined) return file;
  if (format !== 'pdf') throw new InputError('Only a PDF can take a password.', 'Write it as a PDF.');
  return (await slow.run('report', { recipe, folder, password })).pdf;
}

export const reportHandlers: HandlersOf<'reports'> = {
  'reports.outline'({ report }, context, progress) {
    const folder = folderFor(report.views.flatMap(sourcesOf), context);
    return context.slow.run('outline', { report, folder, today: today() }, progress);
  },

  async 'reports.preview'({ report, format, password }, context, progress) {
    const draft = await draftOf(report, context, { progress, format });
    const [{ month, warnings, check, fields }, file] = [draft, await underPassword(draft, password, context)];
    return { file: reportFile(report, month, file, format), warnings, check, fields };
  },

  async 'reports.export'({ report, savedId, accepted = [], format, password }, context, progress) {
    const draft = await draftOf(report, context, { progress, format, savedId });
    const { check, month } = draft;
    if (holding(check.problems, accepted).length > 0) return { check, outgoing: null };
    const file = await underPassword(draft, password, context);
    const ticket = context.outbox.add([[draft, { savedId, accepted }]]);
    await setImmediate();
    return { check, outgoing: { file: reportFile(report, month, file, format), ticket } };
  },

  async 'reports.settle'({ ticket, isSaved }, { library, outbox }) {
    await outbox.settle(ticket, isSaved, library);
    return null;
  },

  'reports.saveMany': ({ reports }, { library }) =>
    library.transaction(() => ({ ids: reports.map((report) => library.plainItems.save('report', checked(report))) })),

  'reports.list': (filter, { library }) => library.reports.list(filter),

  'reports.tally': (filter, { library }) => library.catalogue.tally(filter),

  'reports.restated': ({ ids }, { checking }) => checking.run('restatements', { ids }),

  'reports.file'({ id }, { library }) {
    const { recipe, pdf } = library.reports.read(id);
    return reportFile(recipe.report, recipe.issue?.month, pdf, recipe.issue?.format);
  },

  async 'reports.remake'({ id, password }, context, progress) {
    const { library, slow } = context;
    const { recipe, pdf: issued } = library.reports.read(id);
    const { month, format } = recipe.issue ?? {};
    const { pdf, file = pdf } = await slow.run('report', { recipe, folder: '', format }, progress);
    const sent = await underPassword({ recipe, file, format }, password, context);
    return { file: reportFile(recipe.report, month, sent, format), isIdentical: issued.equals(file) };
  },
};
