// The mixes that are allowed: fully invested, never short, and within limits on parts and groups.
import type { Programme, Row } from './programme';
import { solve } from './solver';

export interface GroupLimit {
  name: string;
  parts: readonly number[];
  min: number;
  max: number;
}

export interface Limits {
  count: number;
  minWeight: number;
  maxWeight: number;
  groups: readonly GroupLimit[];
}

/** One end of a range. Without a `group`, it is the range of every part. */
export interface Limit {
  end: 'min' | 'max';
  weight: number;
  group?: GroupLimit;
}

export function groupRow({ parts, min, max }: GroupLimit, count: number): Row {
  const factors = new Float64Array(count);
  for (const part of parts) factors[part] = 1;
  return { factors, least: min, most: max };
}

export function constraintsOf(limits: Limits): Pick<Programme, 'least' | 'most' | 'rows'> {
  const { count, minWeight, maxWeight, groups } = limits;
  const each = (value: number): number[] => new Array<number>(count).fill(value);
  return {
    least: each(minWeight),
    most: each(maxWeight),
    rows: [{ factors: each(1), least: 1, most: 1 }, ...groups.map((group) => groupRow(group, count))],
  };
}

/** The limits that actually rule out some mix. */
export function listLimits({ minWeight, maxWeight, groups }: Limits): Limit[] {
  const ends = (min: number, max: number, group?: GroupLimit): Limit[] => [
    ...(min > 0 ? [{ end: 'min', weight: min, group } as const] : []),
    ...(max < 1 ? [{ end: 'max', weight: max, group } as const] : []),
  ];
  return [...ends(minWeight, maxWeight), ...groups.flatMap((group) => ends(group.min, group.max, group))];
}

function canBeMet(limits: readonly Limit[], count: number): boolean {
  const forEach = (end: Limit['end']): number | undefined =>
    limits.find((limit) => !limit.group && limit.end === end)?.weight;
  const groups = limits.flatMap(({ group, end, weight }) => (group ? { ...group, min: 0, max: 1, [end]: weight } : []));
  const only: Limits = { count, minWeight: forEach('min') ?? 0, maxWeight: forEach('max') ?? 1, groups };
  return only.minWeight <= only.maxWeight && solve({ cost: new Float64Array(count), ...constraintsOf(only) }) !== null;
}

/** A smallest set of limits that cannot all be met. Empty if some mix meets every limit. */
export function collidingLimits(limits: Limits): Limit[] {
  let colliding = listLimits(limits);
  if (canBeMet(colliding, limits.count)) return [];
  for (const limit of [...colliding]) {
    const others = colliding.filter((other) => other !== limit);
    if (!canBeMet(others, limits.count)) colliding = others;
  }
  return colliding;
}
