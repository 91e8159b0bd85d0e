import { isoMonth } from '../../contract/basics/calendar';
import { InputError } from '../../contract/basics/errors';
import type { Progress } from '../../contract/basics/progress';
import { listed, quoted } from '../../contract/basics/wording';
import type { Exhibit, TableRow } from '../../contract/exhibits/exhibit';
import { QUESTIONS, type AnalysisName, type AnalysisOptions } from '../../contract/evidence/analyses';
import { usualSplits } from '../../core/evidence/robustness/subsamples';
import { verdictOn } from '../../core/evidence/verdict/verdict';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { assignColours } from '../../display/palette';
import { spanLabel } from '../../display/languages/reader';
import { row, table } from '../building/exhibits';
import { fallsWords, verdictName } from '../building/verdict-words';
import { labelOf } from '../strategies/comparison';
import { lookAheadNotes } from '../strategies/comparison-notes';
import { cautionNotes, closingNotes } from '../strategies/result-notes';
import type { KeyFigure } from './groundwork/analysis-view';
import { answerFor } from './answers';

/** Every label once. A label that only some columns have is placed where the first of those columns has it. */
function rowsOf(columns: readonly KeyFigure[][]): TableRow[] {
  const order: KeyFigure[] = [];
  for (const figures of columns) {
    let place = 0;
    for (const figure of figures) {
      const known = order.findIndex(([label]) => label === figure[0]);
      if (known < 0) order.splice(place++, 0, figure);
      else place = known + 1;
    }
  }
  return order
    .map(([label, , unit]) =>
      row(
        label,
        columns.map((figures) => figures.find(([own]) => own === label)?.[1]),
        unit,
      ),
    )
    .filter(({ values }) => values.some((value) => value !== null));
}

/** Periods must be the same in every column, so they are those of the longest history. */
function withSharedSplits(options: AnalysisOptions, results: readonly StrategyResult[]): AnalysisOptions {
  const [{ months }] = results.toSorted((a, b) => b.months.length - a.months.length);
  return { ...options, splits: options.splits ?? usualSplits(months).filter(Number.isFinite).map(isoMonth) };
}

/** One analysis of several strategies, a column each, as the papers' tables are. Each keeps its own months. */
export function analyzeSideBySide(
  run: StudyRun,
  strategies: readonly string[],
  name: AnalysisName,
  given: AnalysisOptions,
  progress: Progress,
): Exhibit[] {
  const results = strategies.map((strategy) => run.result(strategy));
  const options = withSharedSplits(given, results);
  const outcomes = results.map((result, place) => {
    const advance: Progress = (share) => progress((place + share) / results.length);
    advance(0);
    try {
      return answerFor(name, { run, result, options, progress: advance }).figures;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  });
  const refusals = outcomes.flatMap((error, place) => (error instanceof InputError ? { error, place } : []));
  if (refusals.length === results.length) throw refusals[0].error;

  const colours = assignColours(results.map(({ strategy }) => run.study.strategies.indexOf(strategy)));
  const periods = Map.groupBy(results, ({ months }) => spanLabel(months));
  const namesOf = (names: readonly string[]): string => listed(names.map(quoted), names.length);
  const verdicts = outcomes.map((outcome, place) =>
    outcome instanceof InputError ? null : verdictOn(run, strategies[place], options.trials),
  );
  const falls = verdicts.map((verdict) => verdict && fallsWords(verdict)?.name);
  const summary = table(
    ['side-by-side', QUESTIONS[name], periods.size === 1 ? [...periods.keys()][0] : 'Each over its own months'],
    results.map((result, place) => ({ label: labelOf(result), colour: colours[place] })),
    [
      ...rowsOf(outcomes.map((outcome) => (outcome instanceof InputError ? [] : outcome))),
      row(
        'Months',
        results.map(({ months }) => months.length),
        'count',
      ),
      row(
        'Verdict',
        verdicts.map((verdict) => verdict && verdictName(verdict)),
        undefined,
        'On the strategy in real time and after costs, against its base.',
      ),
      ...(falls.some(Boolean) ? [row('Smaller falls than by holding less', falls)] : []),
    ],
    ...Array.from(
      Map.groupBy(refusals, ({ error }) => error.message),
      ([message, some]) => `${namesOf(some.map(({ place }) => strategies[place]))}: ${message}`,
    ),
    periods.size > 1
      ? Array.from(
          periods,
          ([period, some]) => `${period}: ${namesOf(some.map(({ strategy }) => strategy.name))}.`,
        ).join(' ')
      : '',
  );
  return [
    ...lookAheadNotes({ entries: results }),
    ...cautionNotes(run, results),
    summary,
    ...closingNotes(run, results),
  ];
}
