import { ifPossible } from '../../../contract/basics/errors';
import { parseIsoMonth } from '../../../contract/basics/calendar';
import type { Progress } from '../../../contract/basics/progress';
import { listed } from '../../../contract/basics/wording';
import type { Exhibit, TableExhibit } from '../../../contract/exhibits/exhibit';
import type { AnalysisName, AnalysisOptions } from '../../../contract/evidence/analyses';
import { PAPERS, PAPER_QUESTION, PUBLIC_DATA, type PaperName } from '../../../contract/strategies/papers';
import { memoised } from '../../../core/caching';
import type { StrategyResult } from '../../../core/study/strategy-result';
import { StudyRun } from '../../../core/study/study-run';
import { counted, periodLabel } from '../../../display/languages/reader';
import { notes, row, table } from '../../building/exhibits';
import { answerFor } from '../answers';
import { cautionNotes, closingNotes } from '../../strategies/result-notes';
import { CLOSENESS, isClose, testClaim, type ComparedRow } from './judging';
import { runnable } from './paper-study';
import type { FigureSource, PaperPlan, PublishedTable, TableCell } from './plan';

const MOST_NAMED = 12;
const LOST_GAPS = { reversed: 'Ballast finds the opposite', faded: 'Ballast finds under a quarter of that effect' };

interface Compared {
  exhibit: TableExhibit;
  results: StrategyResult[];
  /** Whether each figure is close to the published one. Empty where a stand-in is used. */
  matches: boolean[];
  standInCount: number;
  contradictions: string[];
}

function cellIn(exhibits: readonly Exhibit[], [id, label, column]: TableCell): unknown {
  const found = exhibits.find((each) => each.id === id);
  return found?.type === 'table' ? found.rows.find((each) => each.label.startsWith(label))?.values[column] : undefined;
}

/** Gives NaN for a figure that this data cannot give. */
function figureReader(run: StudyRun): (strategy: string, source: FigureSource) => number {
  const answerTo = memoised((request: string) => {
    const [strategy, analysis, options] = JSON.parse(request) as [string, AnalysisName, AnalysisOptions];
    return answerFor(analysis, { run, result: run.result(strategy), options, progress: () => {} });
  });
  return (strategy, source) => {
    const value = ifPossible(() => {
      if (typeof source === 'function') return source(run.result(strategy));
      const [analysis, wanted, options = {}] = source;
      const { figures, exhibits } = answerTo(JSON.stringify([strategy, analysis, options]));
      return typeof wanted === 'string' ? figures.find(([own]) => own === wanted)?.[1] : cellIn(exhibits, wanted);
    });
    return typeof value === 'number' ? value : NaN;
  };
}

/** Says so where the data gives a column other months than the paper's period. */
function shortHistories(run: StudyRun, columns: readonly [string, string][], period: string): string {
  const spanOf = ([, name]: [string, string]): string => {
    const { months } = run.result(name);
    return periodLabel(months[0], months[months.length - 1]);
  };
  return Array.from(Map.groupBy(columns, spanOf), ([span, some]) =>
    span === period
      ? []
      : `${listed(
          some.map(([heading]) => heading),
          some.length,
        )}: ${span}.`,
  )
    .flat()
    .join(' ');
}

function standsIn({ standIn, standInFor }: PublishedTable, heading: string): boolean {
  return standIn !== undefined && (standInFor?.includes(heading) ?? true);
}

/** One paragraph, or none where the table bears out all that the paper concludes from it. */
function contradictionsIn(published: PublishedTable, rows: readonly ComparedRow[], period: string): string[] {
  const failed = (published.claims ?? []).flatMap((claim) => {
    const against = testClaim(claim, rows).filter(({ gap }) => gap !== 'kept');
    return against.length > 0 ? { claim, against } : [];
  });
  if (failed.length === 0) return [];
  const isStandIn = failed.every(({ against }) => against.every(({ heading }) => standsIn(published, heading)));
  const sentences = failed.map(({ claim, against }) => {
    const outcomes = Object.entries(LOST_GAPS).flatMap(([kind, words]) => {
      const cases = against.filter(({ gap }) => gap === kind).map(({ heading, figures }) => `${heading} (${figures})`);
      return cases.length > 0 ? `${words} for ${listed(cases, MOST_NAMED)}.` : [];
    });
    return [`The paper finds that ${claim.finds}.`, ...outcomes].join(' ');
  });
  return [`${published.title}, ${period}${isStandIn ? ', on a stand-in' : ''}. ${sentences.join(' ')}`];
}

