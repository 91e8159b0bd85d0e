import type { Runner } from '../../compute/jobs';
import { accountIdsIn } from '../../contract/accounts/pinned-books';
import { lastDayOf, parseIsoDay, parseIsoMonth } from '../../contract/basics/calendar';
import { datedFileName, fileNameFor } from '../../contract/basics/file-name';
import type { Progress } from '../../contract/basics/progress';
import { quoted } from '../../contract/basics/wording';
import type { DocumentFields } from '../../contract/documents/client-document';
import { warningOf, type DocumentCheck, type DocumentProblem } from '../../contract/documents/document-check';
import { accountSeriesIn, otherClientsIn, shownViews } from '../../compose/documents/other-clients';
import type { Report, ReportFormat } from '../../contract/documents/report';
import type { IssueRecord, ReportRecipe } from '../../contract/library/entries';
import type { ItemKey } from '../../contract/library/items';
import { itemIn, type LibraryContents } from '../../contract/portfolios/contents';
import { ifPossible } from '../../contract/basics/errors';
import { keyOf } from '../../store/library/items';
import type { Library } from '../../store/library/library';
import { idReferencesOf } from '../../store/references/uses';
import { pinBooks } from '../stored-work/pin-books';
import { allPins, recipeFor, withLatest } from '../stored-work/recipe';
import { snapshotOf, type Snapshot } from '../stored-work/snapshot';

/** A document that has been made and checked, and is not yet issued. */
export interface Draft {
  recipe: ReportRecipe;
  format: ReportFormat;
  /** What goes out, in that format. */
  file: Uint8Array;
  check: DocumentCheck;
  /** The month that it is filed under. */
  month: string | null;
  warnings: string[];
  fields?: DocumentFields;
  /** The stored work that it was made from. */
  madeFrom: ItemKey[];
  /** Its id in the archive, if it is there already, byte for byte. */
  archivedAs?: number;
}

