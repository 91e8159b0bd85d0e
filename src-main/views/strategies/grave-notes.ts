import { dayLabel, periodLabel } from '../../contract/basics/calendar';
import { counted, listed, quoted } from '../../contract/basics/wording';
import { isoDate } from '../../contract/data/dataset';
import type { NoteExhibit, Repairable } from '../../contract/exhibits/exhibit';
import { doubtfulBaseOf, type DoubtfulBase } from '../../core/evidence/verdict/doubtful-base';
import type { GraveMove } from '../../core/series/grave-moves';
import type { Performance } from '../../core/stats/returns/performance';
import { graveEffectOn, type GraveEffect, type GraveFinding } from '../../core/study/grave-effect';
import type { StrategyResult } from '../../core/study/strategy-result';
import type { StudyRun } from '../../core/study/study-run';
import { percent } from '../../display/format';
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
  stats: Performance,
  { findings, withFirstRepaired, withAllRepaired }: GraveEffect,
): string {
  const isYearly = stats.cagr !== null;
  const returnOf = ({ cagr, cumulative }: Performance): string => percent(isYearly ? cagr : cumulative);
  const opening = `${subject} returns ${returnOf(stats)}${isYearly ? ' a year' : ''} as the data stands`;
  const alone =
    withFirstRepaired && (findings.length === 1 || findings[0].held.length > 0)
      ? [`${returnOf(withFirstRepaired)} without the suspect prices of ${quoted(findings[0].series.name)}`]
      : [];
  const all =
    withAllRepaired && findings.length > 1
      ? [
          `${returnOf(withAllRepaired)} without ${alone.length > 0 ? 'those' : 'the suspect prices'} of all ${findings.length} series`,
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
        effectWords(
          `Over ${periodLabel(result.months[0], result.months[result.months.length - 1])}, ${quoted(result.strategy.name)}`,
          result.stats,
          effect,
        ),
      ]
    : [];
}

/** The bases of the results' verdicts that grave moves change, unless they are on show themselves. */
function doubtfulBases(run: StudyRun, results: readonly StrategyResult[]): DoubtfulBase[] {
  const bases = results.flatMap((result) => doubtfulBaseOf({ run, result }) ?? []);
  return [...new Map(bases.map((base) => [base.strategy.name, base])).values()].filter(
    (base) => !results.some(({ strategy }) => strategy.name === base.strategy.name),
  );
}

/** The banner for grave moves that touch the results, or their verdicts. Its buttons reach the series that are in the library. */
export function graveNotes(run: StudyRun, results: readonly StrategyResult[], hasVerdicts = false): NoteExhibit[] {
  const effects = results.map((result) => graveEffectOn(run, result));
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
    ...new Set(results.flatMap((result, place) => graveSentences(result, effects[place]))),
    ...bases.map(
      ({ strategy, stats, effect }) =>
        `The verdict is in doubt. ${effectWords(`Its base, ${quoted(strategy.name)},`, stats, effect)}`,
    ),
  ]);
  const names = listed(
    [...findings.values()].map(([{ series }]) => quoted(series.name)),
    SERIES_NAMED,
  );
  return advised(banner, [
    `Repair the suspect prices of ${names}, exclude the series, or confirm that the moves are real.`,
  ]).map((note) => ({ ...note, repairable }));
}
