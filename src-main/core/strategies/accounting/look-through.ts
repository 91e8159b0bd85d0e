import type { Day, Month } from '../../../contract/basics/calendar';
import type { PerformanceRecord } from '../../../contract/data/dataset';
import { isWrapper, type Strategy } from '../../../contract/strategies/strategy';
import { memoised } from '../../caching';
import type { Cash } from '../../series/cash';
import { valueAt } from '../../series/monthly';
import { originOf } from '../../series/origin';
import { addUp, cashLeftBy, grossOf } from '../../series/positions';
import type { Position, ReturnSeries } from '../../series/return-series';
import { orZero } from '../../stats/basics/missing';
import { sum } from '../../stats/basics/moments';
import { holds, type Backtest } from './backtest';

type LookedThrough = Pick<ReturnSeries, 'origin' | 'stale' | 'pricedOn' | 'positionsAt' | 'grossAt' | 'lookAhead'>;

/** What a strategy inherits from its parts. `record` is the record that it would have if they were all actual. */
export function lookThrough(
  strategy: Strategy,
  record: PerformanceRecord,
  parts: readonly Backtest[],
  partsAt: Backtest['partsAt'],
): LookedThrough {
  const positionsAt = memoised((month: Month) =>
    addUp(partsAt(month).map(({ backtest, weight }) => ({ weight, positions: backtest.series.positionsAt(month) }))),
  );
  return {
    origin: originOf(
      strategy,
      record,
      parts.map(({ series }) => series),
    ),
    lookAhead: false,
    stale: new Set(parts.flatMap((part) => [...part.series.stale].filter((month) => holds(partsAt, part, month)))),
    pricedOn(month) {
      const held = partsAt(month).map(({ backtest }) => backtest.series.pricedOn(month));
      return held.length > 0 ? Math.min(...held) : Math.max(...parts.map(({ series }) => series.pricedOn(month)));
    },
    positionsAt,
    grossAt: (month) => grossOf(positionsAt(month)),
  };
}

export interface LatestPositions {
  /** Of the latest weekly decision at any layer; null where all layers decide at month ends. */
  day: Day | null;
  positions: Position[];
}

/** The positions for a month, with each layer that trades weekly at its last decision up to `limit`. */
export function latestPositions(backtest: Backtest, month: Month, limit: Day): LatestPositions {
  if (!backtest.series.origin.layers.some(tradesWeekly))
    return { day: null, positions: backtest.series.positionsAt(month) };
  const decision = backtest.decisionBy?.(limit);
  const parts = (decision?.parts ?? backtest.partsAt(month)).map((part) => ({
    weight: part.weight,
    ...latestPositions(part.backtest, month, limit),
  }));
  const days = [decision, ...parts].flatMap((each) => each?.day ?? []);
  return { day: days.length > 0 ? Math.max(...days) : null, positions: addUp(parts) };
}

export function tradesWeekly(layer: Strategy): boolean {
  return layer.type === 'managed' && Boolean(layer.rebalanceWeeks);
}

/**
 * A month's buys plus sells of real positions, at every layer. Trades that one layer makes and another undoes cancel,
 * except where some are made within the month, or where a splice only changes its stand-in.
 */
export function realTraded(backtest: Backtest, month: Month, cash: Cash): number {
  const { series } = backtest;
  const { layers } = series.origin;
  if (layers.every((layer) => layer.type === 'hold')) return 0;
  if ('universe' in layers[0]) return valueAt(backtest.volume, month);
  if (
    layers.some(
      (layer) => layer.type === 'splice' || tradesWeekly(layer) || (layer.type === 'managed' && layer.delayDays),
    )
  ) {
    const inner = backtest
      .partsAt(month)
      .map((part) => Math.abs(part.weight) * orZero(realTraded(part.backtest, month, cash)));
    return (isWrapper(layers[0]) ? 0 : valueAt(backtest.volume, month)) + sum(inner);
  }
  return grossOf(
    addUp([
      { weight: 1, positions: series.positionsAt(month) },
      { weight: -1, positions: positionsAtEndOf(series, month - 1, cash) },
    ]),
  );
}

/** A month's real positions after its moves, before any trade and before costs. None are left after a total loss. */
export function positionsAtEndOf(series: ReturnSeries, month: Month, cash: Cash): Position[] {
  const rate = orZero(cash(month));
  const opening = series.positionsAt(month);
  const grown = opening.map(({ series: held, weight }) => ({
    series: held,
    weight: weight * (1 + orZero(valueAt(held.monthly, month)) + (held.basis === 'excess' ? rate : 0)),
  }));
  const growth = sum(grown.map(({ weight }) => weight)) + cashLeftBy(opening) * (1 + rate);
  return growth > 0 ? addUp([{ weight: 1 / growth, positions: grown }]) : [];
}