export interface DraftOptions {
  progress?: Progress;
  format?: ReportFormat;
  savedId?: number;
}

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
function deletedSubjects({ views }: Report, contents: LibraryContents): DocumentProblem[] {
  const gone = views.flatMap((view) =>
    'portfolioId' in view && view.portfolioId && !itemIn(contents.portfolios, view.portfolioId)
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

function deletedTemplate({ document }: Report, { templateOf }: Snapshot): DocumentProblem[] {
  if (!document?.templateId) return [];
  const template = templateOf(document.templateId);
  if (template && !template.isInBin) return [];
  const words = template
    ? {
        message: `The template ${quoted(template.value.name)} is in the bin.`,
        remedy: 'Restore it, or choose another.',
      }
    : {
        message: 'Its template has been erased, so it has the standard sections.',
        remedy: 'Choose another under Sections.',
      };
  return [{ kind: 'deleted', ...words, link: { to: 'report' }, holds: true }];
}

function otherClients(report: Report, { contents, accounts }: Snapshot): DocumentProblem[] {
  return otherClientsIn(report, { ...contents, accounts }).map((name) => ({
    kind: 'other-client',
    message: `It shows a portfolio or an account of ${quoted(name)}, and is not for that client.`,
    remedy: 'Take those exhibits out, or correct the client that it names.',
    link: { to: 'report' },
    holds: true,
  }));
}

function doubtsOfAccounts(report: Report, contents: LibraryContents): DocumentProblem[] {
  const used = new Set(shownViews(report).flatMap((view) => accountSeriesIn(view, contents)));
  return [...used].flatMap(({ name, keptFor }) =>
    (keptFor?.doubts ?? []).map((doubt): DocumentProblem => ({
      kind: 'books',
      message: `It uses the returns of ${quoted(name)}. ${doubt}`,
      remedy: 'Settle that under Clients.',
      link: keptFor && 'account' in keptFor.of ? { to: 'account', account: keptFor.of.account } : undefined,
      holds: true,
    })),
  );
}

/** A document that is issued with late data is filed under the month of its figures, whichever month was asked for. */
function monthToFile({ month, problems }: DocumentCheck, lastDate: string | undefined): string | null {
  const reached = lastDate?.slice(0, 7);
  return month && reached && reached < month && problems.some(({ holds }) => holds) ? reached : month;
}

/** Makes and checks documents, all from the library as it stood when this was created. */
export class Drafter {
  private readonly snapshot: Snapshot;

  /** With a `folder`, a report is of the files there, as a command gives it. It then needs no library. */
  constructor(
    private readonly library: Library | null,
    private readonly folder?: string,
  ) {
    this.snapshot = snapshotOf(library);
  }

  async draft(report: Report, runner: Runner, options: DraftOptions = {}): Promise<Draft> {
    return this.make(this.recipeOf(report), runner, options);
  }

  /** If nothing in it has changed since it was last issued, this returns that same document, with its original date. */
  async draftAgain(report: Report, runner: Runner, savedId: number): Promise<Draft> {
    const recipe = this.recipeOf(report);
    const archivedAs = this.library?.catalogue.lastIssueOf(savedId, report.asOf);
    const last = archivedAs && ifPossible(() => this.library?.reports.read(archivedAs));
    // With no month stated, the day decides whether the data is late.
    if (last && (report.asOf ?? last.recipe.preparedOn === recipe.preparedOn)) {
      const { createdAt, preparedOn } = last.recipe;
      const again = await this.make({ ...recipe, createdAt, preparedOn }, runner, { savedId });
      if (last.pdf.equals(again.file)) return { ...again, archivedAs };
    }
    return this.make(recipe, runner, { savedId });
  }

  /** The check alone, which is remembered for as long as nothing behind the document changes. */
  async check(report: Report, runner: Runner): Promise<DocumentCheck> {
    const recipe = this.recipeOf(report);
    const client = this.library?.directory().clientOf(report);
    return this.completed(await runner.run('checkReport', { recipe }), recipe, client, runner);
  }

  private async make(
    recipe: ReportRecipe,
    runner: Runner,
    { progress, format = 'pdf', savedId }: DraftOptions,
  ): Promise<Draft> {
    const client = this.library?.directory().clientOf(recipe.report);
    const madeFrom = this.workBehind(recipe, client, savedId);
    const made = await runner.run('report', { recipe, folder: this.folder ?? '', format }, progress);
    const check = await this.completed(made.check, recipe, client, runner);
    const [month, warnings] = [monthToFile(check, made.lastDate), check.problems.map(warningOf)];
    return {
      recipe: made.kept ?? recipe,
      format,
      file: made.file ?? made.pdf,
      check,
      month,
      warnings,
      fields: made.fields,
      madeFrom,
    };
  }

  private workBehind({ report, books }: ReportRecipe, client = 0, savedId = 0): ItemKey[] {
    const keys: ItemKey[] = [
      { kind: 'report', id: savedId },
      { kind: 'client', id: client },
      ...accountIdsIn(books).map((id) => ({ kind: 'clientAccount' as const, id })),
      ...idReferencesOf({ kind: 'report', value: report }),
    ];
    return keys.filter((key) => this.snapshot.keys.has(keyOf(key)));
  }

  private recipeOf(report: Report): ReportRecipe {
    const { library, folder, snapshot } = this;
    return recipeFor(library && folder === undefined ? withLatest(report, snapshot) : report, snapshot);
  }

  /**
   * The breaks in the client's accounts that the document does not show. The document's own check covers the others.
   */
  private async breaksElsewhere(
    { books, preparedOn }: ReportRecipe,
    client: number | undefined,
    month: string | null,
    runner: Runner,
  ): Promise<DocumentProblem[]> {
    const [{ snapshot }, shown] = [this, accountIdsIn(books)];
    const others = snapshot.accounts.filter(
      ({ id, value }) => client && value.client === client && !shown.includes(id),
    );
    if (others.length === 0) return [];
    return runner.run('breaksHolding', {
      books: pinBooks(
        others.map(({ id }) => ({ account: id })),
        snapshot,
      ),
      pins: allPins(snapshot),
      day: month ? lastDayOf(parseIsoMonth(month)) : parseIsoDay(preparedOn),
    });
  }

  private async completed(
    check: DocumentCheck,
    recipe: ReportRecipe,
    client: number | undefined,
    runner: Runner,
  ): Promise<DocumentCheck> {
    const { report } = recipe;
    const { contents } = this.snapshot;
    const own = [
      ...doubtsOfAccounts(report, contents),
      ...otherClients(report, this.snapshot),
      ...(await this.breaksElsewhere(recipe, client, check.month, runner)),
      ...deletedSubjects(report, contents),
      ...deletedTemplate(report, this.snapshot),
    ];
    return { ...check, problems: [...own, ...check.problems] };
  }
}

export function isAnyErased(keys: readonly ItemKey[], library: Library): boolean {
  return keys.some((key) => library.items.birthmarkOf(key) === undefined);
}

/** Call it only once the document has been written. It does not bring back anything that was erased meanwhile. */
export function archive(library: Library, draft: Draft, { savedId, accepted }: Approval): void {
  const { recipe, file, format, check, month, madeFrom, archivedAs } = draft;
  if (archivedAs !== undefined) return;
  const problems = check.problems.map((problem) => ({ ...problem, link: undefined, repairable: undefined }));
  const chosen = problems.flatMap(({ holds, message }) => (holds && accepted.includes(message) ? message : []));
  library.transaction(() => {
    if (isAnyErased(madeFrom, library)) return;
    const clientId = library.directory().clientOf(recipe.report);
    const issue = { month, problems, clientId, accepted: chosen, ...(format === 'pdf' ? { savedId } : { format }) };
    library.reports.add({ ...recipe, issue }, file);
  });
}
