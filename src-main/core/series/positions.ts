import { sum } from '../stats/basics/moments';
import type { Holding, ImportedSeries, Position, ReturnSeries } from './return-series';

// What is left when a purchase and a sale of the same size meet.
const NOTHING = 1e-14;

export function cashLeftBy(positions: readonly { weight: number }[]): number {
  const cash = 1 - sum(positions.map(({ weight }) => weight));
  return Math.abs(cash) < NOTHING ? 0 : cash;
}

export function grossOf(positions: readonly { weight: number }[]): number {
  return sum(positions.map(({ weight }) => Math.abs(weight)));
}

/** Each part's weight times its own positions, with the same series added up. */
export function addUp(parts: readonly { weight: number; positions: readonly Position[] }[]): Position[] {
  const totals = new Map<string, Position>();
  for (const part of parts) {
    for (const { series, weight } of part.positions) {
      const total = totals.get(series.reference) ?? { series, weight: 0 };
      total.weight += part.weight * weight;
      totals.set(series.reference, total);
    }
  }
  return [...totals.values()].filter(({ weight }) => Math.abs(weight) > NOTHING);
}

/** A series goes by its column's name, or by `dataset/Column` where another of `all` shares that. */
export function namerAmong(all: readonly ImportedSeries[]): (series: ImportedSeries) => string {
  const byName = Map.groupBy(all, ({ name }) => name);
  return ({ name, reference }) => (byName.get(name)?.some((other) => other.reference !== reference) ? reference : name);
}

/** Positions of a strategy, under names that tell them apart. */
export function namedPositions({ origin }: ReturnSeries, positions: readonly Position[]): (Position & Holding)[] {
  const nameOf = namerAmong(origin.sources());
  return positions.map((position) => ({ ...position, name: nameOf(position.series) }));
}
