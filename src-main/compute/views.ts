import { parseIsoMonth, type Day } from '../contract/calendar';
import type { Progress } from '../contract/calls';
import type { Exhibit } from '../contract/exhibit';
import type { DatasetPin } from '../contract/library';
import { splitReference, type DataSource, type Study } from '../contract/study';
import { isSlow, sourcesOf, type View, type ViewOf } from '../contract/view';
import { comparisonExhibits } from '../core/analyses/comparison-exhibits';
import { lookAheadNotes, methodNotes } from '../core/analyses/comparison-notes';
import { dataUsedBy, withDataNotes } from '../core/analyses/data-notes';
import { holdingsTable } from '../core/analyses/holdings';
import { profileExhibits } from '../core/analyses/profile';
import { seriesExhibits } from '../core/analyses/series-exhibits';
import { analyze } from '../core/evidence/analyze';
import { boardExhibits } from '../core/funds/board-exhibits';
import { fieldOf } from '../core/funds/field';
import { peerGroup } from '../core/funds/peer-group';
import { positionExhibits, staleWarnings } from '../core/positions/positions';
import { tradeExhibits } from '../core/positions/trades';
import { findColumn } from '../core/series/return-series';
import { compareStrategies } from '../core/study/comparison';
import { StudyData } from '../core/study/study-data';
import { StudyRun } from '../core/study/study-run';
import type { LoadedData, Workspace } from './workspace';

/** The circumstances in which a view is worked out. */
export interface Occasion {
  workspace: Workspace;
  /** Where file paths start. */
  folder: string;
  /** Against which data is judged stale. */
  today: Day;
  pins?: DatasetPin[];
  progress: Progress;
}

const HOLDINGS_LISTED = 10;

function loadIn({ workspace, folder, pins }: Occasion, source: DataSource): LoadedData {
  return workspace.load(source, folder, pins);
}

function dataOf(owner: Pick<Study, 'data'>, occasion: Occasion): StudyData {
  return new StudyData(owner, (key) => loadIn(occasion, owner.data[key]), occasion.workspace.results);
}

export function runOf(study: Study, occasion: Occasion): StudyRun {
  return new StudyRun(study, dataOf(study, occasion));
}

function studyExhibits(
  view: Extract<View, { study: Study }>,
  run: StudyRun,
  { today, progress }: Occasion,
): { exhibits: Exhibit[]; names: string[] } {
  if (view.kind === 'positions') return positionExhibits(run, today);
  if (view.kind === 'comparison')
    return {
      exhibits: comparisonExhibits(compareStrategies(run, view.strategies), HOLDINGS_LISTED),
      names: view.strategies,
    };
  const names = [view.strategy];
  if (view.kind === 'profile') return { exhibits: profileExhibits(run, view.strategy), names };
  if (view.kind === 'analysis')
    return { exhibits: analyze(run, view.strategy, view.analysis, view.options, progress), names };
  const entries = [run.result(view.strategy)];
  const own =
    view.kind === 'trades'
      ? [...staleWarnings(entries, today), ...tradeExhibits(entries[0], view.account)]
      : [holdingsTable(entries[0], view.month ? parseIsoMonth(view.month) : undefined)];
  return { exhibits: [...lookAheadNotes({ entries }), ...own, ...methodNotes({ run, entries })], names };
}

function universeExhibits({ board, part }: ViewOf<'universes'>, occasion: Occasion): Exhibit[] {
  const boardData = dataOf(board, occasion);
  const groups = board.universes.map((universe, place) =>
    peerGroup(universe, place, dataOf(universe, occasion), board, boardData),
  );
  const exhibits = boardExhibits(fieldOf(board, groups), part, boardData.series, occasion.progress);
  const used = board.universes.flatMap(({ data, members, benchmark, riskFree }) => [
    ...members.map(({ dataset, names }) => ({
      ...loadIn(occasion, data[dataset]),
      columns: names ? new Set(names) : null,
    })),
    ...[benchmark, riskFree].flatMap((reference) => {
      const parts = splitReference(reference ?? '');
      return parts && !members.some(({ dataset }) => dataset === parts.dataset)
        ? { ...loadIn(occasion, data[parts.dataset]), columns: new Set([parts.column]) }
        : [];
    }),
  ]);
  const rates =
    board.rates && board.currency
      ? [{ ...loadIn(occasion, board.data[board.rates.dataset]), columns: new Set<string>() }]
      : [];
  return withDataNotes(exhibits, [...used, ...rates]);
}

function workOut(view: View, occasion: Occasion): Exhibit[] {
  if (view.kind === 'universes') return universeExhibits(view, occasion);
  if (view.kind === 'series') {
    const loaded = loadIn(occasion, { library: view.dataset });
    return withDataNotes(seriesExhibits(loaded.dataset, findColumn(loaded.dataset.table, view.series)), [
      { ...loaded, columns: new Set([view.series]) },
    ]);
  }
  const { study } = view;
  const { exhibits, names } = studyExhibits(view, runOf(study, occasion), occasion);
  const extras =
    view.kind === 'analysis' || view.kind === 'profile' ? [study.benchmark ?? [], study.factors ?? []].flat() : [];
  return withDataNotes(
    exhibits,
    Array.from(dataUsedBy(study, [...names, ...extras]), ([key, columns]) => ({
      ...loadIn(occasion, study.data[key]),
      columns,
    })),
  );
}

/** A slow view is kept, so that exporting or reporting it does not work it out again. */
export function exhibitsOf(view: View, occasion: Occasion): Exhibit[] {
  if (!isSlow(view)) return workOut(view, occasion);
  const { workspace, pins } = occasion;
  const labels = sourcesOf(view).map(({ library }) => library && workspace.pinOf(library, pins));
  return workspace.results.keep(JSON.stringify(['view', view, labels]), () => workOut(view, occasion));
}
