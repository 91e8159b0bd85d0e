import { InputError } from '../contract/basics/errors';
import type { ClientSettings, ClientTemplate } from '../contract/exhibits/client-settings';
import { basesOf, type Exhibit } from '../contract/exhibits/exhibit';
import type { View, ViewOf } from '../contract/exhibits/view';
import type { ReportRecipe } from '../contract/library/entries';
import { withLinksInPlace } from '../contract/study/linked';
import type { DataSource } from '../contract/study/study';
import { dataUsedBy } from '../core/study/data-used';
import { Phrasebook } from '../display/languages/phrasebook';
import { combinedBasis } from '../display/record-labels';
import { asReported, assemble } from '../report/assemble';
import { noteProblems } from '../views/check/note-problems';
import { finishDocument, type WrittenDocument } from '../views/client/client-document';
import type { Brief, Draft } from '../views/client/drafting';
import { factsheet } from '../views/client/factsheet';
import { portfolioAsSubject, strategySubject } from '../views/client/factsheet-subjects';
import { proposal } from '../views/client/portfolio/proposal';
import { portfolioReview } from '../views/client/portfolio/review';
import { TRANSLATED_WARNINGS } from '../views/client/remarks';
import { UNIVERSE_WARNINGS, fundSelection } from '../views/client/selection/fund-selection';
import type { UsedSource } from '../views/client/small-print';
import { showPortfolios } from '../views/portfolio/shown-portfolios';
import { columnsUsed, rankedIn } from './universe-views';
import { loadIn, runOf, type ViewContext } from './view-context';
import { exhibitsOf } from './views';

interface Subject {
  draft: (brief: Brief) => Draft;
  sources: UsedSource[];
  /** The ids of the warnings that the draft tells in the client's words. */
  translated: readonly string[];
}

function usedSource(key: string, source: DataSource, columns: Set<string> | null, context: ViewContext): UsedSource {
  const { library } = source;
  const name = library === undefined ? null : context.workspace.pinOf(library, context.pins).name;
  return { ...loadIn(context, source), key: String(library ?? key), name, columns };
}

function studySubject(view: ViewOf<'profile' | 'portfolio'>, template: ClientTemplate, context: ViewContext): Subject {
  const run = runOf(view.study, context);
  const study = withLinksInPlace(view.study);
  const names = view.kind === 'profile' ? [view.strategy] : [view.own.strategy, view.current?.strategy, view.statement];
  const used = dataUsedBy(
    study,
    [...names, study.benchmark].filter((name) => name !== undefined),
  );
  return {
    draft: (brief) => {
      if (view.kind === 'profile') return factsheet(brief, strategySubject(run, view.strategy));
      if (template === 'factsheet') return factsheet(brief, portfolioAsSubject(run, view));
      return (template === 'proposal' ? proposal : portfolioReview)(brief, showPortfolios(run, view, true));
    },
    sources: Array.from(used, ([key, columns]) => usedSource(key, study.data[key], columns, context)),
    translated: TRANSLATED_WARNINGS,
  };
}

function universesSubject({ board }: ViewOf<'universes'>, context: ViewContext): Subject {
  const universes = rankedIn(board, context);
  return {
    draft: (brief) => fundSelection(brief, universes),
    sources: Array.from(columnsUsed(universes, context), ([key, columns]) =>
      usedSource(key, universes.study.data[key], columns, context),
    ),
    translated: UNIVERSE_WARNINGS,
  };
}

function subjectOf(view: View, { template }: ClientSettings, context: ViewContext): Subject {
  if (view.kind === 'universes' && template === 'fund-selection') return universesSubject(view, context);
  if (view.kind === 'portfolio' && template !== 'fund-selection') return studySubject(view, template, context);
  if (view.kind === 'profile' && template === 'factsheet') return studySubject(view, template, context);
  throw new InputError(
    `The template "${template}" cannot be made from this subject.`,
    'Make it again under Reports, New report.',
  );
}

/** A client's document, from a report that names a template. Its labels and its problems come from its subject's own view. */
export function writeDocument(
  recipe: ReportRecipe,
  settings: ClientSettings,
  context: ViewContext,
): WrittenDocument & { lastDate: string } {
  const { report, branding } = recipe;
  const reported = asReported(report.views[0], report);
  // Only a proposal shows the portfolio that its subject would replace.
  const view =
    reported.kind === 'portfolio' && settings.template !== 'proposal' ? { ...reported, current: undefined } : reported;
  const subject = subjectOf(view, settings, context);
  const own = exhibitsOf(view, context);
  const blocks = report.blocks.filter((block) => block.type === 'exhibit');
  const added = blocks.length > 0 ? assemble({ ...report, blocks }, (each) => exhibitsOf(each, context)) : null;
  const [basis, ...others] = basesOf(own);
  const whole = combinedBasis([basis, ...others, ...(added?.basis ? [added.basis] : [])]) ?? basis;
  const language = report.language ?? 'en';
  const words = new Phrasebook(language, report.locale, branding.phrases?.[language]);
  const brief = { report, settings, words, basis: { ...basis, subjects: whole.subjects } };
  const isUntranslated = (exhibit: Exhibit): boolean =>
    exhibit.type === 'note' && exhibit.tone === 'warning' && ![...subject.translated, 'simulated'].includes(exhibit.id);
  // A note on the data names its files and versions, and the document has its own list of sources.
  const exhibits = [...(added?.body ?? []), ...(added?.smallPrint ?? []).filter(({ id }) => id !== 'data')];
  const written = finishDocument(brief, subject.draft(brief), recipe, {
    sources: subject.sources,
    exhibits,
    untranslated: own.filter(isUntranslated),
  });
  return {
    ...written,
    lastDate: basis.lastDate,
    problems: [...written.problems, ...noteProblems(own), ...(added?.problems ?? [])],
  };
}
