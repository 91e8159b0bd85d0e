import { replayedIn } from '../../compose/documents/other-clients';
import { isCompositeOwner } from '../../contract/accounts/firm';
import { InputError } from '../../contract/basics/errors';
import type { ClientSettings, ClientTemplate } from '../../contract/documents/client-settings';
import { basesOf, type Exhibit } from '../../contract/exhibits/exhibit';
import { candidatesOf, type View, type ViewOf } from '../../contract/exhibits/view';
import type { Report } from '../../contract/documents/report';
import type { ReportRecipe } from '../../contract/library/entries';
import { withLinksInPlace } from '../../contract/strategies/linked';
import type { DataSource } from '../../contract/strategies/study';
import { dataUsedBy } from '../../core/study/data-used';
import type { StudyRun } from '../../core/study/study-run';
import { ResearchWords, readBy } from '../../display/languages/reader';
import { combinedBasis } from '../../display/record-labels';
import { asReported, assemble } from '../../report/assemble';
import { UNSETTLED, accountNotes } from '../../views/accounts/account-exhibits';
import type { ShownAccount } from '../../views/accounts/shown-account';
import { recoloured } from '../../views/building/exhibits';
import { accountReview } from '../../views/documents/account/account-review';
import { noteProblems } from '../../views/documents/check/note-problems';
import { finishDocument, type WrittenDocument } from '../../views/documents/client-document';
import type { Brief, Draft } from '../../views/documents/drafting';
import { factsheet, type FactsheetSubject } from '../../views/documents/factsheet';
import { portfolioAsSubject, strategySubject } from '../../views/documents/factsheet-subjects';
import { firmOverview } from '../../views/documents/firm/firm-overview';
import { decisionPaper } from '../../views/documents/portfolio/decision-paper';
import { proposal } from '../../views/documents/portfolio/proposal';
import { portfolioReview } from '../../views/documents/portfolio/review';
import { TRANSLATED_WARNINGS } from '../../views/documents/remarks';
import { researchDocument } from '../../views/documents/research-document';
import { fundSelection } from '../../views/documents/selection/fund-selection';
import { universesSideBySide } from '../../views/documents/selection/side-by-side';
import { UNIVERSE_WARNINGS } from '../../views/documents/selection/universe-words';
import { inFirmColour } from '../../views/documents/research-sections';
import type { UsedSource } from '../../views/documents/small-print';
import { showPortfolios } from '../../views/portfolios/shown-portfolios';
import { shownAccount } from '../accounts/account-view';
import { shownFirm } from '../accounts/firm-view';
import { columnsUsed, rankedIn } from '../funds/universe-views';
import { loadIn, runOf, type ViewContext } from '../workspace/view-context';
import { exhibitsOf } from '../views';
import { exhibitsFor, forClient, untranslatedProblems } from './client-exhibits';
import { placedExhibits } from './placed-exhibits';
import { forReader } from './readers-report';

type Written = Omit<WrittenDocument, 'fields'> & Partial<WrittenDocument> & { lastDate?: string };

interface DocumentSubject {
  draft: (brief: Brief) => Draft;
  sources: UsedSource[];
  /** The ids of the warnings that the draft tells in the client's words. */
  translated: readonly string[];
  /** Its view's notes, where they can be had without the rest of the view. */
  notes?: Exhibit[];
}

function usedSource(key: string, source: DataSource, columns: Set<string> | null, context: ViewContext): UsedSource {
  const { library } = source;
  const name = library === undefined ? null : context.workspace.pinOf(library, context.pins).name;
  const loaded = loadIn(context, source);
  // Statements that were imported together are named after the first, which may be another client's.
  const namesAnother = loaded.dataset.table.columns.some(({ account, name: own, aliases = [] }) => {
    const names = [own, ...aliases];
    return account && columns && !names.some((each) => columns.has(each)) && names.some((each) => name?.includes(each));
  });
  return { ...loaded, key: String(library ?? key), name: namesAnother ? null : name, columns };
}

