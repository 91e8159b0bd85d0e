import { parseIsoMonth, type Month } from '../../contract/basics/calendar';
import { ifPossible } from '../../contract/basics/errors';
import type { HeldMonth } from '../../contract/strategies/live-record';
import { valueAt } from '../series/monthly';
import { cashLeftBy } from '../series/positions';
import type { ImportedSeries, Position } from '../series/return-series';
import { isPresent, orZero } from '../stats/basics/missing';
import { sum } from '../stats/basics/moments';
import type { StrategyResult } from './strategy-result';
import type { StudyRun } from './study-run';

export interface LiveMonth {
  held: HeldMonth;
  month: Month;
  /** What the stored positions earned, after the frozen rules' costs. */
  total: number;
  /** What the rules give for the month on today's data. It differs only if the data has changed since. */
  recomputed: number;
  /** The holdings that have no whole month of prices. Each earns the return that it has. */
  unpriced: string[];
}

function grossReturn(positions: readonly Position[], month: Month, cash: number): number {
  const earned = positions.map(
    ({ series, weight }) => weight * (orZero(valueAt(series.monthly, month)) + (series.basis === 'excess' ? cash : 0)),
  );
  return sum(earned) + cashLeftBy(positions) * cash;
}

/** Null once the series has been excluded from its dataset. */
function seriesIfAny(run: StudyRun, reference: string): ImportedSeries | null {
  return ifPossible(() => run.data.series(reference));
}

/**
 * The returns of the stored positions, up to the first month that the data has not completed. `result` is the frozen
 * rules run on today's data. It is used only for the costs, which are what its positions earned minus what it returned.
 */
export function liveReturns(run: StudyRun, result: StrategyResult, stored: readonly HeldMonth[]): LiveMonth[] {
  const earned: LiveMonth[] = [];
  for (const held of stored) {
    const month = parseIsoMonth(held.month);
    const recomputed = result.total[result.months.indexOf(month)];
    if (recomputed === undefined) break;
    const cash = orZero(run.cash(month));
    const resolved = held.positions.map(({ series, weight }) => ({ series: seriesIfAny(run, series), weight }));
    const positions = resolved.filter((each): each is Position => each.series !== null);
    // A selection treats suspended assets differently from a holder, so both sides are priced as a holder would see
    // them.
    const own = result.backtest.series
      .positionsAt(month)
      .map(({ series, weight }) => ({ series: run.data.series(series.reference), weight }));
    const costs = grossReturn(own, month, cash) - recomputed;
    const isPriced = (series: ImportedSeries | null): boolean =>
      series !== null &&
      isPresent(valueAt(series.monthly, month)) &&
      !series.partial.has(month) &&
      !series.stale.has(month);
    const total = Math.max(-1, grossReturn(positions, month, cash) - costs);
    const unpriced = held.positions.flatMap(({ series }, place) =>
      isPriced(resolved[place].series) ? [] : run.data.split(series).column,
    );
    earned.push({ held, month, total, recomputed, unpriced });
    if (total === -1) break;
  }
  return earned;
}
