import AdmZip from 'adm-zip';
import { isoDay } from '../contract/basics/calendar';
import type { Report } from '../contract/exhibits/report';
import { sourcesOf } from '../contract/exhibits/view';
import type { HandlersOf } from './context';
import { issue, issueAll, reportName } from './month-end';
import { producedFile } from './produced-file';
import { recipeFor, requireLibraryOnly, today, withLatest } from './recipe';

function checked(report: Report): Report {
  requireLibraryOnly(report.views.flatMap(sourcesOf));
  return report;
}

export const reportHandlers: HandlersOf<'reports'> = {
  'reports.outline': ({ report }, { slow }, progress) =>
    slow.run('outline', { report: checked(report), folder: '', today: today() }, progress),

  async 'reports.preview'({ report }, { library, slow }, progress) {
    const recipe = recipeFor(withLatest(checked(report), library), library);
    const { pdf, warnings, check } = await slow.run('report', { recipe, folder: '' }, progress);
    return { file: producedFile(reportName(report), 'pdf', pdf), warnings, check };
  },

  async 'reports.issue'({ report }, { library, slow }, progress) {
    const { pdf, warnings } = await issue(checked(report), library, slow, progress);
    return { file: producedFile(reportName(report), 'pdf', pdf), warnings };
  },

  async 'reports.issueAll'(_, { library, slow }, progress) {
    const archive = new AdmZip();
    const results = await issueAll(library, slow, (file, pdf) => archive.addFile(file, Buffer.from(pdf)), progress);
    return {
      results,
      file: archive.getEntryCount() > 0 ? producedFile(`Reports ${isoDay(today())}`, 'zip', archive.toBuffer()) : null,
    };
  },

  'reports.list': (_, { library }) => library.reports.list(),

  'reports.file'({ id }, { library }) {
    const { recipe, pdf } = library.reports.read(id);
    return producedFile(reportName(recipe.report), 'pdf', pdf);
  },

  async 'reports.remake'({ id }, { library, slow }, progress) {
    const { recipe, pdf: issued } = library.reports.read(id);
    const { pdf } = await slow.run('report', { recipe, folder: '' }, progress);
    return { file: producedFile(reportName(recipe.report), 'pdf', pdf), isIdentical: issued.equals(pdf) };
  },
};