/** The composite whose returns a strategy holds as they are. */
function compositeHeld(run: StudyRun, name: string, context: ViewContext): FactsheetSubject['composite'] {
  const { layers, sources } = run.backtest(name).series.origin;
  const ids = layers.every(({ type }) => type === 'hold')
    ? sources().flatMap(({ datasetKey }) => run.study.data[datasetKey].library ?? [])
    : [];
  const datasets = ids.length === 1 ? context.workspace.library().datasets.list() : [];
  const of = datasets.find(({ id }) => id === ids[0])?.keptFor?.of;
  return of && isCompositeOwner(of) ? { of, table: loadIn(context, { library: ids[0] }).dataset.table } : undefined;
}

function replayedAccount(report: Report, context: ViewContext): ((currency: string) => ShownAccount) | undefined {
  const given = replayedIn(report);
  const view = given && asReported(given, report);
  return view?.kind === 'account' ? (currency) => shownAccount({ ...view, currency }, context) : undefined;
}

function studySubject(
  view: ViewOf<'profile' | 'portfolio'>,
  template: ClientTemplate,
  context: ViewContext,
): DocumentSubject {
  const run = runOf(view.study, context);
  const study = withLinksInPlace(view.study);
  const names =
    view.kind === 'profile'
      ? [view.strategy]
      : [view.own.strategy, view.current?.strategy, view.statement, ...candidatesOf(view)];
  const used = dataUsedBy(
    study,
    [...names, study.benchmark].filter((name) => name !== undefined),
  );
  return {
    draft: (brief) => {
      if (view.kind === 'profile')
        return factsheet(brief, {
          ...strategySubject(run, view.strategy),
          composite: compositeHeld(run, view.strategy, context),
        });
      if (template === 'factsheet') return factsheet(brief, portfolioAsSubject(run, view));
      if (template === 'decision-paper') return decisionPaper(brief, run, view, replayedAccount(brief.report, context));
      return template === 'proposal'
        ? proposal(brief, showPortfolios(run, view, true))
        : portfolioReview(brief, showPortfolios(run, view, true, 'record'));
    },
    sources: Array.from(used, ([key, columns]) => usedSource(key, study.data[key], columns, context)),
    translated: TRANSLATED_WARNINGS,
  };
}

function universesSubject({ board }: ViewOf<'universes'>, context: ViewContext): DocumentSubject {
  const universes = rankedIn(board, context);
  return {
    draft: (brief) =>
      (brief.settings.template === 'side-by-side' ? universesSideBySide : fundSelection)(brief, universes),
    sources: Array.from(columnsUsed(universes, context), ([key, columns]) =>
      usedSource(key, universes.study.data[key], columns, context),
    ),
    translated: UNIVERSE_WARNINGS,
  };
}

function accountSubject(view: ViewOf<'account'>, context: ViewContext): DocumentSubject {
  const shown = shownAccount(view, context);
  return {
    draft: (brief) => accountReview(brief, shown),
    // An account is valued at closes, so findings about a series' returns are not listed with its sources.
    sources: shown.datasets.map((library) => usedSource('', { library }, new Set(), context)),
    translated: ['account-closed'],
    notes: accountNotes(shown),
  };
}

function firmSubject(view: ViewOf<'firm'>, context: ViewContext): DocumentSubject {
  const shown = shownFirm({ ...view, part: 'overview' }, context);
  return {
    draft: (brief) => firmOverview(brief, shown),
    sources: shown.datasets.map((library) => usedSource('', { library }, new Set(), context)),
    translated: ['made-up-accounts', 'accounts-left-out', UNSETTLED],
  };
}

