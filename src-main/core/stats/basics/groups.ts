import { groupCount, type Ranking } from '../../../contract/strategies/selection';
import { mean } from './moments';
import { range } from './range';
import { lowestOf } from './series-passes';

export type Split = Pick<Ranking, 'groups' | 'breakpoints'>;

/** How many of `n` ranked values lie in the groups up to `group`. Rank r, from 0, lies at (2r + 1) ÷ 2n. */
function countUpToGroup(n: number, group: number, groups = 2, breakpoints?: readonly number[]): number {
  const twiceEdge = breakpoints ? 2 * n * ([0, ...breakpoints].at(group) ?? 1) - 1e-9 : (2 * n * group) / groups;
  return Math.max(0, Math.min(n, Math.ceil((twiceEdge - 1) / 2)));
}

/** Flags the values in the groups up to `group`. Equal values are ranked in the order given, which is that of the names. */
function upToGroup(values: Float64Array, group: number, { groups, breakpoints }: Split): Uint8Array {
  if (breakpoints !== 'mean') return lowestOf(values, countUpToGroup(values.length, group, groups, breakpoints));
  const centre = mean(values);
  return Uint8Array.from(values, (value) => Number(group >= (value > centre ? 2 : 1)));
}

/** Each value's group, from 1. */
export function groupsOf(values: Float64Array, split: Split): number[] {
  const below = range(1, groupCount(split) - 1).map((group) => upToGroup(values, group, split));
  return Array.from(values, (_, place) => below.reduce((group, flags) => group + 1 - flags[place], 1));
}

export function placesIn(values: Float64Array, group: number, split: Split): number[] {
  const below = group > 1 ? upToGroup(values, group - 1, split) : new Uint8Array(values.length);
  return flaggedOnlyIn(upToGroup(values, group, split), below);
}

function flaggedOnlyIn(flags: Uint8Array, others: Uint8Array): number[] {
  const places: number[] = [];
  for (let place = 0, count = flags.length; place < count; place++)
    if (flags[place] > others[place]) places.push(place);
  return places;
}