function compare(published: PublishedTable, whole: StudyRun, read: ReturnType<typeof figureReader>): Compared[] {
  const { id, title, rows, note = '', standIn, standInFor, settings } = published;
  const study = { ...whole.study, ...settings };
  const run = settings
    ? new StudyRun(
        { ...study, strategies: runnable(study.strategies, { ...study.data, ...study.universes }) },
        whole.data,
      )
    : whole;
  const figureOf = settings ? figureReader(run) : read;
  const all = Object.entries(published.columns);
  const columns = all.filter(([, name]) => run.study.strategies.some((each) => each.name === name));
  if (columns.length === 0) return [];

  const pairs = rows.map(({ label, unit, source, suffix = '', published: printed }): ComparedRow => ({
    label,
    unit,
    cells: columns.map((column) => {
      const theirs = printed[all.indexOf(column)] ?? NaN;
      const ours = Number.isNaN(theirs) ? NaN : figureOf(column[1] + suffix, source);
      return { heading: column[0], theirs, ours };
    }),
  }));
  const figures = pairs.flatMap(({ label, unit, cells }) =>
    cells
      .filter(({ theirs }) => !Number.isNaN(theirs))
      .map(({ heading, theirs, ours }) => ({ label, heading, isMatch: isClose(ours, theirs, unit) })),
  );
  const judged = figures.filter(({ heading }) => !standsIn(published, heading));
  const misses = Array.from(
    Map.groupBy(
      judged.filter(({ isMatch }) => !isMatch),
      ({ label }) => label,
    ),
    ([label, some]) => (columns.length > 1 ? `${label} (${some.map(({ heading }) => heading).join('; ')})` : label),
  );
  const results = columns.map(([, name]) => run.result(name));
  const [from, to] = [study.from, study.to].map((month = '') => parseIsoMonth(month));
  const period = periodLabel(from, to);
  const contradictions = contradictionsIn(published, pairs, period);
  const exhibit = table(
    [id, results.some(({ backtest }) => backtest.series.lookAhead) ? `${title} (looks ahead)` : title, period],
    columns.map(([heading]) => heading),
    pairs.flatMap(({ label, unit, cells }) => [
      row(
        `${label}: published`,
        cells.map(({ theirs }) => theirs),
        unit,
      ),
      row(
        `${label}: Ballast`,
        cells.map(({ ours }) => ours),
        unit,
      ),
    ]),
    contradictions.length > 0 ? 'Some of this contradicts the paper.' : '',
    judged.length < figures.length
      ? `Not like for like${judged.length > 0 ? ` for ${listed(standInFor ?? [], MOST_NAMED)}` : ''}. ${standIn}`
      : '',
    misses.length > 0 ? `Not close: ${listed(misses, MOST_NAMED)}.` : '',
    misses.length === 0 && judged.length > 0
      ? `Every ${judged.length < figures.length ? 'other ' : ''}figure is close.`
      : '',
    note,
    shortHistories(run, columns, period),
  );
  return [
    {
      exhibit,
      results,
      matches: judged.map(({ isMatch }) => isMatch),
      standInCount: figures.length - judged.length,
      contradictions,
    },
  ];
}

function summaryOf(paper: PaperName, { study }: StudyRun, compared: readonly Compared[]): string[] {
  const matches = compared.flatMap((each) => each.matches);
  const standIns = compared.reduce((total, { standInCount }) => total + standInCount, 0);
  const absent = PAPERS[paper].uses.filter((name) => name !== 'industries30' && !study.paper?.data[name]);
  return [
    matches.length > 0
      ? `Ballast is close to ${matches.filter(Boolean).length} of the ${counted(matches.length, 'published figure')} that it can work out like for like. ${CLOSENESS}`
      : 'No figure can be worked out like for like.',
    standIns > 0
      ? `${counted(standIns, matches.length > 0 ? 'other' : 'figure')} rest on a stand-in for the data or the method, and are not counted.`
      : '',
    absent.length > 0
      ? `Left out, since their files were not given: ${listed(absent.map((name) => PUBLIC_DATA[name].label))}.`
      : '',
  ];
}

/** Each of the paper's tables, with the published figure beside each of Ballast's. `run` is of the paper's own study. */
export function publishedFigures(paper: PaperName, plan: PaperPlan, run: StudyRun, progress: Progress): Exhibit[] {
  const read = figureReader(run);
  const compared = plan.tables.flatMap((published, place) => {
    progress(place / plan.tables.length);
    return compare(published, run, read);
  });
  const results = Array.from(
    Map.groupBy(
      compared.flatMap((each) => each.results),
      ({ strategy }) => strategy.name,
    ).values(),
    (same) => same.reduce((latest, each) => (each.lastDay > latest.lastDay ? each : latest)),
  );
  const { authors, year, title } = PAPERS[paper];
  return [
    ...notes('look-ahead', 'Looks ahead', 'warning', [
      results.some(({ backtest }) => backtest.series.lookAhead)
        ? 'As in the paper, strategies are scaled with data from later in the period than each decision. No investor could have earned these results at the time.'
        : '',
    ]),
    ...cautionNotes(run, results),
    ...notes('answer', PAPER_QUESTION, 'plain', [summaryOf(paper, run, compared).filter(Boolean).join(' ')]),
    ...notes(
      'contradictions',
      'Where this data contradicts the paper',
      'plain',
      compared.flatMap((each) => each.contradictions),
    ),
    ...notes('paper', `${authors}${year ? ` (${year})` : ''}: ${title}`, 'plain', [
      ...plan.remarks,
      "These tables follow the paper's strategies and periods, whatever has since been changed in the study. They say whether its figures can be found again, and not whether the gain is real.",
    ]),
    ...compared.map(({ exhibit }) => exhibit),
    ...notes('not-compared', 'What is not compared', 'plain', plan.leftOut),
    ...closingNotes(run, results),
  ];
}