function subjectOf(view: View, { template }: ClientSettings, context: ViewContext): DocumentSubject {
  const isOfUniverses = template === 'fund-selection' || template === 'side-by-side';
  if (view.kind === 'universes' && isOfUniverses) return universesSubject(view, context);
  if (view.kind === 'account' && template === 'account-review') return accountSubject(view, context);
  if (view.kind === 'firm' && template === 'firm-overview') return firmSubject(view, context);
  if (view.kind === 'portfolio' && !isOfUniverses && template !== 'account-review' && template !== 'firm-overview')
    return studySubject(view, template, context);
  if (view.kind === 'profile' && template === 'factsheet') return studySubject(view, template, context);
  throw new InputError(
    `The template "${template}" cannot be made from this subject.`,
    'Make it again under Reports, New report.',
  );
}

function distinct(all: readonly Exhibit[]): Exhibit[] {
  return [...new Map(all.map((each) => [JSON.stringify(each), each])).values()];
}

/** Its labels and its problems come from its subject's own view. */
export function writeDocument(
  given: ReportRecipe,
  settings: ClientSettings,
  context: ViewContext,
): WrittenDocument & { lastDate: string } {
  const { recipe, words } = forReader(given, context);
  const { report } = recipe;
  const reported = asReported(report.views[0], report);
  // Only a proposal shows the portfolio that its subject would replace.
  const view =
    reported.kind === 'portfolio' && settings.template !== 'proposal' ? { ...reported, current: undefined } : reported;
  const subject = subjectOf(view, settings, context);
  const own = subject.notes ?? exhibitsOf(view, context);
  const blocks = report.blocks.filter((block) => block.type === 'exhibit');
  const screens: Exhibit[] = [];
  const colourFor = inFirmColour([view]);
  const assembled = (part: Report): ReturnType<typeof assemble> =>
    assemble(part, (each) => {
      const { exhibits, onScreen } = forClient(each, words, own, context);
      screens.push(...onScreen);
      return exhibits.map((exhibit) => recoloured(exhibit, colourFor));
    });
  const added = blocks.length > 0 ? assembled({ ...report, blocks }) : null;
  const placed = placedExhibits(report, settings, assembled);
  const more = [added ?? [], ...placed.made.values()].flat();
  const [basis, ...others] = basesOf(own);
  const whole = combinedBasis([basis, ...others, ...more.flatMap((each) => each.basis ?? [])]) ?? basis;
  const brief = { report, settings, words, basis: { ...basis, subjects: whole.subjects } };
  const isUntranslated = (exhibit: Exhibit): boolean =>
    exhibit.type === 'note' && exhibit.tone === 'warning' && ![...subject.translated, 'simulated'].includes(exhibit.id);
  const exhibits = [...(added?.body ?? []), ...distinct(more.flatMap(({ smallPrint }) => smallPrint))];
  const told = new Set(exhibits.map((each) => JSON.stringify(each)));
  const isNotToldYet = (each: Exhibit): boolean =>
    each.type !== 'note' || each.tone !== 'warning' || told.size < told.add(JSON.stringify(each)).size;
  const written = readBy(words, () =>
    finishDocument(brief, subject.draft(brief), recipe, {
      sources: subject.sources,
      exhibits,
      placed: new Map(Array.from(placed.made, ([id, { body }]) => [id, body.filter(isNotToldYet)])),
      untranslated: own.filter(isUntranslated),
    }),
  );
  return {
    ...written,
    lastDate: basis.lastDate,
    problems: [
      ...written.problems,
      ...noteProblems([...own, ...screens]),
      ...more.flatMap(({ problems }) => problems),
      ...placed.problems,
      ...untranslatedProblems(
        more.flatMap(({ body, smallPrint }) => [...body, ...smallPrint]),
        words,
      ),
    ],
  };
}

/** A report that names a template is a client's document. Any other is a run of exhibits, in English. */
export function writeReport(recipe: ReportRecipe, context: ViewContext): Written {
  const { report } = recipe;
  if (report.document) return writeDocument(recipe, report.document, context);
  const words = new ResearchWords(report.locale);
  const content = assemble(report, (view) => exhibitsFor(words, view, context));
  return {
    document: researchDocument(recipe, content, words),
    problems: content.problems,
    lastDate: content.basis?.lastDate,
  };
}
