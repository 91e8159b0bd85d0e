import { listed } from '../../contract/basics/wording';
import { sourcesOf, type View } from '../../contract/exhibits/view';
import type { ReportRecipe } from '../../contract/library/entries';
import { withLinksInPlace } from '../../contract/strategies/linked';
import type { DataSource } from '../../contract/strategies/study';
import { ifPossible } from '../../contract/basics/errors';
import { longNames } from '../../core/series/long-names';
import { dataUsedBy } from '../../core/study/data-used';
import { ALL_ACCOUNTS } from '../../display/firm-report';
import { Phrasebook } from '../../display/languages/phrasebook';
import { withReadersNames } from '../../display/made-up-names';
import { loadIn, type ViewContext } from '../workspace/view-context';

/** A strategy's study may have far more data than the strategy needs. */
function sourcesBehind(view: View): DataSource[] {
  if (view.kind !== 'profile') return sourcesOf(view);
  const study = withLinksInPlace(view.study);
  const used = ifPossible(() => dataUsedBy(study, [view.strategy, study.benchmark ?? []].flat()));
  return [...(used?.keys() ?? [])].flatMap((key) => study.data[key] ?? []);
}

/** What cannot be loaded is passed over, since the view that needs it says so itself. */
function longNamesIn(view: View, context: ViewContext): Map<string, string> {
  const datasets = [
    ...new Set(sourcesBehind(view).flatMap((each) => ifPossible(() => loadIn(context, each).dataset) ?? [])),
  ];
  // A series' own facts come last, and so win.
  const tables = datasets.toSorted((a, b) => a.table.columns.length - b.table.columns.length);
  return longNames(
    datasets.flatMap(({ table }) => table.columns),
    tables.flatMap(({ attributes }) => attributes ?? []),
  );
}

const universesIn = (view: View): string[] => ('board' in view ? view.board.universes.map(({ name }) => name) : []);

/**
 * A client's phrases, and the recipe with every name and title that Ballast generated translated into the client's
 * language.
 */
export function forReader(recipe: ReportRecipe, context: ViewContext): { recipe: ReportRecipe; words: Phrasebook } {
  const { report, branding } = recipe;
  const language = report.language ?? 'en';
  const known = longNamesIn(report.views[0], context);
  const words = new Phrasebook(language, report.locale, branding.phrases?.[language], known);
  const all = report.views.map((view) => withReadersNames(view, words));
  const isOfUniverses = report.title === listed(universesIn(report.views[0]));
  const own = report.title === ALL_ACCOUNTS ? words.say('firm.allAccounts') : words.name(all[0].renamed(report.title));
  const title = isOfUniverses ? words.list(universesIn(all[0].view)) : own;
  return { recipe: { ...recipe, report: { ...report, title, views: all.map(({ view }) => view) } }, words };
}
