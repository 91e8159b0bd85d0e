// Why one return differs from another, by Brinson and Fachler (1985), with the periods linked by Cariño (1999).
import { sum } from '../basics/moments';
import { compound } from './compound';

/** A weight smaller than this is what is left where long and short positions cancel. */
const NO_WEIGHT = 1e-12;

/** A group's share of the capital at a period's start, and what it earned as a share of that capital. */
export interface GroupHeld {
  weight: number;
  earned: number;
}

/** The weights add up to 1. What the groups earned beyond `total` went in costs. */
export interface Side {
  groups: ReadonlyMap<string, GroupHeld>;
  total: number;
}

export interface GroupEffects {
  name: string;
  allocation: number;
  /** With the interaction. */
  selection: number;
  /** The means over the periods. */
  weight: number;
  benchmarkWeight: number;
}

/** The three effects add up to `difference`. */
export interface Effects {
  portfolio: number;
  benchmark: number;
  difference: number;
  allocation: number;
  selection: number;
  costs: number;
  groups: GroupEffects[];
}

const NOT_HELD: GroupHeld = { weight: 0, earned: 0 };

export function addTo(groups: Map<string, GroupHeld>, name: string, weight: number, earned: number): void {
  const known = groups.get(name) ?? NOT_HELD;
  groups.set(name, { weight: known.weight + weight, earned: known.earned + earned });
}

function smoothing(own: number, other: number): number {
  return Math.abs(own - other) < 1e-12 ? 1 / (1 + own) : (Math.log1p(own) - Math.log1p(other)) / (own - other);
}

function returnOf({ weight, earned }: GroupHeld): number | undefined {
  return Math.abs(weight) > NO_WEIGHT ? earned / weight : undefined;
}

export function beforeCosts({ groups }: Pick<Side, 'groups'>): number {
  return sum(Array.from(groups.values(), ({ earned }) => earned));
}

/** Neither side may lose everything in a period, since that has no logarithm. */
export function brinson(periods: readonly (readonly [portfolio: Side, benchmark: Side])[]): Effects {
  const [portfolio, benchmark] = [0, 1].map((side) => compound(periods.map((period) => period[side].total)));
  const groups = new Map<string, GroupEffects>();
  let costs = 0;
  for (const [own, other] of periods) {
    const scale = smoothing(own.total, other.total) / smoothing(portfolio, benchmark);
    const yardstick = beforeCosts(other);
    costs += scale * (yardstick - other.total - (beforeCosts(own) - own.total));
    for (const name of new Set([...own.groups.keys(), ...other.groups.keys()])) {
      const [held, neutral] = [own.groups.get(name) ?? NOT_HELD, other.groups.get(name) ?? NOT_HELD];
      // Where the benchmark lacks the group, it takes the portfolio's return on it.
      const expected = returnOf(neutral) ?? returnOf(held) ?? 0;
      const effects = groups.get(name) ?? { name, allocation: 0, selection: 0, weight: 0, benchmarkWeight: 0 };
      effects.allocation += scale * (held.weight - neutral.weight) * (expected - yardstick);
      effects.selection += scale * (held.earned - neutral.earned - (held.weight - neutral.weight) * expected);
      effects.weight += held.weight / periods.length;
      effects.benchmarkWeight += neutral.weight / periods.length;
      groups.set(name, effects);
    }
  }
  const all = [...groups.values()];
  const [allocation, selection] = (['allocation', 'selection'] as const).map((effect) =>
    sum(all.map((each) => each[effect])),
  );
  return { portfolio, benchmark, difference: portfolio - benchmark, allocation, selection, costs, groups: all };
}
