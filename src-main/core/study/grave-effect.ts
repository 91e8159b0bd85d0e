import { monthOfDay, type Month } from '../../contract/basics/calendar';
import { ifPossible } from '../../contract/basics/errors';
import { NO_ADJUSTMENTS, type Repair } from '../../contract/data/adjustments';
import { isoDate, type Column, type Dataset, type Table } from '../../contract/data/dataset';
import { memoised } from '../caching';
import { makeRepairs } from '../data/checks/repairs';
import { applyAdjustments } from '../series/adjustments';
import { graveMoves, type GraveMove } from '../series/grave-moves';
import type { ImportedSeries } from '../series/return-series';
import { sum } from '../stats/basics/moments';
import type { Performance } from '../stats/returns/performance';
import type { StrategyResult } from './strategy-result';
import type { StudyRun } from './study-run';

// Signals and forecasts seldom look further back.
const MONTHS_LOOKED_BACK = 60;
// The last digit of a percentage with one decimal. A smaller change may print as none.
const UNSEEN = 0.001;

/** The grave moves of one series that may touch a result. */
export interface GraveFinding {
  series: ImportedSeries;
  moves: GraveMove[];
  /** The moves that came while the series was held. The one that changed the result most comes first. */
  held: (GraveMove & { weight: number })[];
}

export interface GraveEffect {
  /** The one that moved the result most comes first. */
  findings: GraveFinding[];
  /** The result with the first series' moves repaired, and with all; null where it could not then be run. */
  withFirstRepaired: Performance | null;
  withAllRepaired: Performance | null;
  /** The months of each repaired result. They run longer than the result's own if the moves ruined it. */
  monthsRepaired: { first?: Month[]; all?: Month[] };
}

/** The column after the repairs that the banner's button would make. */
function repaired(table: Table, column: Column, moves: readonly GraveMove[]): Column {
  const alone: Dataset = { table: { ...table, columns: [column] }, monthly: null, attributes: null };
  const repairs = moves.map(({ day }): Repair => ({
    series: column.name,
    date: isoDate(day, table.frequency),
    action: 'repair',
  }));
  // A zero that is still in the data has been confirmed as a total loss.
  const { adjustments } = makeRepairs(alone, { ...NO_ADJUSTMENTS, totalLosses: [column.name] }, repairs);
  const [changed] = applyAdjustments(alone, adjustments).table.columns;
  return { ...changed, breaks: [...(column.breaks ?? []), ...(changed.breaks ?? [])] };
}

function resultWithout(
  run: StudyRun,
  { strategy }: StrategyResult,
  findings: readonly GraveFinding[],
): StrategyResult | null {
  const tag = JSON.stringify(
    findings.map(({ series, moves }) => [series.reference, moves.map(({ day }) => day)]).sort(),
  );
  const movesOf = new Map(findings.map(({ series, moves }) => [series.reference, moves]));
  const data = run.data.altered(
    tag,
    findings.map(({ series }) => series.datasetKey),
    (key, dataset) => {
      const columns = dataset.table.columns.map((column) => {
        const moves = movesOf.get(`${key}/${column.name}`);
        return moves ? repaired(dataset.table, column, moves) : column;
      });
      return { ...dataset, table: { ...dataset.table, columns } };
    },
  );
  return ifPossible(() => run.withData(data).variant(strategy));
}

function findingsOf({ backtest: { series }, months }: StrategyResult): GraveFinding[] {
  const reported = new Set(months);
  const looksBack = series.origin.layers.some(({ type }) => !['hold', 'portfolio', 'splice'].includes(type));
  const [first, last] = [months[0] - (looksBack ? MONTHS_LOOKED_BACK : 0), months[months.length - 1]];
  const positionsAt = memoised(series.positionsAt);
  const size = ({ move, weight }: GraveFinding['held'][number]): number => Math.abs(move * weight);
  const findings = series.origin.sources().flatMap((source): GraveFinding[] => {
    const moves = graveMoves(source.dataset.table, source.column).filter(
      ({ day }) => monthOfDay(day) >= first && monthOfDay(day) <= last,
    );
    const held = moves.flatMap((move) => {
      const month = monthOfDay(move.day);
      const weight =
        reported.has(month) &&
        positionsAt(month).findLast((position) => position.series.reference === source.reference)?.weight;
      return weight ? { ...move, weight } : [];
    });
    return moves.length > 0 ? [{ series: source, moves, held: held.sort((a, b) => size(b) - size(a)) }] : [];
  });
  return findings.sort((a, b) => sum(b.held.map(size)) - sum(a.held.map(size)));
}

function isAlike(own: StrategyResult | null, other: StrategyResult | null): boolean {
  const headline = ({ stats }: StrategyResult): number => stats.cagr ?? stats.cumulative ?? NaN;
  return (
    own !== null &&
    other !== null &&
    Math.abs(headline(own) - headline(other)) < UNSEEN &&
    Math.abs(own.next.exposure - other.next.exposure) < UNSEEN
  );
}

/** What the open grave findings do to a result, by running it again with them repaired. A series that was not held
 * at the time counts only if it visibly moves the headline. Null where none counts. */
export function graveEffectOn(run: StudyRun, result: StrategyResult): GraveEffect | null {
  const findings = findingsOf(result);
  if (findings.length === 0) return null;
  const held = findings.filter((finding) => finding.held.length > 0);
  const all = resultWithout(run, result, findings);
  if (held.length === 0)
    return isAlike(result, all)
      ? null
      : {
          findings,
          withFirstRepaired: all?.stats ?? null,
          withAllRepaired: all?.stats ?? null,
          monthsRepaired: { first: all?.months, all: all?.months },
        };
  const first = findings.length > 1 ? resultWithout(run, result, held.slice(0, 1)) : all;
  return {
    findings: isAlike(first, all) ? held : findings,
    withFirstRepaired: first?.stats ?? null,
    withAllRepaired: all?.stats ?? null,
    monthsRepaired: { first: first?.months, all: all?.months },
  };
}
