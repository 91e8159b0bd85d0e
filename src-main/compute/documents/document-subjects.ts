import type { Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { RemedyLink } from '../../contract/documents/document-check';
import type { View, ViewOf } from '../../contract/exhibits/view';
import { splitReference, type DataSource, type Study } from '../../contract/strategies/study';
import { shortfallOfColumns } from '../../core/study/month-reached';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import type { LateSeries, SeriesRole } from '../../views/documents/check/late-data';
import type { StudyInDocument } from '../../views/documents/check/study-problems';
import { loadIn, runOf, type ViewContext } from '../workspace/view-context';

type StudyView = Extract<View, { study: Study }>;

const WITHOUT_BENCHMARK: string[] = ['comparison', 'holdings', 'positions', 'trades', 'live'];

function nameOf(source: DataSource, { workspace, pins }: ViewContext): string {
  return source.library === undefined ? (source.file ?? '') : workspace.pinOf(source.library, pins).name;
}

function subjectsOf(view: StudyView): string[] {
  if ('own' in view) return [view.current?.strategy ?? [], view.own.strategy].flat();
  if ('strategies' in view && view.strategies) return view.strategies;
  return 'strategy' in view ? [view.strategy] : view.study.strategies.map(({ name }) => name);
}

function linkOf(view: StudyView): RemedyLink | undefined {
  if ('portfolioId' in view && view.portfolioId) return { to: 'portfolio', portfolio: view.portfolioId };
  return 'studyId' in view && view.studyId ? { to: 'study', study: view.studyId } : undefined;
}

/** Nothing for what cannot be run, since the view that shows it says so itself. */
function resultsOf(run: StudyRun, reference: string): StrategyResult[] {
  try {
    const isStrategy = run.study.strategies.some(({ name }) => name === reference);
    const name = splitReference(reference)?.column ?? reference;
    return [isStrategy ? run.result(reference) : run.variant({ name, type: 'hold', of: reference })];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function othersOf(view: StudyView): StudyInDocument['others'] {
  const factors = view.kind === 'analysis' ? (view.study.factors ?? []) : [];
  return [
    ...('statement' in view && view.statement ? [{ reference: view.statement, role: 'statement' as const }] : []),
    ...factors.map((reference) => ({ reference, role: 'factor' as const })),
  ].filter(({ reference }) => !view.study.strategies.some(({ name }) => name === reference));
}

/** Views of one study are checked together. */
export function studiesIn(views: readonly View[], context: ViewContext): StudyInDocument[] {
  const byStudy = Map.groupBy(
    views.filter((view) => 'study' in view),
    ({ study }) => JSON.stringify(study),
  );
  return [...byStudy.values()].flatMap((own): StudyInDocument[] => {
    const run = runOf(own[0].study, context);
    const subjects = [...new Set(own.flatMap(subjectsOf))].flatMap((name) => resultsOf(run, name));
    const benchmark = own.every(({ kind }) => WITHOUT_BENCHMARK.includes(kind)) ? undefined : run.study.benchmark;
    if (subjects.length === 0) return [];
    return [
      {
        run,
        subjects,
        benchmark: benchmark === undefined ? undefined : resultsOf(run, benchmark).at(0),
        others: own.flatMap(othersOf),
        link: linkOf(own[0]),
        datasetName: (key) => nameOf(run.study.data[key], context),
      },
    ];
  });
}

/** `names` are the columns that count; without them, all do. */
function lateColumns(
  source: DataSource | undefined,
  [name, role]: [string, SeriesRole],
  names: readonly string[] | undefined,
  month: Month,
  context: ViewContext,
): LateSeries[] {
  if (!source) return [];
  const { table } = loadIn(context, source).dataset;
  const wanted = names && new Set(names);
  const columns = table.columns.filter(
    (each) => !wanted || [each.name, ...(each.aliases ?? [])].some((known) => wanted.has(known)),
  );
  const shortfall = shortfallOfColumns(table, columns, month);
  return shortfall ? [{ ...shortfall, name, role, source, datasetName: nameOf(source, context), holds: true }] : [];
}

/** A universe has funds that closed, so it is late only if all are. Each shortlisted fund must reach the month itself. */
function lateInUniverses({ board }: ViewOf<'universes'>, month: Month, context: ViewContext): LateSeries[] {
  const late = (data: Study['data'], reference: string | undefined, role: SeriesRole): LateSeries[] => {
    const parts = splitReference(reference ?? '');
    return parts ? lateColumns(data[parts.dataset], [parts.column, role], [parts.column], month, context) : [];
  };
  const { data, currency, rates, marked = [] } = board;
  return [
    ...board.universes.flatMap((universe) => [
      ...universe.members.flatMap(({ dataset, names }) => {
        const whole = lateColumns(universe.data[dataset], [universe.name, 'universe'], names, month, context);
        return whole.length > 0 ? whole : marked.flatMap((fund) => late(universe.data, `${dataset}/${fund}`, 'held'));
      }),
      ...late(universe.data, universe.benchmark, 'benchmark'),
      ...late(universe.data, universe.riskFree, 'cash'),
    ]),
    ...('riskFree' in board && typeof board.riskFree === 'string' ? late(data, board.riskFree, 'cash') : []),
    ...(currency && rates ? lateColumns(data[rates.dataset], [currency, 'rates'], undefined, month, context) : []),
  ];
}

/** The late data of the views that have no study. */
export function lateInOtherViews(views: readonly View[], month: Month, context: ViewContext): LateSeries[] {
  return views.flatMap((view) => {
    if (view.kind === 'series')
      return lateColumns({ library: view.dataset }, [view.series, 'held'], [view.series], month, context);
    return view.kind === 'universes' ? lateInUniverses(view, month, context) : [];
  });
}
