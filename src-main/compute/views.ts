import { parseIsoMonth } from '../contract/basics/calendar';
import { InputError } from '../contract/basics/errors';
import type { Exhibit } from '../contract/exhibits/exhibit';
import { isSlow, sourcesOf, type View, type ViewOf } from '../contract/exhibits/view';
import { withLinksInPlace } from '../contract/strategies/linked';
import type { Study } from '../contract/strategies/study';
import { findColumn } from '../core/series/columns';
import { dataUsedBy } from '../core/study/data-used';
import { StudyRun } from '../core/study/study-run';
import { reader } from '../display/languages/reader';
import { accountExhibits } from '../views/accounts/account-exhibits';
import { firmExhibits } from '../views/accounts/firm/firm-exhibits';
import { withDataNotes } from '../views/data/data-notes';
import { seriesExhibits } from '../views/data/series-exhibits';
import { analyze } from '../views/evidence/analyze';
import { analyzeSideBySide } from '../views/evidence/side-by-side';
import { portfolioExhibits } from '../views/portfolios/portfolio-exhibits';
import { compareStrategies } from '../views/strategies/comparison';
import { comparisonExhibits } from '../views/strategies/comparison-exhibits';
import { lookAheadNotes } from '../views/strategies/comparison-notes';
import { holdingsTable } from '../views/strategies/holdings';
import { liveExhibits, storedLiveExhibits } from '../views/strategies/live-record';
import { isOverZero, markedOverZero } from '../views/strategies/over-zero';
import { positionExhibits, staleWarnings } from '../views/strategies/positions';
import { profileExhibits } from '../views/strategies/profile';
import { cautionNotes, closingNotes } from '../views/strategies/result-notes';
import { tradeExhibits } from '../views/strategies/trades';
import { shownAccount } from './accounts/account-view';
import { shownFirm } from './accounts/firm-view';
import { paperView } from './evidence/paper-view';
import { universeView } from './funds/universe-views';
import { loadIn, runOf, type ViewContext } from './workspace/view-context';

const HOLDINGS_LISTED = 10;

function studyExhibits(
  view: Exclude<Extract<View, { study: Study }>, { kind: 'paper' }>,
  run: StudyRun,
  { today, progress }: ViewContext,
): { exhibits: Exhibit[]; names: string[] } {
  if (view.kind === 'portfolio') return portfolioExhibits(run, view, today);
  if (view.kind === 'positions') return positionExhibits(run, today);
  if (view.kind === 'comparison')
    return {
      exhibits: comparisonExhibits(compareStrategies(run, view.strategies), HOLDINGS_LISTED),
      names: view.strategies,
    };
  if (view.kind === 'analysis' && view.strategies && view.strategies.length > 1)
    return {
      exhibits: analyzeSideBySide(run, view.strategies, view.analysis, view.options, progress),
      names: view.strategies,
    };
  const names = [view.strategy];
  if (view.kind === 'live') return { exhibits: liveExhibits(run, view), names };
  if (view.kind === 'profile') return { exhibits: profileExhibits(run, view.strategy), names };
  if (view.kind === 'analysis')
    return { exhibits: analyze(run, view.strategy, view.analysis, view.options, progress), names };
  const entries = [run.result(view.strategy)];
  const own =
    view.kind === 'trades'
      ? [...staleWarnings(entries, today), ...tradeExhibits(run, entries[0], view.account)]
      : [holdingsTable(entries[0], view.month ? parseIsoMonth(view.month) : undefined)];
  return {
    exhibits: [
      ...lookAheadNotes({ entries }),
      ...cautionNotes(run, entries, { hasVerdicts: false }),
      ...own,
      ...closingNotes(run, entries),
    ],
    names,
  };
}

function workOut(view: View, context: ViewContext): Exhibit[] {
  if (view.kind === 'universes') return universeView(view, context);
  if (view.kind === 'account') return accountExhibits(shownAccount(view, context), view.part);
  if (view.kind === 'firm') return firmExhibits(shownFirm(view, context), view.part, view.only !== undefined);
  if (view.kind === 'paper') return paperView(view.study, context);
  if (view.kind === 'series') {
    const loaded = loadIn(context, { library: view.dataset });
    return withDataNotes(seriesExhibits(loaded.dataset, findColumn(loaded.dataset.table, view.series)), [
      { ...loaded, columns: new Set([view.series]) },
    ]);
  }
  const study = withLinksInPlace(view.study);
  const run = runOf(study, context);
  const { exhibits, names } = studyExhibits(view, run, context);
  const extras =
    view.kind === 'analysis' || view.kind === 'profile' ? [study.benchmark ?? [], study.factors ?? []].flat() : [];
  return withDataNotes(
    isOverZero(run, names) ? exhibits.map(markedOverZero) : exhibits,
    Array.from(dataUsedBy(study, [...names, ...extras]), ([key, columns]) => ({
      ...loadIn(context, study.data[key]),
      columns,
    })),
  );
}

function liveView(view: ViewOf<'live'>, context: ViewContext): Exhibit[] {
  try {
    return workOut(view, context);
  } catch (error) {
    if (error instanceof InputError) return storedLiveExhibits(view, error.problem);
    throw error;
  }
}

/** A slow view is kept, so that exporting or reporting it does not work it out again. */
export function exhibitsOf(view: View, context: ViewContext): Exhibit[] {
  if (view.kind === 'live') return liveView(view, context);
  if (!isSlow(view)) return workOut(view, context);
  const { workspace, pins } = context;
  const labels = sourcesOf(view).map(({ library }) => library && workspace.pinOf(library, pins));
  return workspace.results.keep(JSON.stringify(['view', view, labels, reader()]), () => workOut(view, context));
}
