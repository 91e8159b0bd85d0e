import { MONTHS_PER_YEAR, type Month } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Column, Table } from '../../contract/data/dataset';
import type { DocumentProblem, RemedyLink } from '../../contract/documents/document-check';
import { candidatesOf, type View, type ViewOf } from '../../contract/exhibits/view';
import { splitReference, type DataSource, type Study } from '../../contract/strategies/study';
import { lazy, memoised } from '../../core/caching';
import { MonthEndJudge } from '../../core/series/late-month-ends';
import { range } from '../../core/stats/basics/range';
import { shortfallOfColumns } from '../../core/study/month-reached';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import {
  lateDataProblems,
  lateEndProblems,
  type LateEnd,
  type SeriesRole,
  type UsedSeries,
} from '../../views/building/late-data';
import type { StudyInDocument } from '../../views/documents/check/study-problems';
import { loadIn, runOf, type ViewContext } from '../workspace/view-context';
import { witnessesFor } from '../workspace/witnesses';

type StudyView = Extract<View, { study: Study }>;

const WITHOUT_BENCHMARK: string[] = ['comparison', 'holdings', 'positions', 'trades', 'live'];
const MONTHS_SHOWN = [0, 1, 3, 12, 36, 60, 120];
const YEARS_SHOWN = 5;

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

/** Gives nothing for a study that cannot be run, since its view reports that itself. */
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
    ...candidatesOf(view).map((reference) => ({ reference, role: 'held' as const })),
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
        witnesses: memoised((key: string) => witnessesFor(run.study.data[key], Object.values(run.study.data), context)),
      },
    ];
  });
}

/** Some columns of a dataset, which are late only if all of them are. */
interface UsedColumns extends UsedSeries {
  table: Table;
  columns: Column[];
}

/** `names` are the columns that count; without them, all do. */
function usedColumns(
  source: DataSource | undefined,
  [name, role]: [string, SeriesRole],
  names: readonly string[] | undefined,
  context: ViewContext,
): UsedColumns[] {
  if (!source) return [];
  const { table } = loadIn(context, source).dataset;
  const wanted = names && new Set(names);
  const columns = table.columns.filter(
    (each) => !wanted || [each.name, ...(each.aliases ?? [])].some((known) => wanted.has(known)),
  );
  return [{ name, role, source, datasetName: nameOf(source, context), holds: true, table, columns }];
}

/** A universe has funds that closed, so it is late only if all are. Each shortlisted fund must reach the month itself. */
function usedInUniverses({ board }: ViewOf<'universes'>, context: ViewContext): UsedColumns[] {
  const one = (data: Study['data'], reference: string | undefined, role: SeriesRole): UsedColumns[] => {
    const parts = splitReference(reference ?? '');
    return parts ? usedColumns(data[parts.dataset], [parts.column, role], [parts.column], context) : [];
  };
  const { data, currency, rates, marked = [] } = board;
  return [
    ...board.universes.flatMap((universe) => [
      ...universe.members.flatMap(({ dataset, names }) => [
        ...usedColumns(universe.data[dataset], [universe.name, 'universe'], names, context),
        ...marked.flatMap((fund) => one(universe.data, `${dataset}/${fund}`, 'held')),
      ]),
      ...one(universe.data, universe.benchmark, 'benchmark'),
      ...one(universe.data, universe.riskFree, 'cash'),
    ]),
    ...('riskFree' in board && typeof board.riskFree === 'string' ? one(data, board.riskFree, 'cash') : []),
    ...(currency && rates ? usedColumns(data[rates.dataset], [currency, 'rates'], undefined, context) : []),
  ];
}

/** What is said of a whole universe is not said again of its shortlisted funds. */
function withoutRepeats<Late extends UsedSeries & { lastDay: number }>(all: readonly Late[]): Late[] {
  const keyOf = ({ source, lastDay }: Late): string => JSON.stringify([source, lastDay]);
  const ofUniverses = new Set(all.filter(({ role }) => role === 'universe').map(keyOf));
  return all.filter((each) => each.role !== 'held' || !ofUniverses.has(keyOf(each)));
}

/** At the ends of the periods over which funds are shown and ranked. Several columns are judged as one series. */
function lateEndsOf({ table, columns, ...used }: UsedColumns, month: Month, context: ViewContext): LateEnd[] {
  if (columns.length === 0) return [];
  const latest = (_: number, row: number): number =>
    columns.find(({ values }) => !Number.isNaN(values[row]))?.values[row] ?? NaN;
  const monthEnds = columns.flatMap((column) => column.monthEnds ?? []);
  const earlyDays = columns[0].earlyDays?.filter((day) => columns.every((column) => column.earlyDays?.includes(day)));
  const merged = { ...columns[0], values: columns[0].values.map(latest), monthEnds, earlyDays };
  const judge = new MonthEndJudge(
    table,
    merged,
    lazy(() => witnessesFor(used.source, [used.source], context)),
  );
  const yearEnds = range(0, YEARS_SHOWN).map(
    (years) => month - (month % MONTHS_PER_YEAR) - 1 - years * MONTHS_PER_YEAR,
  );
  return [...new Set([...MONTHS_SHOWN.map((count) => month - count), ...yearEnds])].flatMap((each) => {
    const end = judge.lateEndOf(each);
    if (!end) return [];
    const row = table.dates.findIndex((day) => day >= end.lastDay);
    const priced = columns.filter(({ values }) => !Number.isNaN(values[row]));
    return { ...used, ...end, columns: priced.map(({ name }) => name) };
  });
}

/** The late data of the views that have no study. Data must reach `month` only if the report states it. */
export function lateInOtherViews(
  views: readonly View[],
  month: Month,
  isStated: boolean,
  context: ViewContext,
): DocumentProblem[] {
  const used = views.flatMap((view) => {
    if (view.kind === 'series')
      return usedColumns({ library: view.dataset }, [view.series, 'held'], [view.series], context);
    return view.kind === 'universes' ? usedInUniverses(view, context) : [];
  });
  const shortfalls = used.map(({ table, columns }) => shortfallOfColumns(table, columns, month));
  const short = used.flatMap((each, place) => (isStated && shortfalls[place] ? { ...each, ...shortfalls[place] } : []));
  const ends = used.flatMap((each, place) => (shortfalls[place] ? [] : lateEndsOf(each, month, context)));
  return [...lateDataProblems(withoutRepeats(short), month), ...lateEndProblems(withoutRepeats(ends), month)];
}
