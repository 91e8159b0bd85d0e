import type { Runner } from '../../compute/jobs';
import { datedFileName, fileNameFor } from '../../contract/basics/file-name';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import type { DocumentFields } from '../../contract/documents/client-document';
import { warningOf, type DocumentCheck, type DocumentProblem } from '../../contract/documents/document-check';
import { otherClientsIn } from '../../compose/documents/other-clients';
import type { Report, ReportFormat } from '../../contract/documents/report';
import type { IssueRecord, ReportRecipe } from '../../contract/library/entries';
import { itemIn, type LibraryContents } from '../../contract/portfolios/contents';
import { lazy } from '../../core/caching';
import type { Library } from '../../store/library/library';
import { contentsOf } from '../stored-work/library-contents';
import { recipeFor, withLatest } from '../stored-work/recipe';

/** A document that has been made and checked, and is not yet issued. */
export interface Draft {
  recipe: ReportRecipe;
  pdf: Uint8Array;
  check: DocumentCheck;
  warnings: string[];
  fields?: DocumentFields;
  /** The slides or the workbook, if one was asked for. */
  file?: Uint8Array;
}

const NOTHING_STORED: LibraryContents = { datasets: [], studies: [], clients: [], portfolios: [], benchmarks: [] };

export type Approval = Pick<IssueRecord, 'savedId' | 'accepted'>;

function reportName({ title, genre, client }: Report): string {
  return [title, genre, client].filter(Boolean).join(' - ');
}

export function reportFileName(report: Report, month: string | null, extension = 'pdf'): string {
  const { title, genre, client = '', hasDatedName } = report;
  if (!hasDatedName || !month) return fileNameFor(reportName(report), extension);
  return datedFileName(
    [...new Set([genre, title])].filter((part) => part !== client).join(' - '),
    client,
    month,
    extension,
  );
}

/** A report of a deleted portfolio can still be made, as the portfolio last was. */
function deletedSubjects({ views }: Report, contents: () => LibraryContents): DocumentProblem[] {
  const gone = views.flatMap((view) =>
    'portfolioId' in view && view.portfolioId && !itemIn(contents().portfolios, view.portfolioId)
      ? (view.study.title ?? '')
      : [],
  );
  return [...new Set(gone)].map((title) => ({
    kind: 'deleted',
    message: `The portfolio ${quoted(title)} has been deleted.`,
    remedy: 'Restore it, or delete this report.',
    link: { to: 'report' },
    holds: true,
  }));
}

function otherClients(report: Report, contents: LibraryContents): DocumentProblem[] {
  return otherClientsIn(report, contents).map((name) => ({
    kind: 'other-client',
    message: `It shows a portfolio of ${quoted(name)}, and is not for that client.`,
    remedy: 'Take those exhibits out, or correct the client that it names.',
    link: { to: 'report' },
    holds: true,
  }));
}

/** Makes and checks documents from the library as it stands. Its portfolios and studies are read once for them all. */
export class Drafter {
  private readonly contents = lazy(() => (this.library ? contentsOf(this.library) : NOTHING_STORED));

  /** With a `folder`, a report is of the files there, as a command gives it. It then needs no library. */
  constructor(
    private readonly library: Library | null,
    private readonly folder?: string,
  ) {}

  async draft(report: Report, runner: Runner, progress?: Progress, format?: ReportFormat): Promise<Draft> {
    const recipe = this.recipeOf(report);
    const made = await runner.run('report', { recipe, folder: this.folder ?? '', format }, progress);
    const check = this.completed(made.check, report);
    return { ...made, recipe, check, warnings: check.problems.map(warningOf) };
  }

  /** The check alone, which is remembered for as long as nothing behind the document changes. */
  async check(report: Report, runner: Runner): Promise<DocumentCheck> {
    return this.completed(await runner.run('checkReport', { recipe: this.recipeOf(report) }), report);
  }

  private recipeOf(report: Report): ReportRecipe {
    const { library, folder, contents } = this;
    return recipeFor(library && folder === undefined ? withLatest(report, library, contents) : report, library);
  }

  private completed(check: DocumentCheck, report: Report): DocumentCheck {
    const own = [...otherClients(report, this.contents()), ...deletedSubjects(report, this.contents)];
    return { ...check, problems: [...own, ...check.problems] };
  }
}

/** To be called only once the document has been written. */
export function archive(library: Library, { recipe, pdf, check }: Draft, { savedId, accepted }: Approval): void {
  const problems = check.problems.map((problem) => ({ ...problem, link: undefined, repairable: undefined }));
  const chosen = problems.flatMap(({ holds, message }) => (holds && accepted.includes(message) ? message : []));
  const clientId = library.directory().clientOf(recipe.report);
  library.reports.add({ ...recipe, issue: { month: check.month, problems, savedId, clientId, accepted: chosen } }, pdf);
}
