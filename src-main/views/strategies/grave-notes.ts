import { listed, quoted } from '../../contract/basics/wording';
import { isoDate } from '../../contract/data/dataset';
import type { NoteExhibit, Repairable } from '../../contract/exhibits/exhibit';
import { doubtfulBasesOf, type DoubtfulBase } from '../../core/evidence/verdict/doubtful-base';
import { graveMoves, type GraveMove } from '../../core/series/grave-moves';
import type { Performance } from '../../core/stats/returns/performance';
import { graveEffectOn, type GraveEffect, type GraveFinding } from '../../core/study/grave-effect';
import type { StrategyResult } from '../../core/study/strategy-result';
import { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
import { counted, dayLabel, spanLabel } from '../../display/languages/reader';
import { advised, notes } from '../building/exhibits';

const SERIES_NAMED = 3;

function moveWords({ move, day }: GraveMove): string {
  return `${move > 0 ? 'rose' : 'fell'} ${percent(Math.abs(move), 0)} on ${dayLabel(day)}`;
}

function findingWords({ series, moves, held }: GraveFinding, isPlain: boolean): string {
  const largest =
    held.at(0) ?? moves.reduce((worst, each) => (Math.abs(each.move) > Math.abs(worst.move) ? each : worst));
  const others = moves.length > 1 ? `, one of ${moves.length} such moves` : '';
  const holding = isPlain
    ? ''
    : held.length === 0
      ? ' It was not held then.'
      : ` It was ${held[0].weight > 0 ? 'held' : 'sold short'} then, at ${percent(Math.abs(held[0].weight))} of capital.`;
  return `${quoted(series.name)} ${moveWords(largest)}${others}.${holding}`;
}

function effectWords(
  subject: string,
  { stats, months, isRuined }: StrategyResult,
  { findings, withFirstRepaired, withAllRepaired, monthsRepaired }: GraveEffect,
): string {
  const isYearly = stats.cagr !== null;
  const returnOf = ({ cagr, cumulative }: Performance, own = months): string =>
    spanLabel(own) === spanLabel(months) && !isRuined
      ? percent(isYearly ? cagr : cumulative)
      : `${isRuined ? 'returns ' : ''}${percent(cagr ?? cumulative)}${cagr === null ? '' : ' a year'} over ${spanLabel(own)}`;
  const opening = isRuined
    ? `${subject} loses everything as the data stands`
    : `${subject} returns ${returnOf(stats)}${isYearly ? ' a year' : ''} as the data stands`;
  const alone =
    withFirstRepaired && (findings.length === 1 || findings[0].held.length > 0)
      ? [
          `${returnOf(withFirstRepaired, monthsRepaired.first)} without the suspect prices of ${quoted(findings[0].series.name)}`,
        ]
      : [];
  const all =
    withAllRepaired && findings.length > 1
      ? [
          `${returnOf(withAllRepaired, monthsRepaired.all)} without ${alone.length > 0 ? 'those' : 'the suspect prices'} of all ${findings.length} series`,
        ]
      : [];
  return `${listed([opening, ...alone, ...all])}.${riskWords(stats, withAllRepaired)}`;
}

/** A spike that reverses leaves the return as it was, and spoils the risk. */
function riskWords(stats: Performance, repaired: Performance | null): string {
  if (!repaired || percent(stats.cagr) !== percent(repaired.cagr)) return '';
  const [own, other] = [stats, repaired].map(({ volatility }) => percent(volatility));
  return own === other ? '' : ` Its volatility is ${own} with them, and ${other} without.`;
}

/** Names the series, and says whether each was really held. */
function findingsSentence(result: StrategyResult, findings: readonly GraveFinding[]): string {
  const isPlain = result.backtest.series.origin.layers.every(({ type }) => type === 'hold');
  const rest = findings.slice(SERIES_NAMED);
  const more =
    rest.length > 0
      ? [
          `${counted(rest.length, 'more series has', 'more series have')} such moves, and ${rest.filter(({ held }) => held.length > 0).length || 'none'} of them while held.`,
        ]
      : [];
  return [...findings.slice(0, SERIES_NAMED).map((finding) => findingWords(finding, isPlain)), ...more].join(' ');
}

/** The findings, and then the headline with and without their moves. */
export function graveSentences(result: StrategyResult, effect: GraveEffect | null): string[] {
  return effect
    ? [
        findingsSentence(result, effect.findings),
        effectWords(`Over ${spanLabel(result.months)}, ${quoted(result.strategy.name)}`, result, effect),
      ]
    : [];
}

/** What the results are measured against, where grave moves change that and it is not among them. */
function doubtfulBases(run: StudyRun, results: readonly StrategyResult[]): DoubtfulBase[] {
  const bases = results.flatMap((result) => doubtfulBasesOf({ run, result }));
  const nameOf = ({ result }: DoubtfulBase): string => result.strategy.name;
  const longestFirst = bases.toSorted((a, b) => b.result.months.length - a.result.months.length);
  return Array.from(Map.groupBy(longestFirst, nameOf).values(), ([base]) => base).filter(
    (base) => !results.some(({ strategy }) => strategy.name === nameOf(base)),
  );
}

/**
 * The effect on the months shown. If the strategy's whole period has more findings, that is used, since its verdict and
 * documents rest on it.
 */
function fullestEffect(run: StudyRun, result: StrategyResult): [StrategyResult, GraveEffect | null] {
  const effect = graveEffectOn(run, result);
  const hasMoves = result.backtest.series.origin
    .sources()
    .some(({ dataset, column }) => graveMoves(dataset.table, column).length > 0);
  const whole = new StudyRun(run.study, run.data);
  if (!hasMoves || whole.track(result.strategy).months.length === result.months.length) return [result, effect];
  const alone = whole.variant(result.strategy);
  const fuller = graveEffectOn(whole, alone);
  return fuller && fuller.findings.length > (effect?.findings.length ?? 0) ? [alone, fuller] : [result, effect];
}

function baseSentence({ result, effect, isOfVerdict }: DoubtfulBase): string {
  const name = quoted(result.strategy.name);
  return isOfVerdict
    ? `The verdict is in doubt. ${effectWords(`Its base, ${name},`, result, effect)}`
    : effectWords(`The benchmark, ${name},`, result, effect);
}

/**
 * The banner for grave moves that touch the results or, with `hasVerdicts`, what they are measured against. It is the one
 * list of findings, for screens and for the check of a document. Its buttons reach the series that are in the library.
 */
export function graveNotes(run: StudyRun, results: readonly StrategyResult[], hasVerdicts = false): NoteExhibit[] {
  const judged = results.map((result) =>
    hasVerdicts ? fullestEffect(run, result) : ([result, graveEffectOn(run, result)] as const),
  );
  const effects = judged.map(([, effect]) => effect);
  const bases = hasVerdicts ? doubtfulBases(run, results) : [];
  const findings = Map.groupBy(
    [...effects, ...bases.map(({ effect }) => effect)].flatMap((effect) => effect?.findings ?? []),
    ({ series }) => series.reference,
  );
  const repairable = [...findings.values()].flatMap((own): Repairable[] => {
    const { datasetKey, dataset, column } = own[0].series;
    const { library, version } = run.study.data[datasetKey];
    const dates = new Set(own.flatMap(({ moves }) => moves.map(({ day }) => isoDate(day, dataset.table.frequency))));
    return library === undefined || version !== undefined
      ? []
      : [{ dataset: library, series: column.name, dates: [...dates] }];
  });
  const banner = notes('grave', 'Suspect prices change these figures', 'warning', [
    // Strategies on one series would each say the same of it.
    ...new Set(judged.flatMap(([result, effect]) => graveSentences(result, effect))),
    ...bases.map(baseSentence),
  ]);
  const names = listed(
    [...findings.values()].map(([{ series }]) => quoted(series.name)),
    SERIES_NAMED,
  );
  return advised(banner, [
    `Repair the suspect prices of ${names}, exclude the series, or confirm that the moves are real.`,
  ]).map((note) => ({ ...note, repairable }));
}
